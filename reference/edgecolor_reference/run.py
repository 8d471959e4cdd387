"""What every procedure of one run shares: the graph, the choosers, the observer, the tallies."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import wraps
from typing import Concatenate, ParamSpec, Protocol, TypeVar

from edgecolor_invariants.events import Call, Case, Event, Observer, Return
from edgecolor_reference.choices import Chooser, RandomChooser, choose_first
from edgecolor_reference.kinds import Color, Edge, Vertex

__all__ = ["Run", "procedure"]

P = ParamSpec("P")
R = TypeVar("R")


@dataclass(slots=True)
class Run:
    """`choose` makes the paper's free choices, and `draw` its uniformly random ones.

    `steps` counts the work: one for each round of a loop, or item of a container, that is not
    paid for by another. A query in constant time is free, and so is an assertion. A choice is
    free too, since the default chooser looks at one option.
    """

    ends: Sequence[tuple[Vertex, Vertex]]
    colors: list[Color | None]
    choose: Chooser = choose_first
    draw: Chooser = field(default_factory=lambda: RandomChooser(0))
    observer: Observer | None = None
    steps: int = 0
    cases: Counter[str] = field(default_factory=Counter)

    def other_end(self, edge: Edge, vertex: Vertex) -> Vertex:
        """The end of the edge that is not this vertex."""
        u, v = self.ends[edge]
        return v if vertex == u else u

    def report(self, event: Callable[P, Event], *args: P.args, **kwargs: P.kwargs) -> None:
        """Send an event, which is built only if somebody listens."""
        if self.observer is not None:
            self.observer(event(*args, **kwargs))

    def case(self, name: str) -> None:
        """Note that one of the paper's cases is taken."""
        self.cases[name] += 1
        self.report(Case, name)


class _InRun(Protocol):
    @property
    def run(self) -> Run: ...


S = TypeVar("S", bound=_InRun)


def procedure(function: Callable[Concatenate[S, P], R]) -> Callable[Concatenate[S, P], R]:
    """Mark one of the paper's procedures: its calls and returns are reported under its name."""
    name = function.__name__.replace("_", "-")
    call, done = Call(name), Return(name)

    @wraps(function)
    def reported(subject: S, /, *args: P.args, **kwargs: P.kwargs) -> R:
        observer = subject.run.observer
        if observer is None:
            return function(subject, *args, **kwargs)
        observer(call)
        result = function(subject, *args, **kwargs)
        observer(done)
        return result

    return reported
