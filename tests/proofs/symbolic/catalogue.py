"""Every harness at every size that is confirmed, with the bugs that it must find at that size."""

from functools import partial

from tests.proofs.symbolic import bugs
from tests.proofs.symbolic.harnesses import color_many, color_one, dictionary, mu, prune, verify


class Claim:
    def __init__(self, harness, planted, **size):
        self.harness, self.bugs = partial(harness, **size), planted
        words = (key if value is True else f"{key}={value}" for key, value in size.items())
        self.function, self.size = harness.__name__, ", ".join(words)
        self.name = f"{self.function}({self.size})"


_RENAMED = {"up_to_renaming": True}

QUICK = [
    Claim(dictionary.dictionary_step, bugs.DICTIONARY, vertices=3, palette=2, capacity=2),
    Claim(dictionary.flat_dictionary_step, bugs.FLAT_DICTIONARY, vertices=2, palette=2),
    Claim(dictionary.hash_dictionary_step, bugs.HASH_DICTIONARY, vertices=2, palette=2),
    Claim(mu.mu_start, bugs.MU_START, degree=3),
    Claim(mu.mu_step, bugs.MU_STEP, degree=2),
    Claim(mu.mu_reading, bugs.MU_READING, degree=2, palette=4),
    Claim(color_one.shift, bugs.SHIFT, n=6),
    Claim(color_one.flip, [*bugs.FLIP, bugs.walk_cut_to(5)], n=7, **_RENAMED),
    Claim(color_one.fan_and_activation, bugs.FAN_AND_ACTIVATION, n=6, **_RENAMED),
    Claim(color_many.u_fan_activation, bugs.U_FAN_ACTIVATION, n=6, **_RENAMED),
    Claim(color_many.merge_fans_1, bugs.MERGE_FANS_1, n=6),
    Claim(color_many.merge_fans_2, bugs.MERGE_FANS_2, n=6),
    Claim(color_many.merge_fans_3, bugs.MERGE_FANS_3, n=6),
    Claim(color_many.merge_fans_4, bugs.MERGE_FANS_4, n=6),
    Claim(prune.prune_arithmetic, bugs.PRUNE, available=1),
    Claim(verify.verify, bugs.VERIFY, graph="01 01 12 23"),
]

DEEP = [
    Claim(dictionary.dictionary_step, bugs.DICTIONARY[-1:], vertices=2, palette=5, capacity=2),
    Claim(dictionary.dictionary_step, bugs.DICTIONARY[-1:], vertices=3, palette=3, capacity=4),
    Claim(dictionary.flat_dictionary_step, bugs.FLAT_DICTIONARY[-1:], vertices=2, palette=3),
    Claim(dictionary.hash_dictionary_step, bugs.HASH_DICTIONARY[-1:], vertices=2, palette=3),
    Claim(mu.mu_start, bugs.MU_START, degree=6),
    Claim(mu.mu_step, bugs.MU_STEP[-1:], degree=6),
    Claim(mu.mu_reading, bugs.MU_READING, degree=3, palette=6),
    Claim(color_one.shift, bugs.SHIFT[:1], n=10),
    Claim(color_one.flip, [bugs.walk_cut_to(4)], n=6),
    Claim(color_one.flip, [bugs.walk_cut_to(10)], n=12, **_RENAMED),
    Claim(color_one.fan_and_activation, [bugs.walk_cut_to(2)], n=6),
    Claim(color_one.fan_and_activation, [bugs.walk_cut_to(2)], n=7, **_RENAMED),
    Claim(color_many.u_fan_activation, bugs.U_FAN_ACTIVATION[:1], n=6),
    Claim(color_many.u_fan_activation, bugs.U_FAN_ACTIVATION[:1], n=8, **_RENAMED),
    Claim(color_many.merge_fans_1, bugs.MERGE_FANS_1, n=9),
    Claim(color_many.merge_fans_2, bugs.MERGE_FANS_2, n=9),
    Claim(color_many.merge_fans_3, bugs.MERGE_FANS_3, n=9),
    Claim(color_many.merge_fans_4, bugs.MERGE_FANS_4[-1:], n=9),
    Claim(prune.prune_arithmetic, bugs.PRUNE, available=2),
    Claim(prune.prune_arithmetic, bugs.PRUNE, available=4, **_RENAMED),
    Claim(verify.verify, bugs.VERIFY[:1], graph="01 02 03 12 13 23"),
]
