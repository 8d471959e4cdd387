from collections import Counter
from itertools import count
from types import SimpleNamespace

import pytest

from edgecolor_invariants.events import Call, Case, Return
from edgecolor_reference.algorithms import euler_color, greedy_euler_color, random_euler_color
from edgecolor_reference.bag import Bag
from edgecolor_reference.choices import RandomChooser, ReplayChooser, all_paths, choose_first
from edgecolor_reference.run import Run, procedure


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


def test_the_random_chooser_indexes_a_bag_without_copying_it():
    class NoCopies(Bag):
        def __iter__(self):
            raise AssertionError("this would take linear time")

    assert RandomChooser(0)("x", NoCopies("ab")) in "ab"


COLOR_ONE = {"uncolored edge", "center", "alpha"}


@pytest.mark.parametrize(
    ("algorithm", "chosen", "drawn"),
    [
        (greedy_euler_color, {"uncolored edge"}, set()),
        (euler_color, COLOR_ONE | {"beta"}, set()),
        (random_euler_color, {"beta"}, COLOR_ONE),
    ],
)
def test_which_choices_are_free_and_which_are_drawn(algorithm, chosen, drawn):
    def noting(names):
        return lambda what, options: names.add(what) or choose_first(what, options)

    edges = [(v, v - v % 3 + (v + 1) % 3) for v in range(9)]
    free, random = set(), set()
    algorithm(Run(edges, [None] * 9, choose=noting(free), draw=noting(random)))
    assert (free, random) == (chosen | {"least common color"}, drawn)


def test_a_procedure_reports_its_call_and_return_only_to_a_listener():
    @procedure
    def do_this(subject, value, *, plus):
        subject.run.report(Case, name="x")
        return value + plus

    log = []
    for observer in (None, log.append):
        assert do_this(SimpleNamespace(run=Run([], [], observer=observer)), 1, plus=2) == 3
    assert log == [Call("do-this"), Case("x"), Return("do-this")]
