"""Certificates that a graph needs at least so many colors, and their checkers.

All the mathematics is in `bounds` and `refutation`. None of it is shared with the search.
"""

from edgecolor_invariants.certificates.checking import (
    WORK_LIMIT,
    Certified,
    certified_bound,
    check_certificate,
)

__all__ = ["WORK_LIMIT", "Certified", "certified_bound", "check_certificate"]
