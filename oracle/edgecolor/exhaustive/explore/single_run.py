"""One run of the real code under the monitor, and its replay from a sequence of choices."""

import traceback
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeVar

from edgecolor.api.monitored_run import PROCEDURE_OF, run_watched
from edgecolor.base.errors import InputError
from edgecolor.examples import StartState
from edgecolor.exhaustive.explore.enumeration import Colors, start_event
from edgecolor_invariants.events import Observer
from edgecolor_invariants.violations import InvariantViolation, Violation
from edgecolor_reference.choices import Chooser
from edgecolor_reference.fans import CFan, UFan
from edgecolor_reference.run import Run

__all__ = ["Choice", "Level", "Replay", "Stop", "listed_options", "replay", "run_once"]

T = TypeVar("T")
Level = Literal["local", "full"]

# Color-Many makes the most: α, two for each vertex of S, at most one β for each end of an edge,
# d stages, and for each activation or endpoint a few that cost the collection a vertex.
_MOST_CHOICES_PER_EDGE = 50


class Stop(Exception):
    """Raised by a chooser to end a run that has not failed."""


def run_once(
    body: Callable[[Run], None],
    state: StartState,
    level: Level,
    chooser: Chooser,
    observers: Sequence[Observer] = (),
) -> Run | Violation:
    """The finished run, or what went wrong. Random draws are choices like any other."""
    try:
        return run_watched(body, start_event(state), level, chooser, chooser, observers)[0]
    except InvariantViolation as error:
        return error.violation
    except (Stop, InputError, MemoryError, OSError):  # these say nothing about the procedure
        raise
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        place = f"{Path(frame.filename).name}, line {frame.lineno}, in {frame.name}"
        return Violation("crash", f"{error!r} at {place}", {})


def listed_options(state: StartState, turn: int, what: str, options: Iterable[T]) -> list[T]:
    """The options of a run's choice number `turn`, which a correct run could be making."""
    if turn >= _MOST_CHOICES_PER_EDGE * len(state.edges):
        raise InvariantViolation(Violation("endless", f"the run is past {turn} choices.", {}))
    if listed := list(options):
        return listed
    raise InvariantViolation(Violation("no-option", f"there is no {what} to choose.", {}))


@dataclass(frozen=True)
class Choice:
    """One choice of a replay: the option at `position`, from 0, was taken."""

    what: str
    options: list[str]
    position: int


@dataclass(frozen=True)
class Replay:
    """A single run. It has either final `colors` or a `violation`."""

    choices: list[Choice]
    cases: dict[str, int]
    colors: Colors | None
    violation: Violation | None


def replay(
    procedure: str,
    state: StartState,
    level: Level,
    positions: Sequence[int],
    observers: Sequence[Observer] = (),
) -> Replay:
    """Take the options at these positions, and after them always the first."""
    if None not in state.colors:
        raise InputError("the start state has no uncolored edge, so there is no run to replay")
    made: list[Choice] = []

    def choose(what: str, options: Iterable[T], /) -> T:
        turn = len(made)
        listed = listed_options(state, turn, what, options)
        position = positions[turn] if turn < len(positions) else 0
        if position >= len(listed):
            raise InputError(
                f"choice {turn + 1} ({what}) has positions 0..{len(listed) - 1}, not {position}"
            )
        made.append(Choice(what, [_worded(state, what, option) for option in listed], position))
        return listed[position]

    outcome = run_once(PROCEDURE_OF[procedure], state, level, choose, observers)
    if isinstance(outcome, Violation):
        return Replay(made, {}, None, outcome)
    if len(positions) > len(made):
        raise InputError(f"the run ends after {len(made)} of the {len(positions)} choices given")
    return Replay(made, dict(outcome.cases), tuple(outcome.colors), None)


def _worded(state: StartState, what: str, option: object) -> str:
    if isinstance(option, CFan | UFan):
        return f"{'c' if isinstance(option, CFan) else 'u'}-fan at {option.center}"
    if what == "uncolored edge" and isinstance(option, int):
        return "{}-{}".format(*state.edges[option])
    return str(option)
