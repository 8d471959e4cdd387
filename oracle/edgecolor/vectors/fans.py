"""Fans that meet Definitions 5, 6 and 11, and fans that each break one clause."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from edgecolor.examples import StartState
from edgecolor.vectors.records import Vector, state_keys, verdict_keys
from edgecolor_invariants import (
    CFan,
    ColoredGraph,
    UFan,
    check_c_fan,
    check_primed_c_fan,
    check_u_fan,
)


class _Row(NamedTuple):
    name: str
    state: str
    fan: CFan | UFan
    broken: str | None
    catches: str


_STAR = "01 02:1 03:2"  # at the center 0, the colors 3 and 4 are missing
_LONG = "01 02:1 03:2 04:3"
_CLAW = "01 02 03:1"

_C_FANS = (
    _Row("one-leaf", "01", CFan(1, 0, [1]), None, "demanding two leaves"),
    _Row("three-leaves", _STAR, CFan(3, 0, [1, 2, 3]), None, "asking the wrong leaf for a color"),
    _Row("not-maximal", _STAR, CFan(4, 0, [1, 3]), None, "demanding maximality, or α ≤ Δ"),
    _Row("reversed-ends", "10 20:1", CFan(2, 0, [1, 2]), None, "finding uv but not vu"),
    _Row(
        "only-the-leaf-before",
        "01 02:1 03:2 14:2",
        CFan(3, 0, [1, 2, 3]),
        None,
        "demanding that a color be missing at every earlier leaf",
    ),
    _Row("alpha-present", _STAR, CFan(2, 0, [1, 2]), "c-fan/alpha-missing", "not checking α"),
    _Row("alpha-too-high", _STAR, CFan(5, 0, [1]), "c-fan/alpha-missing", "no limit of Δ+1 on α"),
    _Row("alpha-zero", _STAR, CFan(0, 0, [1]), "c-fan/alpha-missing", "counting colors from 0"),
    _Row("no-leaf", _STAR, CFan(3, 0, []), "c-fan/has-leaf", "passing when there is no leaf"),
    _Row("leaf-twice", _STAR, CFan(3, 0, [1, 2, 3, 2]), "c-fan/distinct", "a fan that circles"),
    _Row("first-apart", "01 12", CFan(1, 0, [2]), "c-fan/neighbors", "no edge taken for uncolored"),
    _Row("later-apart", "01 23:1", CFan(2, 0, [1, 2]), "c-fan/neighbors", "checking only x_0"),
    _Row("first-colored", _STAR, CFan(3, 0, [2, 3]), "c-fan/first-uncolored", "not checking vx_0"),
    _Row(
        "later-blank", "01 02", CFan(1, 0, [1, 2]), "c-fan/later-colored", "null taken as missing"
    ),
    _Row(
        "first-link",
        "01 02:1 03:2 14:1",
        CFan(3, 0, [1, 2, 3]),
        "c-fan/missing-at-leaf-before",
        "starting the links at the second leaf",
    ),
    _Row(
        "last-link",
        "01 02:1 03:2 24:2",
        CFan(3, 0, [1, 2, 3]),
        "c-fan/missing-at-leaf-before",
        "stopping the links one leaf early, or always asking x_0",
    ),
)

_PRIMED_C_FANS = (
    _Row("at-center", _STAR, CFan(3, 0, [1, 2, 3], 4), None, "demanding that β be on the fan"),
    _Row("on-fan", _STAR, CFan(3, 0, [1, 2, 3], 1), None, "demanding that the center miss β"),
    _Row("beta-is-alpha", "01", CFan(1, 0, [1], 1), None, "demanding that β differ from α"),
    _Row("no-beta", _STAR, CFan(3, 0, [1]), "primed-c-fan/has-beta", "null taken as missing"),
    _Row(
        "beta-at-last-leaf",
        "01 02:1 23:2",
        CFan(3, 0, [1, 2], 2),
        "primed-c-fan/beta-missing-at-last",
        "asking the first leaf for β, or no leaf",
    ),
    _Row(
        "beta-on-last-edge",
        _STAR,
        CFan(3, 0, [1, 2, 3], 2),
        "primed-c-fan/beta-missing-at-last",
        "accepting any β that is on the fan",
    ),
    _Row(
        "beta-off-fan",
        _LONG,
        CFan(4, 0, [1, 2, 3], 3),
        "primed-c-fan/beta-at-center-or-on-fan",
        "accepting β on any edge at the center",
    ),
    _Row(
        "no-c-fan",
        _STAR,
        CFan(3, 0, [2, 3], 4),
        "c-fan/first-uncolored",
        "checking β but not the fan beneath",
    ),
)

_U_FANS = (
    _Row("two-leaves", _CLAW, UFan(1, 0, [1, 2]), None, "demanding three leaves"),
    _Row("reversed-ends", "10 20 30:1", UFan(1, 0, [2, 1]), None, "finding uv but not vu"),
    _Row("not-maximal", "01 02 04 03:1", UFan(1, 0, [1, 4]), None, "demanding every blank edge"),
    _Row("no-leaf", _CLAW, UFan(1, 0, []), "u-fan/two-leaves", "passing when there is no leaf"),
    _Row("one-leaf", _CLAW, UFan(1, 0, [1]), "u-fan/two-leaves", "keeping a degenerate fan"),
    _Row("leaf-twice", _CLAW, UFan(1, 0, [1, 1]), "u-fan/distinct", "counting one leaf as two"),
    _Row(
        "alpha-absent", _CLAW, UFan(2, 0, [1, 2]), "u-fan/alpha-at-center", "a c-fan's rule for α"
    ),
    _Row(
        "apart", "01 03:1 23", UFan(1, 0, [1, 2]), "u-fan/neighbors", "no edge taken for uncolored"
    ),
    _Row(
        "colored", "01 02:2 03:1", UFan(1, 0, [1, 2]), "u-fan/uncolored", "checking only one edge"
    ),
    _Row(
        "alpha-at-first-leaf",
        "01 02 03:1 14:1",
        UFan(1, 0, [1, 2]),
        "u-fan/alpha-missing-at-leaves",
        "skipping the first leaf",
    ),
    _Row(
        "alpha-at-last-leaf",
        "01 02 03:1 24:1",
        UFan(1, 0, [1, 2]),
        "u-fan/alpha-missing-at-leaves",
        "skipping the last leaf",
    ),
)


def fan_vectors() -> Iterator[Vector]:
    """Each state is a proper partial coloring by 1..Δ+1."""
    for kind, rows in (("c-fan", _C_FANS), ("primed-c-fan", _PRIMED_C_FANS), ("u-fan", _U_FANS)):
        for row in rows:
            name, state = f"{kind}-{row.name}", StartState.parse(row.state)
            verdict = verdict_keys(name, row.broken, partial(_check, kind, state, row.fan))
            fan = fan_keys(row.fan, kind)
            yield {"id": name, "catches": row.catches, **state_keys(state), "fan": fan, **verdict}


def fan_keys(fan: CFan | UFan, kind: str) -> Vector:
    """A fan as a vector holds it. `kind` is what it claims to be."""
    beta = fan.beta if isinstance(fan, CFan) else None
    leaves = list(fan.leaves)
    return {"kind": kind, "alpha": fan.alpha, "center": fan.center, "leaves": leaves, "beta": beta}


def _check(kind: str, state: StartState, fan: CFan | UFan) -> None:
    graph = ColoredGraph(state.edges, state.colors)
    if isinstance(fan, UFan):
        check_u_fan(graph, fan)
    elif kind == "c-fan":
        check_c_fan(graph, fan)
    else:
        check_primed_c_fan(graph, fan)
