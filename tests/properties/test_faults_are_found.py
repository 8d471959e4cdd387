"""The properties fail when a fault is planted in the code that they are about."""

from functools import partial

import pytest
from hypothesis import Phase, settings

from edgecolor_invariants import InvariantViolation
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_reference import algorithms, partition, template
from edgecolor_reference.color_many import activate, outline
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.dictionary import TwoLevelDictionary
from edgecolor_reference.missing import MissingColors
from tests.properties import test_levels, test_machines, test_procedures
from tests.support.planting import planted

# Shrinking would take most of the time, and show nothing more.
FIRST_FAILURE = {
    "derandomize": True,
    "phases": [Phase.generate],
    "max_examples": 500,
    "report_multiple_bugs": False,
}


def machine(factory):
    return partial(test_machines.drive, factory, **FIRST_FAILURE)


def unshrunk(test):
    def run():
        with pytest.MonkeyPatch.context() as patch:
            # Hypothesis has no public way to change the settings of a finished test.
            quick = settings(**FIRST_FAILURE)
            patch.setattr(test, "_hypothesis_internal_use_settings", quick, raising=False)
            test()

    return run


FAULTS = {
    "D releases a block that is in use": (
        (TwoLevelDictionary.delete, "self._entries_in[k] == 0", "self._entries_in[k] <= 1"),
        machine(partial(test_machines.DictionaryMachine, "two-level")),
    ),
    "μ ignores its highest color": (
        (MissingColors.remove, "color <= self.limit", "color < self.limit"),
        machine(test_machines.MuMachine),
    ),
    "a flip leaves μ stale at the far end": (
        (Coloring.flip_path_from, "self._exchange_in_mu(path.end, alpha, beta)", "pass"),
        machine(test_machines.ColoringMachine),
    ),
    "each tour is dealt in the input's order": (
        (partition.partition, "extend(tour)", "extend(sorted(tour))"),
        unshrunk(test_procedures.test_partition_halves_the_edges_and_every_degree),
    ),
    "Prune removes the most common color": (
        (template.most_common_colors, "min(kept.values())", "max(kept.values())"),
        unshrunk(test_procedures.test_prune_removes_the_least_common_colors_and_keeps_the_rest),
    ),
    "Greedy-Color looks at one end": (
        (algorithms.greedy_color, " | graph.colors_at(v)", ""),
        unshrunk(test_procedures.test_greedy_color_finds_a_color_among_2d_minus_1),
    ),
    "α is the most common color": (
        (outline.choose_alpha, "fewest = min(", "fewest = max("),
        unshrunk(
            test_procedures.test_choose_alpha_and_build_collection_account_for_the_largest_i_alpha
        ),
    ),
    "a u-fan keeps the leaf where its path ends": (
        (activate.activate_u_fan, "path.end in fan.leaves", "False"),
        unshrunk(test_procedures.test_activate_u_fan_gives_alpha_to_one_of_its_edges),
    ),
    "local does not check a new fan": (
        (FanTracker.open, "check_c_fan(graph, fan)", "pass"),
        unshrunk(test_levels.test_both_levels_pass_a_run_and_stop_a_corrupt_one_at_the_same_event),
    ),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_planted_fault_fails_its_property(name):
    fault, run = FAULTS[name]
    with planted(*fault), pytest.raises((AssertionError, InvariantViolation)):
        run()
