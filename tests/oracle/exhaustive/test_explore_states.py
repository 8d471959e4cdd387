"""Start states: every one is listed once, and leaving out its twins loses nothing."""

import random
from itertools import combinations, permutations, product

import pytest

from edgecolor import InputError
from edgecolor.examples import StartState
from edgecolor.exhaustive.explore.enumeration import all_states, start_event
from edgecolor.exhaustive.explore.reading import parse_state, read_states
from edgecolor.exhaustive.explore.search import Search, Settings
from edgecolor_invariants.colorings import max_degree

ABSENT = "absent"


def every_labeled_state(n):
    """By brute force: a pair of vertices is no edge, is uncolored, or has one of n colors."""
    pairs = list(combinations(range(n), 2))
    for marks in product([ABSENT, None, *range(1, n + 1)], repeat=len(pairs)):
        color_of = {pair: mark for pair, mark in zip(pairs, marks, strict=True) if mark != ABSENT}
        ends = [(v, color) for pair, color in color_of.items() if color for v in pair]
        proper = color_of and len(set(ends)) == len(ends)
        if proper and all(color <= max_degree(color_of) + 1 for _, color in ends):
            yield frozenset(color_of.items())


def twins(state, n):
    palette = range(1, start_event(state).palette + 1)
    return {
        frozenset(
            (tuple(sorted((image[u], image[v]))), color and names[color - 1])
            for (u, v), color in zip(state.edges, state.colors, strict=True)
        )
        for image in permutations(range(n))
        for names in permutations(palette)
    }


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_every_labeled_state_is_the_twin_of_exactly_one_listed(n):
    orbits = [twins(state, n) for state in all_states(n)]
    expected = set(every_labeled_state(n))
    assert set().union(*orbits) == expected
    assert sum(map(len, orbits)) == len(expected)


@pytest.mark.parametrize(("n", "count", "unfinished"), [(4, 88, 72), (5, 2_162, 2_068)])
def test_the_number_of_states(n, count, unfinished):
    states = list(all_states(n))
    assert (len(states), sum(None in state.colors for state in states)) == (count, unfinished)


def searched(state, procedure):
    search = Search(state, Settings(procedure, reductions=("merging", "stage-orders")))
    while not search.done:
        assert search.run_next() is None
    return search


@pytest.mark.parametrize("procedure", ["color-one", "color-many"])
def test_the_code_treats_a_state_and_its_twin_alike(procedure):
    generator = random.Random(0)

    def shuffled(items):
        return generator.sample(list(items), len(items))

    for state in [state for state in all_states(4) if 1 <= state.colors.count(None) <= 3][::4]:
        image, order = shuffled(range(4)), shuffled(range(len(state.edges)))
        name = dict(enumerate(shuffled(range(1, start_event(state).palette + 1)), 1))
        edges = tuple(tuple(shuffled([image[v] for v in state.edges[i]])) for i in order)
        ours = searched(state, procedure)
        twin = searched(
            StartState(edges, tuple(name.get(state.colors[i]) for i in order)), procedure
        )
        assert twin.coverage() == ours.coverage()
        assert twin.final_colorings == {
            tuple(name.get(colors[i]) for i in order) for colors in ours.final_colorings
        }


def test_a_state_is_read_in_either_notation_and_written_back():
    state = parse_state("01, 02:3 0-12:1")
    assert state == StartState(((0, 1), (0, 2), (0, 12)), (None, 3, 1))
    assert parse_state(str(state)) == state


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no edge"),
        ("012", "'012' is not an edge"),
        ("0-1:", "'0-1:' is not an edge"),
        ("a-\x1b", r"'a-\\x1b' is not an edge"),
        ("1-1", "1-1 is a loop"),
        ("01 10", "1-0 is listed twice"),
        ("01:0 02", "colors are 1..3"),
        ("01:4 02", "colors are 1..3"),
        ("01:1 02:1 03", "improper"),
    ],
)
def test_a_bad_state_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_state(text)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("s.jsonl", '{"note": "any", "vertices": 3, "edges": [[0, 1, null], [0, 2, 3]]}\n'),
        ("s.txt", "0 1 -\n0 2 3\n"),
        ("s.csv", "u,v,color\n0,1,\n0,2,3\n"),
    ],
)
def test_states_are_read_from_coloring_files(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert read_states(str(tmp_path / name)) == [parse_state("01 02:3")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"edges": [[0, 1, null]]}\n{"edges": [[0, 1, "red"]]}', "state 2: 0-1 has color 'red'"),
        ('{"edges": [["a", 1, null]]}', "state 1: a vertex must be a whole number"),
        ('{"edges": [[-1, 1, null]]}', "state 1: a vertex must be a whole number"),
        ('{"edges": []}', "state 1: there is no edge"),
        ('{"colors": [1, null]}', "state 1: colors are listed without the ends"),
    ],
)
def test_a_bad_file_is_refused(tmp_path, text, cause):
    (tmp_path / "s.jsonl").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_states(str(tmp_path / "s.jsonl"))
