"""Sets of fans that meet Definition 12, and sets that each break one of its clauses."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from edgecolor.examples import StartState
from edgecolor.vectors.fans import fan_keys
from edgecolor.vectors.records import Vector, state_keys, verdict_keys
from edgecolor_invariants import CFan, ColoredGraph, UFan, check_alpha_collection

_ALPHA = 1


class _Row(NamedTuple):
    name: str
    state: str
    fans: list[CFan | UFan]
    clause: str | None
    catches: str


def _c(center: int, *leaves: int, alpha: int = _ALPHA, beta: int | None = 2) -> CFan:
    return CFan(alpha, center, leaves, beta)


def _u(center: int, *leaves: int, alpha: int = _ALPHA) -> UFan:
    return UFan(alpha, center, leaves)


_MIXED = "01 02 03:1 45 56:1"

_COLLECTIONS = (
    _Row("empty", "01", [], None, "demanding a fan"),
    _Row("one-c-fan", "01", [_c(0, 1)], None, "finding that a fan overlaps itself"),
    _Row("mixed", _MIXED, [_u(0, 1, 2), _c(4, 5)], None, "one definition for both kinds of fan"),
    _Row("two-betas", "01 12 23", [_c(0, 1), _c(3, 2, beta=3)], None, "demanding a common β"),
    _Row(
        "adjacent",
        "01 02 34 35 03:1",
        [_u(0, 1, 2), _u(3, 4, 5)],
        None,
        "counting the far end of a center's α-edge as part of its fan",
    ),
    _Row("c-fan-alpha", "01 23", [_c(0, 1), _c(2, 3, alpha=2)], "one-alpha", "not comparing α"),
    _Row(
        "u-fan-alpha",
        "01 02 03:2",
        [_u(0, 1, 2, alpha=2)],
        "one-alpha",
        "comparing the fans' α with each other, and not with the collection's",
    ),
    _Row("same-fan-twice", "01", [_c(0, 1), _c(0, 1)], "disjoint", "merging equal fans"),
    _Row("same-center", "01 02", [_c(0, 1), _c(0, 2)], "disjoint", "comparing only leaves"),
    _Row("same-leaf", "01 21", [_c(0, 1), _c(2, 1)], "disjoint", "comparing only centers or edges"),
    _Row("center-then-leaf", "01 20", [_c(0, 1), _c(2, 0)], "disjoint", "not marking centers"),
    _Row("leaf-then-center", "01 12", [_c(0, 1), _c(1, 2)], "disjoint", "not looking up centers"),
    _Row(
        "across-kinds",
        "01 02 03:1 42",
        [_u(0, 1, 2), _c(4, 2)],
        "disjoint",
        "keeping the two kinds of fan apart, or marking only a first leaf",
    ),
    _Row(
        "far-apart",
        "01 23 41",
        [_c(0, 1), _c(2, 3), _c(4, 1)],
        "disjoint",
        "comparing only successive fans",
    ),
    _Row("unprimed", "01", [_c(0, 1, beta=None)], "members", "admitting a c-fan with no β"),
    _Row("degenerate", _MIXED, [_c(4, 5), _u(0, 1)], "members", "keeping a u-fan with one leaf"),
    _Row(
        "damaged-c-fan",
        "01 02 03:1 45 46:1",
        [_u(0, 1, 2), _c(4, 5)],
        "members",
        "missing that a flip has brought α to a c-fan's center",
    ),
    _Row(
        "damaged-u-fan",
        "01 02 03:2 45",
        [_u(0, 1, 2), _c(4, 5)],
        "members",
        "missing that a flip has taken α from a u-fan's center",
    ),
)


def collection_vectors() -> Iterator[Vector]:
    """Each state is a proper partial coloring by 1..Δ+1."""
    for row in _COLLECTIONS:
        state = StartState.parse(row.state)
        graph = ColoredGraph(state.edges, state.colors)
        broken = row.clause and f"alpha-collection/{row.clause}"
        yield {
            "id": row.name,
            "catches": row.catches,
            **state_keys(state),
            "alpha": _ALPHA,
            "fans": [
                fan_keys(fan, "u-fan" if isinstance(fan, UFan) else "primed-c-fan")
                for fan in row.fans
            ],
            **verdict_keys(
                row.name, broken, partial(check_alpha_collection, graph, _ALPHA, row.fans)
            ),
        }
