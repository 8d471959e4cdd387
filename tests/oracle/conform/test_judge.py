import pytest

from edgecolor.conform.answer import Answer
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.judge import Claim, judge

PATH = Instance(5, ((0, 1), (1, 2), (2, 3), (3, 4)))  # Δ+1 = 3


@pytest.mark.parametrize(
    ("colors", "palette", "rules"),
    [
        ([0, 1, 2, 0], "either", []),
        ([1, 2, 3, 1], "either", []),
        (["a", "b", "a", "c"], "either", []),
        ([0, 0, 1, 2], "either", ["proper"]),
        ([0, 1, 2, 3], "either", ["color-bound"]),
        ([0, 3, 0, 3], "either", ["palette"]),
        ([1, 4, 1, 4], "either", ["palette"]),
        ([1, -2, 1, 2], "either", ["palette"]),
        ([0, 1, None, 0], "either", ["complete"]),
        ([0, 1, -1, -1], "either", ["complete"]),
        ([0, 1, 2**64 - 1, 0], "either", ["complete"]),
        ([1, 1, -1, 9], "either", ["complete", "palette", "proper"]),
        ([1, 2, 3, 1], "from-0", ["palette"]),
        ([1, 2, 0, 1], "from-1", ["complete"]),
        ([1, 2, 3, 1], "from-1", []),
        ([-1, 70, -1, 5], "any", []),
        ([-1, 70, 6, 5], "any", ["color-bound"]),
    ],
)
def test_the_rules_that_an_answer_breaks(colors, palette, rules):
    faults = judge(PATH, Answer(colors), Claim(GraphClass.SIMPLE, "delta+1", palette))
    assert sorted(fault.rule for fault in faults) == rules
