"""The monitor: an observer that keeps its own copy of the state and runs the checkers on it.

Each tracker follows one part of the paper, and checks what each event could have changed. At
the level `full`, the whole state is also checked against the definitions after every event.
"""

from edgecolor_invariants.monitor.dispatch import Monitor
from edgecolor_invariants.monitor.snapshot import Snapshot

__all__ = ["Monitor", "Snapshot"]
