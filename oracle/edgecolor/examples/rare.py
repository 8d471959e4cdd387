"""Start states from which Color-Many often takes a rare step, whatever its tie-breaks.

A smallest example needs the right choice at every turn. In these, color 1 tends to be the only α,
and the leaves of a u-fan are alike, so that the step comes whichever stage and leaf are first.
They were laid out by hand or found by hill climbing; a test measures how often each one works.
"""

from collections.abc import Mapping
from random import Random

from edgecolor.examples.start_state import StartState
from edgecolor.examples.varying import edited, renamed

__all__ = ["RARE_STATES", "rare_state"]

# Each is named by the cases of one step, in their order.
_RARE = {
    "activate-c-fan/I": "01:3 02 03 14:1 23:3 24:4 34:2",
    "activate-c-fan/II": "01 04:2 06:1 12:2 16 25:4 34:4 48:3 56:3 57:2",
    "merge-fans/I": "01:4 02 03 12 19:3 2a:2 2b:1 45:1 56:5 67:2 78:5 89:1 8e:3 9a:5 9e:4 ad "
    "bc:5 cd:1 dg ef fg:4",
    "merge-fans/II": "01:4 02 0b:1 12 13:5 16:3 27:2 28:1 34 45:5 56:1 59:3 67:5 78 89:5 8a:2 "
    "8b 8c",
    "merge-fans/III": "01 05:3 06:4 08 23:4 24 34 35:5 36:3 47:2 48:1 56:1 67:5 78 89 8a 8b "
    "9c:3 bc:2",
    "merge-fans/IV": "01 04:3 05 16:1 23:5 34 45 56 57 5a 5b 5c 5d 5e 6g 78 8f:4 9a df:2",
    "activate-u-fan/own-leaf": "01:1 02 03 04 05 12:2 13:3 14:4 15:5 67:1 26:3 36:4 46:5 56:6 "
    "27:6 37:2",
    "disconnect-vertex/2": "02 03 04 15 16 17 08:1 19:1 29:2 39:3 49:4 58:5 68:2 78:3 ab:1 2a:5 "
    "3a:4 4a:3 5b:2 6b:4 7b:5 cd:1 2c:3 3c:5 4c:2 5d:4 6d:3 7d:2",
    "disconnect-vertex/3a": "01:1 02 05 06 17 18 19 23:4 34 47:2 58:2 9a:5 ab bd:3 cd ce:3 cf:4 "
    "cg:5 de:4 df:5",
    "disconnect-vertex/3b": "01 02 06:1 08 17:2 1e:5 1g:3 2e:4 2g:5 34 35 37:1 3d 46:5 4f:2 4h:4 "
    "59:2 5f:4 5h:3 6c:2 6d:3 78:4 8e:3 8g:2 9a:4 ab bc:4 df:5 di:2 ef:1 gh:1 hj:2 ij",
    "disconnect-vertex/replace-leaf disconnect-vertex/3a": "01:1 02 03 04 15 16 17 8b:1 9c:1 "
    "ad:1 28:2 29:3 2a:4 38:3 39:4 3a:5 48:5 49:2 4a:3 5b:2 5c:3 5d:4 6b:3 6c:4 6d:5 7b:5 "
    "7c:2 7d:3",
    "disconnect-vertex/3a disconnect-vertex/3b": "01:1 05 0h 0i 16:2 17:3 1a:4 23:1 26 27 2a 3b "
    "3e 3f 45:3 4g:1 4h:2 4i:4 5m:5 6l:5 89:5 8m:1 9l:1 al:2 bc:3 cd df:3 dg:2 dj:4 eg:3 ek:5 "
    "fg:4 hj:5 jk:1",
    "disconnect-vertex/3b disconnect-vertex/2": "01 02 03 09:1 1a:2 1d:5 1f:3 2a:3 2d:4 2f:5 "
    "3a:4 3d:3 3f:2 45 46 48:3 4a:1 57:4 59:5 5e:2 67:2 6e:4 78 7f:1 89 8e:5 bc:4 de:1",
}
RARE_STATES: Mapping[str, StartState] = {
    cases: StartState.parse(state) for cases, state in _RARE.items()
}


def rare_state(rng: Random) -> StartState:
    """One of those states, perhaps with a few edits, under new names."""
    state = rng.choice(list(RARE_STATES.values()))
    for _ in range(rng.choice((0, 0, 1, 2))):
        state = edited(state, rng)
    return renamed(state, rng)
