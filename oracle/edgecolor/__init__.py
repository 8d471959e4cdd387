"""Edge coloring after Sinnamon (arXiv:1907.03201), with every invariant checked.

>>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
>>> verify(triangle, color(triangle).colors).ok
True
"""

from edgecolor import _moved as _moved
from edgecolor.api.algorithms import ALGORITHMS, CHECK_LEVELS, PROCEDURES, color, extend
from edgecolor.api.assertions import assert_valid
from edgecolor.api.minimizing import Minimum, minimize
from edgecolor.api.options import Algorithm, Bound, CheckLevel, Choices, Palette, Procedure
from edgecolor.api.results import Extension, Result
from edgecolor.api.verdict import Verdict, verify
from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = [
    "ALGORITHMS",
    "CHECK_LEVELS",
    "PROCEDURES",
    "Algorithm",
    "Bound",
    "CheckLevel",
    "Choices",
    "Extension",
    "InputError",
    "InvariantViolation",
    "LabeledGraph",
    "Minimum",
    "Palette",
    "Procedure",
    "Result",
    "Verdict",
    "Violation",
    "assert_valid",
    "color",
    "extend",
    "minimize",
    "verify",
]
