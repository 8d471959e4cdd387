"""The before-and-after figures of the notes, cut from the gallery's runs.

`python -m tests.oracle.viewer.figures DIRECTORY` writes them.
"""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from edgecolor.drawing.figure import Panel, figure_svg
from edgecolor.viewer.gallery import case_run
from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.sentences import plain
from edgecolor.viewer.step_contents import contents_of
from edgecolor_invariants import events as e


@dataclass(frozen=True)
class _Moment:
    """The next step of this kind or, if `earlier`, the last one before."""

    heading: str
    kind: type
    earlier: bool = False


@dataclass(frozen=True)
class _Figure:
    case: str
    moments: tuple[_Moment, ...]
    title: str = ""  # by default, that of the case
    place: str = ""


def _before_and_after(case: str, end: type) -> _Figure:
    return _Figure(case, (_Moment("Before", e.Case), _Moment("After", end)))


def _merge(case: str, end: type) -> _Figure:
    return _Figure(case, (_Moment("Before", e.Call, earlier=True), _Moment("After", end)))


def _in_four(case: str, *moments: tuple[str, type]) -> _Figure:
    """The first moment comes before the case."""
    numbered = enumerate(moments, 1)
    return _Figure(
        case, tuple(_Moment(f"{n}. {name}", kind, n == 1) for n, (name, kind) in numbered)
    )


_FLIP, _COLOR = ("Flip", e.Flip), ("Color", e.ColorEdge)
_ACTIVATION = (("Before", e.PrimeFan), ("Flip", e.Case), ("Shift", e.Shift), _COLOR)
_FOUND, _EXTENDED = ("Before", e.FindPath), ("Extend P", e.ExtendPath)

_FIGURES = {
    "c-fan": _Figure(
        "color-one",
        (_Moment("Before", e.OpenFan), _Moment("After", e.PrimeFan)),
        "Growing a c-fan",
        "§6, Definitions 5 and 6",
    ),
    "shift": _Figure(
        "color-one", (_Moment("Before", e.PrimeFan), _Moment("After", e.Shift)), "A shift", "§6"
    ),
    "activate-c-fan-I": _in_four("activate-c-fan/I", *_ACTIVATION),
    "activate-c-fan-II": _in_four("activate-c-fan/II", *_ACTIVATION),
    "merge-fans-I": _merge("merge-fans/I", e.ColorEdge),
    "merge-fans-II": _in_four(
        "merge-fans/II",
        ("Before", e.Call),
        ("Shift", e.Shift),
        ("Shift the other fan", e.Shift),
        ("A u-fan", e.AddUFan),
    ),
    "merge-fans-III": _merge("merge-fans/III", e.AddLeaf),
    "merge-fans-IV": _merge("merge-fans/IV", e.ColorEdge),
    "activate-u-fan": _in_four(
        "activate-u-fan", ("Before", e.Call), _FLIP, ("Remove a leaf", e.RemoveLeaf), _COLOR
    ),
    "disconnect-vertex-1": _before_and_after("disconnect-vertex/1", e.DiscardFan),
    "disconnect-vertex-2": _before_and_after("disconnect-vertex/2", e.RemoveLeaf),
    "disconnect-vertex-3a": _in_four(
        "disconnect-vertex/3a", _FOUND, ("Remove a leaf", e.RemoveLeaf), _COLOR, _EXTENDED
    ),
    "disconnect-vertex-3b": _in_four("disconnect-vertex/3b", _FOUND, _FLIP, _COLOR, _EXTENDED),
}


# The tutorial's pictures of the tour: the title of a stop, and how many steps before it.
TOUR_FIGURES = {
    "tour-alpha": ("Choose α", 0),
    "tour-collection": ("The first stage", 0),
    "tour-damage": ("A flip damages a fan", 1),
    "tour-exposed": ("Why paths are disconnected", 0),
    "tour-disconnected": ("P is out of reach", 1),
}

_WORTH_TELLING = (e.ExtendFan, e.Shift, e.RemoveLeaf, e.DiscardFan)  # between two panels


def figures() -> Iterator[tuple[str, str]]:
    """Each file's name and content."""
    for name, figure in _FIGURES.items():
        yield f"{name}.svg", _draw(figure)
    tour = case_run("tour")
    step_of = {stop.title: stop.step for stop in tour.stops}
    for name, (title, earlier) in TOUR_FIGURES.items():
        yield f"{name}.svg", replace(tour, title=title).svg(step_of[title] - earlier)


def _draw(figure: _Figure) -> str:
    run, panels = case_run(figure.case), []
    indices = list(_find(run, figure.moments))
    for moment, index, last in zip(figure.moments, indices, [indices[0], *indices], strict=False):
        step = run.steps[index]
        changed = contents_of(run.names.labels, step, run.steps[last]).changed
        contents = replace(run.contents(index), changed=changed)
        passed = [s for s in run.steps[last + 1 : index] if isinstance(s.event, _WORTH_TELLING)]
        caption = " ".join(plain(told.sentence) for told in [*passed, step])
        panels.append(Panel(contents, moment.heading, [caption]))
    alpha, beta = panels[1].contents.alpha, panels[1].contents.beta
    colors = f"α = {alpha}" + (f" and β = {beta}" if beta else "")
    place = figure.place or run.steps[indices[-1]].frame.place
    return figure_svg(figure.title or run.title, f"{place}. Here {colors}.", run.painter, panels)


def _find(run: RecordedRun, moments: Sequence[_Moment]) -> Iterator[int]:
    """The steps of the moments. Each is sought from the one before, the first from the case."""
    index = run.key_step or 0
    for moment in moments:
        while not isinstance(run.steps[index].event, moment.kind):
            index += -1 if moment.earlier else 1
        yield index
        index += 1


if __name__ == "__main__":
    (directory,) = map(Path, sys.argv[1:])
    directory.mkdir(exist_ok=True)
    for file_name, content in figures():
        (directory / file_name).write_bytes(content.encode())
