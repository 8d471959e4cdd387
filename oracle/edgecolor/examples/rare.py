"""Start states from which Color-Many often takes a rare step, whatever its tie-breaks.

A smallest example needs the right choice at every turn. In these, color 1 tends to be the only α,
and the leaves of a u-fan are alike, so that the step comes whichever stage and leaf are first.
They were designed or found by hill climbing; a test measures how often each one works.
"""

from random import Random
from typing import NamedTuple

from edgecolor.examples.start_state import StartState
from edgecolor.examples.varying import edited, renamed

__all__ = ["RARE_STATES", "RareState", "rare_state"]


class RareState(NamedTuple):
    """A state, and the cases that it often leads to in one step, in their order."""

    cases: tuple[str, ...]
    state: StartState


def _leading_to(procedure: str, cases: str, *parts: str) -> RareState:
    names = tuple(f"{procedure}/{case}" for case in cases.split())
    return RareState(names, StartState.parse(" ".join(parts)))


# Incomplete vertices at which each other color is present four times, so that α is 1.
_BALLAST = "jm:2 jn:3 jo:4 km:3 kn:4 ko:5 lm:5 ln:2 jk mn lo"
# Activating the u-fan at 0 can lead P from vertex 1 to the undamaged center of the u-fan at 9.
_FROM_U_FAN = f"01:1 02 03 04 28:2 38:3 48:4 89:1 9a 9b 9c {_BALLAST}"
# Activating the c-fan at 0 can lead it there from vertex 4 or 5.
_FROM_C_FAN = f"08 01:2 02:3 03:4 18:5 23:5 14:1 25:1 89:1 9a 9b 9c {_BALLAST}"
# Each vertex of 2, 3, 4 and of 5, 6, 7 is joined to one of the others by a path of most stages.
_LEAF_TO_LEAF = (
    "28:2 29:3 2a:4 38:3 39:4 3a:5 48:5 49:2 4a:3 8b:1 9c:1 ad:1 "
    "5b:2 5c:3 5d:4 6b:3 6c:4 6d:5 7b:5 7c:2 7d:3"
)

RARE_STATES = (
    _leading_to("activate-c-fan", "I", "01:3 02 03 14:1 23:3 24:4 34:2"),
    _leading_to("activate-c-fan", "II", "01 04:2 06:1 12:2 16 25:4 34:4 48:3 56:3 57:2"),
    _leading_to("activate-c-fan", "II", "02:2 17:4 25:1 26:4 34:1 35:2 36:3 56"),  # Color-One too
    # In these four, the shifts move colors.
    _leading_to(
        "merge-fans",
        "I",
        "01:4 02 03 12 19:3 2a:2 2b:1 45:1 56:5 67:2 78:5 89:1 8e:3 9a:5 9e:4",
        "ad bc:5 cd:1 dg ef fg:4",
    ),
    _leading_to(
        "merge-fans",
        "II",
        "01:4 02 0b:1 12 13:5 16:3 27:2 28:1 34 45:5 56:1 59:3 67:5 78 89:5 8a:2 8b 8c",
    ),
    _leading_to(
        "merge-fans",
        "III",
        "01 05:3 06:4 08 23:4 24 34 35:5 36:3 47:2 48:1 56:1 67:5 78 89 8a 8b 9c:3 bc:2",
    ),
    _leading_to(
        "merge-fans", "IV", "01 04:3 05 16:1 23:5 34 45 56 57 5a 5b 5c 5d 5e 6g 78 8f:4 9a df:2"
    ),
    _leading_to(
        "activate-u-fan",
        "own-leaf",  # and the fan survives
        "01:1 02 03 04 05 12:2 13:3 14:4 15:5 67:1 26:3 36:4 46:5 56:6 27:6 37:2",
    ),
    _leading_to(
        "disconnect-vertex",
        "2",
        "02 03 04 15 16 17 0e:1 1f:1 2f:2 3f:3 4f:4 5e:5 6e:2 7e:3",
        _BALLAST,
    ),
    _leading_to("disconnect-vertex", "3a", "01:1 02 03 04 15 16 17", _BALLAST),
    _leading_to(
        "disconnect-vertex",
        "3b",  # whose flip changes an edge
        "01 02 06:1 08 17:2 1e:5 1g:3 2e:4 2g:5 34 35 37:1 3d 46:5 4f:2 4h:4 59:2 5f:4 5h:3",
        "6c:2 6d:3 78:4 8e:3 8g:2 9a:4 ab bc:4 df:5 di:2 ef:1 gh:1 hj:2 ij",
    ),
    _leading_to("disconnect-vertex", "replace-leaf 3a", "01:1 02 03 04 15 16 17", _LEAF_TO_LEAF),
    _leading_to(
        "disconnect-vertex",
        "3b 1",
        "01 02 03 09:1 1a:2 1d:5 1f:3 2a:3 2d:4 2f:5 3a:4 3d:3 3f:2 45 46 48:3 4a:1",
        "57:4 59:5 5e:2 67:2 6e:4 78 7f:1 89 8e:5 bc:4 de:1",
    ),
    _leading_to(
        "disconnect-vertex",
        "3a 3b",  # at the same end of P
        "01:1 05 0h 0i 16:2 17:3 1a:4 23:1 26 27 2a 3b 3e 3f 45:3 4g:1 4h:2 4i:4 5m:5 6l:5",
        "89:5 8m:1 9l:1 al:2 bc:3 cd df:3 dg:2 dj:4 eg:3 ek:5 fg:4 hj:5 jk:1",
    ),
    # A damaged end must go before Case 3b: the leaf or the center of a c-fan, then of a u-fan.
    _leading_to("disconnect-vertex", "1 3b", _FROM_U_FAN, "15"),
    _leading_to(
        "disconnect-vertex", "1 3b", _FROM_U_FAN, "15:2 16:3 17:4 5f 6g 7h fg:1 hi:1 fh:5 gi:5"
    ),
    _leading_to("disconnect-vertex", "2 3b", _FROM_U_FAN, "15:2 16:3 17:4 5f 6f 7f fg:1"),
    _leading_to("disconnect-vertex", "3a 3b", _FROM_U_FAN, "15 16 17"),
    # The same after a c-fan, which leaves the damage on the other side of its center.
    _leading_to("disconnect-vertex", "1 3b", _FROM_C_FAN, "4d 5e"),
    _leading_to(
        "disconnect-vertex", "1 3b", _FROM_C_FAN, "4d:2 4e:3 5e:2 5d:3 df eg fg:1 fh:5 gi:5"
    ),
    _leading_to("disconnect-vertex", "2 3b", _FROM_C_FAN, "4d:2 4e:3 5e:2 5d:3 df ef fh fg:1"),
    _leading_to("disconnect-vertex", "3a 3b", _FROM_C_FAN, "4d 4e 4f 5g 5h 5i"),
)


def rare_state(rng: Random) -> StartState:
    """One of those states, perhaps with a few edits, under new names."""
    # Two cases in one step need more luck, and so get more tries.
    [(_, state)] = rng.choices(RARE_STATES, [len(each.cases) for each in RARE_STATES])
    for _edit in range(rng.choice((0, 0, 0, 1, 2))):
        state = edited(state, rng)
    return renamed(state, rng)
