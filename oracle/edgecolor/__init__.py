"""Edge coloring after Sinnamon (arXiv:1907.03201), with every invariant checked.

>>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
>>> verify(triangle, color(triangle).colors).ok
True
"""

from edgecolor import _moved as _moved
from edgecolor.api.algorithms import ALGORITHMS, CHECK_LEVELS, PROCEDURES, color, extend
from edgecolor.api.assertions import assert_valid
from edgecolor.api.bounds import BOUNDS
from edgecolor.api.colors import ColorsLike
from edgecolor.api.graphs import GraphLike
from edgecolor.api.minimizing import Minimum, minimize
from edgecolor.api.options import Algorithm, Bound, CheckLevel, Choices, Chooser, Palette, Procedure
from edgecolor.api.results import Extension, Result
from edgecolor.api.verdict import Verdict
from edgecolor.api.verifying import verify
from edgecolor.base.errors import InputError, Undecided
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.events import Event, Observer
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = [
    "ALGORITHMS",
    "BOUNDS",
    "CHECK_LEVELS",
    "PROCEDURES",
    "Algorithm",
    "Bound",
    "CheckLevel",
    "Choices",
    "Chooser",
    "ColorsLike",
    "Event",
    "Extension",
    "GraphLike",
    "InputError",
    "InvariantViolation",
    "LabeledGraph",
    "Minimum",
    "Observer",
    "Palette",
    "Procedure",
    "Result",
    "Undecided",
    "Verdict",
    "Violation",
    "__version__",
    "assert_valid",
    "color",
    "extend",
    "minimize",
    "verify",
]

#: The version of this release.
__version__ = "0.2.0"
