"""A file that can be read in several ways, and the question that lets the user choose."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Generic, TypeVar

from edgecolor.formats.wording import edge_name

_Reading = TypeVar("_Reading")

_SHOWN = 3


@dataclass(frozen=True)
class Readings(Generic[_Reading]):
    """Each reading under the options that select it, the likeliest first.

    Where `is_settled`, the evidence favors the first, and the others matter only to a verdict.
    The `remote` ones are made on demand, and matter only if another file names their edges.
    """

    by_options: Mapping[str, _Reading]
    doubt: str = ""
    is_settled: bool = True
    remote: Iterable[tuple[str, _Reading]] = ()

    @property
    def first(self) -> _Reading:
        return next(iter(self.by_options.values()))


def question(doubt: str, outcomes: Mapping[str, str]) -> str:
    """The text of the error. `outcomes` says, for each choice of options, what it would mean."""
    width = max(map(len, outcomes))
    choices = (f"\n  {options:{width}}  {outcome}" for options, outcome in outcomes.items())
    return f"{doubt}; say which you mean:{''.join(choices)}"


def first_edges(edges: Iterable[tuple[Hashable, Hashable]]) -> str:
    """How a reading begins."""
    shown = [edge_name(*edge) for edge in islice(edges, _SHOWN + 1)]
    return "reads " + (", ".join(shown[:_SHOWN] + ["..."] * (len(shown) > _SHOWN)) or "no edge")
