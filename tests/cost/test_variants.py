"""The tests of the running times reject each slow variant of the reference, and no harmless one.

These quote the reference's source, so they lack the marker `cost`, which must survive any
harmless edit.
"""

from dataclasses import replace

import pytest

from tests.cost.growth import slow_lines
from tests.cost.repairs import misplaced_calls
from tests.cost.variants import HARMLESS, MISPLACED, SLOW
from tests.cost.workloads import METERED


# Half the size takes a quarter of the time, and makes a slow line harder to see.
@pytest.mark.parametrize("divisor", [2, pytest.param(1, marks=pytest.mark.deep)])
@pytest.mark.parametrize("name", SLOW)
def test_a_slow_variant_is_rejected(name, divisor):
    edit, workload = SLOW[name][0], METERED[SLOW[name][1]]
    assert slow_lines(edit.applied(), replace(workload, small=workload.small // divisor))


@pytest.mark.parametrize("name", MISPLACED)
def test_a_repair_with_one_procedure_only_is_rejected(name):
    assert len(misplaced_calls(MISPLACED[name].applied())) == 1


@pytest.mark.parametrize("name", HARMLESS)
def test_a_harmless_edit_passes(name):
    edit, workload = HARMLESS[name]
    assert slow_lines(edit.applied(), METERED[workload]) == []
