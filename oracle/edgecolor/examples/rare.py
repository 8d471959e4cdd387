"""Start states from which Color-Many often takes its rare cases, whatever the tie-breaks."""

from random import Random

from edgecolor.examples.catalogue import BRANCH_EXAMPLES, example
from edgecolor.examples.start_state import StartState
from edgecolor.examples.varying import edited, renamed
from edgecolor_invariants import CASES

__all__ = ["PROMISING", "rare_state"]

PROMISING = [
    *(example(case).start for case in CASES),
    *(each.start for each in BRANCH_EXAMPLES.values()),
]


def rare_state(rng: Random) -> StartState:
    """One of the promising states, with a few edits and under new names."""
    state = rng.choice(PROMISING)
    for _ in range(rng.choice((0, 0, 1, 2, 4))):
        state = edited(state, rng)
    return renamed(state, rng)
