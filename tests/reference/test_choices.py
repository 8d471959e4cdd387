from collections import Counter
from itertools import count

import pytest

from edgecolor_reference.bag import Bag
from edgecolor_reference.choices import RandomChooser, ReplayChooser, all_paths, choose_first


def test_the_default_chooser_looks_at_one_option():
    options = count(5)
    assert (choose_first("x", options), next(options)) == (5, 6)


@pytest.mark.parametrize("container", [list, tuple, Bag, iter])
def test_the_random_chooser_is_seeded_and_even(container):
    def draws(seed):
        choose = RandomChooser(seed)
        return [choose("x", container("abc")) for _ in range(600)]

    assert draws(1) == draws(1) != draws(2)
    assert all(160 < Counter(draws(1))[letter] < 240 for letter in "abc")


def test_a_replay_takes_its_positions_and_then_the_first():
    choose = ReplayChooser([2, 0])
    assert [choose("x", iter("abc")), choose("y", "de"), choose("z", "fg")] == ["c", "d", "f"]
    assert choose.taken == [(2, 3), (0, 2), (0, 2)]


@pytest.mark.parametrize("position", [-1, 2])
def test_a_replay_that_does_not_fit_says_so(position):
    with pytest.raises(IndexError, match=rf"^choice 0 \(x\) has no option {position} of 2$"):
        ReplayChooser([position])("x", "ab")


def test_all_paths_visits_each_leaf_of_an_uneven_tree_once():
    def run(choose):
        size = choose("size", range(3))
        return "".join(choose("letter", "ab") for _ in range(size))

    assert list(all_paths(run)) == ["", "a", "b", "aa", "ab", "ba", "bb"]


def test_a_bag_fills_a_hole_with_its_last_item():
    bag = Bag("abcd")
    bag.remove("b")
    bag.remove("c")
    bag.add("e")
    bag.remove("d")
    assert (list(bag), len(bag), bag[1], "d" in bag, "e" in bag) == (
        ["a", "e"],
        2,
        "e",
        False,
        True,
    )
    with pytest.raises(AssertionError):
        bag.add("a")
