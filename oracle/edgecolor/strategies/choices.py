"""A chooser that Hypothesis drives, so that the choices of a failing run shrink with its graph."""

from collections.abc import Iterable
from typing import TypeVar

from hypothesis import strategies as st

from edgecolor_reference.choices import Chooser

__all__ = ["choosers"]

T = TypeVar("T")


def choosers() -> st.SearchStrategy[Chooser]:
    """Choosers for `choices=`, which may take any option and shrink towards the first.

    One works only inside the test that drew it. A failure lists each choice that it made.
    """
    return st.builds(_DrawnChooser, st.data())


class _DrawnChooser:
    def __init__(self, data: st.DataObject) -> None:
        self._data = data

    def __call__(self, what: str, options: Iterable[T], /) -> T:
        listed = list(options)
        if len(listed) == 1:
            return listed[0]
        label = f"{what}, position among {len(listed)}"
        return listed[self._data.draw(st.integers(0, len(listed) - 1), label=label)]

    def __repr__(self) -> str:
        return "<drawn chooser>"
