"""Runs one harness under CrossHair. Only the child process of `prover` imports this."""

import math
import sys
from collections import Counter
from unittest.mock import patch

from crosshair import IgnoreAttempt, NoTracing, deep_realize
from crosshair.core_and_libs import analyze_function, run_checkables
from crosshair.enforce import EnforcedConditions
from crosshair.libimpl.builtinslib import SymbolicInt
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.statespace import context_statespace

from tests.proofs.symbolic.unknowns import Unknowns


class _Symbolic(Unknowns):
    def __init__(self):
        self.drawn = []

    def integer(self):
        with NoTracing():
            self.drawn.append(SymbolicInt(f"unknown{len(self.drawn)}"))
            return self.drawn[-1]

    def assume(self, condition):
        # An `if` would do, but would spend a whole path on the inputs that are left out.
        with NoTracing():
            space = context_statespace()
            if not space.is_possible(condition):
                raise IgnoreAttempt("no input meets the assumption")
            if condition is not True:
                space.add(condition)


def analyze(harness, most_paths=sys.maxsize):
    """CrossHair's messages, the number of paths that it ran, and any counterexample."""
    counterexample = []

    def contract() -> bool:
        """post: _"""
        unknowns = _Symbolic()
        if harness(unknowns):
            return True
        counterexample[:] = deep_realize(unknowns.drawn)
        return False

    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=math.inf,
        per_path_timeout=math.inf,  # a finite one would put the solver on the wall clock
        max_uninteresting_iterations=0,  # no limit
        max_iterations=most_paths,
        stats=Counter(),
    )
    # Looking for a contract on every callee takes most of the time, and one that was found
    # could be assumed in place of the code. So CrossHair is kept from looking.
    with patch.object(EnforcedConditions, "wants_codeobj", lambda *_: False):
        messages = run_checkables(analyze_function(contract, options))
    return messages, options.stats["num_paths"], counterexample
