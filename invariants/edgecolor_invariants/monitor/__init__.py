"""The monitor: an observer that keeps its own copy of the state and runs the checkers on it.

Each tracker follows one part of the paper, and holds any program to what the paper promises.
A `strict` monitor, which the reference runs under, asks for more: the invariants after every
mutation, and the reference's own bookkeeping. At the level `full`, the whole state is also
checked against the definitions.

To read it, start with `steps`, which has the one idea, and then `many.build`.
"""

from edgecolor_invariants.monitor.dispatch import Monitor
from edgecolor_invariants.monitor.snapshot import Snapshot

__all__ = ["Monitor", "Snapshot"]
