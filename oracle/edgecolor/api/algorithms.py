"""`color` and `extend`: run the reference on a user's graph, under the checks."""

from collections.abc import Callable, Hashable, Iterable
from numbers import Integral
from reprlib import repr as brief
from typing import TypeVar, get_args

from edgecolor.api.bounds import resolve_bound
from edgecolor.api.colors import ColorsLike, take_colors
from edgecolor.api.graphs import GivenGraph, GraphLike, Vertex, take_graph
from edgecolor.api.monitored_run import ALGORITHM_OF, PROCEDURE_OF, run_watched
from edgecolor.api.options import Algorithm, CheckLevel, Choices, Chooser, Procedure, one_of
from edgecolor.api.palettes import without_marks
from edgecolor.api.progress import ProgressObserver
from edgecolor.api.results import Extension, Result
from edgecolor.api.verdict import judge
from edgecolor.base.errors import InputError
from edgecolor_invariants.colorings import check_color_one, check_palette, check_proper
from edgecolor_invariants.counts import check_theorem_25
from edgecolor_invariants.events import Observer, Start
from edgecolor_invariants.violations import InvariantViolation
from edgecolor_reference import choices as choosers

__all__ = ["ALGORITHMS", "CHECK_LEVELS", "PROCEDURES", "color", "extend"]

ALGORITHMS: tuple[Algorithm, ...] = get_args(Algorithm)
PROCEDURES: tuple[Procedure, ...] = get_args(Procedure)
CHECK_LEVELS: tuple[CheckLevel, ...] = get_args(CheckLevel)

Option = TypeVar("Option")


def color(
    graph: GraphLike[Vertex],
    algorithm: Algorithm | None = None,
    checks: CheckLevel = "local",
    choices: Choices | Chooser = "first",
    seed: int = 0,
    *,
    observer: Observer | None = None,
    progress: Callable[[float], object] | None = None,
) -> Result[Vertex]:
    """Color every edge with 1..Δ+1, or with 1..2Δ−1 under "greedy-euler".

    The default algorithm is "random-euler", or "greedy-euler" if edges are parallel; "vizing" is
    the O(mn) baseline, Color-One on each edge in turn. `checks` is "local" or "full" to check every
    invariant after every mutation, or "final" to verify the result alone. `choices` is "first",
    "random" or a chooser; the paper's running times hold only for "first". `observer` is sent every
    event, and `progress` shares of the work that add up to 1.
    """
    level, choose, draw = _options(checks, choices, seed)
    given = take_graph(graph)
    if algorithm is None:
        algorithm = "random-euler" if given.is_simple else "greedy-euler"
    delta = given.max_degree
    if one_of("algorithm", algorithm, ALGORITHMS) == "greedy-euler":
        palette = resolve_bound(given, "2delta-1")
    else:
        given.require_simple(algorithm, "use the algorithm 'greedy-euler', or merge them")
        palette = resolve_bound(given, "delta+1")
    observers = [] if observer is None else [observer]
    if progress is not None:
        observers.append(ProgressObserver(algorithm, len(given.pairs), delta, progress))
    start = _start(given, palette)
    run, counts = run_watched(ALGORITHM_OF[algorithm], start, level, choose, draw, observers)

    verdict = judge(given, run.colors, palette)
    if not verdict:
        raise InvariantViolation(verdict.violations[0])
    counts.update(("proper", "complete", "color-bound"))
    colors: list[int] = [color for color in run.colors if color is not None]
    used = verdict.colors_used
    return Result(colors, algorithm, delta, used, dict(counts), dict(run.cases), run.steps, given)


