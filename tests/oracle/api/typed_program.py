"""A user's program. It passes `mypy --strict`, which reports each needless `ignore`."""

from collections.abc import Iterable, Sequence
from typing import TypeVar, assert_type

import networkx
import numpy
import rustworkx

import edgecolor
from edgecolor import Extension, LabeledGraph, Minimum, Result, Verdict, strategies

T = TypeVar("T")
EDGES = [("a", "b"), ("b", "c")]


def misspellings_fail() -> None:
    edgecolor.color(EDGES, algorithm="eular")  # type: ignore[arg-type]
    edgecolor.color(EDGES, checks="ful")  # type: ignore[arg-type]
    edgecolor.color(EDGES, choices="last")  # type: ignore[arg-type]
    edgecolor.extend(EDGES, {}, procedure="color_one")  # type: ignore[arg-type]
    edgecolor.verify(EDGES, [1, 2], bound="delta + 1")  # type: ignore[arg-type]
    edgecolor.assert_valid(EDGES, [1, 2], palette="from-2")  # type: ignore[arg-type]
    edgecolor.color(7)  # type: ignore[arg-type]


def the_listed_words_pass() -> None:
    for algorithm in edgecolor.ALGORITHMS:
        for checks in edgecolor.CHECK_LEVELS:
            edgecolor.color(EDGES, algorithm, checks)
    for bound in edgecolor.BOUNDS:
        edgecolor.verify(EDGES, [1, 2], bound)
    assert_type(edgecolor.__version__, str)


def labels_keep_their_type(
    teams: "networkx.Graph[str]", chip: "rustworkx.PyGraph[str, None]", drawn: strategies.Graph
) -> None:
    result = edgecolor.color(EDGES)
    assert_type(result.as_matchings(), list[list[tuple[str, str]]])
    assert_type(result.graph.labeled_edges(), list[tuple[str, str]])
    for (u, _), color in result.as_mapping().items():
        assert_type((u, color), tuple[str, int])
    assert_type(edgecolor.color([((0, 0), (0, 1))]), Result[tuple[int, int]])
    assert_type(edgecolor.color([[0, 1]]), Result[int])
    assert_type(edgecolor.color({0: [1]}), Result[int])
    assert_type(edgecolor.color(LabeledGraph(["a", "b"], [(0, 1)])), Result[str])
    assert_type(edgecolor.color(teams), Result[str])
    assert_type(edgecolor.color(chip), Result[int])
    assert_type(edgecolor.color(drawn), Result[int])
    assert_type(drawn.edges, list[tuple[int, int]])
    assert_type(edgecolor.minimize(EDGES), Minimum[str])
    assert_type(edgecolor.extend(EDGES, [1, None]), Extension[str])
    assert_type(edgecolor.verify(EDGES, result.as_matchings()), Verdict[str])


def other_forms_pass(teams: "networkx.MultiGraph[str]") -> Result:
    edgecolor.verify(teams.edges(data=True), {"red": EDGES})
    edgecolor.verify(numpy.array([(0, 1)]), numpy.array([1]))
    edgecolor.verify(strategies.Graph(2, [(0, 1)]), [1])
    edgecolor.verify({"a": ["b"]}, [1])
    return edgecolor.color(teams.edges)


def choosers_and_observers_pass() -> None:
    def last(what: str, options: list[T]) -> T:
        return options[-1]

    def middle(what: str, options: Sequence[T]) -> T:
        return options[len(options) // 2]

    def first(what: str, options: Iterable[T]) -> T:
        return next(iter(options))

    def observe(event: edgecolor.Event) -> None: ...

    choosers: list[edgecolor.Chooser] = [last, middle, first, lambda _, options: options[0]]
    for chooser in choosers:
        edgecolor.color(EDGES, choices=chooser, observer=observe)
    edgecolor.color(EDGES, choices=lambda options: options[0])  # type: ignore[arg-type, misc]
