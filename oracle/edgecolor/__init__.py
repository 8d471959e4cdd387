"""Edge coloring after Sinnamon (arXiv:1907.03201), with every invariant checked.

>>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
>>> verify(triangle, color(triangle).colors).ok
True
"""

from edgecolor.api.results import Extension, Result
from edgecolor.api.running import ALGORITHMS, CHECK_LEVELS, PROCEDURES, color, extend
from edgecolor.api.verdict import Verdict, verify
from edgecolor.assertions import assert_valid
from edgecolor.errors import InputError
from edgecolor.labeled import LabeledGraph
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = [
    "ALGORITHMS",
    "CHECK_LEVELS",
    "PROCEDURES",
    "Extension",
    "InputError",
    "InvariantViolation",
    "LabeledGraph",
    "Result",
    "Verdict",
    "Violation",
    "assert_valid",
    "color",
    "extend",
    "verify",
]