def extend(
    graph: GraphLike[Vertex],
    colors: ColorsLike,
    procedure: Procedure = "color-many",
    checks: CheckLevel = "local",
    choices: Choices | Chooser = "first",
    seed: int = 0,
    *,
    observer: Observer | None = None,
) -> Extension[Vertex]:
    """Run "color-one", "random-color-one" or "color-many" once on a proper partial coloring.

    Colors are in 1..Δ+1, with `None` for uncolored. A complete coloring comes back unchanged.
    The other arguments are those of `color`.
    """
    level, choose, draw = _options(checks, choices, seed)
    body = PROCEDURE_OF[one_of("procedure", procedure, PROCEDURES)]
    given = take_graph(graph)
    given.require_simple(procedure, "merge them")
    before = _partial_coloring(given, without_marks(take_colors(given, colors), None)[0])
    palette = given.max_degree + 1
    start = _start(given, palette, before)
    observers = [] if observer is None else [observer]
    run, counts = run_watched(
        body if None in before else lambda _: None, start, level, choose, draw, observers
    )

    check_proper(given.pairs, run.colors, labels=given.labels)
    check_palette(given.pairs, run.colors, palette, labels=given.labels)
    counts.update(("proper", "color-bound"))
    if None in before:
        # It is counted once, whether or not the monitor has checked it too.
        counts.setdefault(_check_progress(procedure, given, before, list(run.colors)), 1)
    return Extension(list(run.colors), procedure, dict(counts), dict(run.cases), run.steps, given)


def _check_progress(
    procedure: Procedure, graph: GivenGraph, before: list[int | None], after: list[int | None]
) -> str:
    """Check what the procedure promises of its result, and give the name of that rule."""
    if procedure == "color-many":
        uncolored = before.count(None)
        colored = uncolored - after.count(None)
        check_theorem_25(colored=colored, uncolored=uncolored, palette=graph.max_degree + 1)
        return "theorem-25"
    gained = (e for e, color in enumerate(after) if color is not None and before[e] is None)
    chosen = next(gained, before.index(None))
    check_color_one(graph.pairs, before, after, chosen, labels=graph.labels)
    return "color-one"


def _start(graph: GivenGraph, palette: int, before: list[int | None] | None = None) -> Start:
    """With edges of its own, since observers see it and must not reach those that are judged."""
    labels, edges = graph.labeled.labels, list(graph.labeled.edges)
    return Start(len(labels), edges, palette, before, before is not None, labels)


def _partial_coloring(graph: GivenGraph, colors: list[Hashable]) -> list[int | None]:
    palette = graph.max_degree + 1
    numbers: list[int | None] = []
    for edge, color in enumerate(colors):
        if color is None:
            numbers.append(None)
        elif isinstance(color, (int, Integral)) and 1 <= int(color) <= palette:
            numbers.append(int(color))
        else:
            raise InputError(
                f"edge {graph.describe(edge)} has color {color!r}; "
                f"the colors to extend are 1..{palette} (Δ+1), with None for uncolored"
            )
    try:
        check_proper(graph.pairs, numbers, labels=graph.labels)
    except InvariantViolation as error:
        raise InputError(f"the coloring to extend is improper: {error.violation.message}") from None
    return numbers


def _options(
    checks: str, choices: Choices | Chooser, seed: int
) -> tuple[CheckLevel, choosers.Chooser, choosers.Chooser]:
    """The level, the chooser for free choices, and the one for the paper's uniform draws."""
    if not isinstance(seed, Integral):
        raise InputError(f"the seed must be a whole number, not {seed!r}")
    choose: choosers.Chooser
    if callable(choices):
        choose = _given_lists(choices)
    elif one_of("choices", choices, get_args(Choices)) == "first":
        choose = choosers.choose_first
    else:
        choose = choosers.RandomChooser(f"choices {seed}")
    return one_of("checks", checks, CHECK_LEVELS), choose, choosers.RandomChooser(f"draws {seed}")


def _given_lists(choices: Chooser) -> choosers.Chooser:
    """A user's chooser gets a list of its own, and its mistakes are not taken for ours."""

    def choose(what: str, options: Iterable[Option], /) -> Option:
        listed = list(options)
        chosen = choices(what, listed.copy())
        if chosen not in listed:
            raise InputError(
                f"choices returned {brief(chosen)} for the {what}, "
                f"which is not one of the options {brief(listed)}"
            )
        return next(option for option in listed if option == chosen)  # not an equal NumPy number

    return choose
