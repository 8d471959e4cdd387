"""The model's predicates and the real checkers give the same verdicts on small states."""

import random
from itertools import combinations, permutations, product

from edgecolor_invariants import fans as real
from edgecolor_invariants.collections import Damage, check_alpha_collection
from edgecolor_invariants.colorings import check_proper
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_invariants.paths import AlternatingPath, check_alternating_path, component
from edgecolor_invariants.preconditions import check_precondition_2
from tests.proofs.smt.lemmas.activate_collection import Stage
from tests.proofs.smt.model.collections import Collection
from tests.proofs.smt.model.colorings import Coloring, Path
from tests.proofs.smt.model.fans import CFan, UFan
from tests.proofs.smt.tie.recording import accepts
from tests.proofs.smt.tie.samples import random_state, recorded_runs
from tests.proofs.smt.tie.translation import collection_meanings, fan_meanings, world_of

AGREEMENT = {(True, True), (False, False)}  # both verdicts occur, and never one without the other


def states_on_four_vertices(count):
    rng = random.Random(0)
    for _ in range(count):
        edges, colors = random_state(rng, 4, 0.6)
        graph = ColoredGraph(edges, colors)
        yield graph, range(1, graph.palette + 1), Coloring.arbitrary(world_of(edges, colors, {}))


def sequences(vertices):
    return [each for size in range(1, len(vertices) + 1) for each in permutations(vertices, size)]


def subsets(vertices):
    return [each for size in range(len(vertices) + 1) for each in combinations(vertices, size)]


def test_proper():
    edges = [(0, 1), (1, 2), (0, 2), (2, 3)]
    assert {
        (
            Coloring.arbitrary(world_of(edges, colors, {})).proper(),
            accepts(check_proper, edges, colors),
        )
        for colors in product([None, 1, 2, 3], repeat=len(edges))
    } == AGREEMENT


def test_c_fans_and_primed_c_fans():
    plain, primed = set(), set()
    for graph, palette, coloring in states_on_four_vertices(4):
        for alpha, (center, *leaves) in product(palette, sequences(range(4))[4:]):
            meanings = fan_meanings(real.CFan(alpha, center, leaves))
            fan = CFan.arbitrary(world_of(graph.ends, graph.colors.values(), meanings), alpha)
            is_fan = fan.well_formed(coloring)
            plain.add((is_fan, accepts(real.check_c_fan, graph, real.CFan(alpha, center, leaves))))
            for beta in palette:
                checked = real.CFan(alpha, center, leaves, beta)
                is_primed = is_fan and fan.primed_by(coloring, beta)
                primed.add((is_primed, accepts(real.check_primed_c_fan, graph, checked)))
    assert plain == primed == AGREEMENT


def test_u_fans():
    assert {
        (
            UFan(alpha, center, leaves.__contains__).well_formed(coloring),
            accepts(real.check_u_fan, graph, real.UFan(alpha, center, leaves)),
        )
        for graph, palette, coloring in states_on_four_vertices(6)
        for alpha, center, leaves in product(palette, range(4), subsets(range(4)))
    } == AGREEMENT


def test_alternating_paths():
    """Four vertices leave no room for a cycle beside the path, which the model would let pass."""
    for graph, palette, coloring in states_on_four_vertices(3):
        for alpha, beta in combinations(palette, 2):
            in_model = {
                (members, start, end)
                for members in subsets(range(4))
                for start, end in product(members, repeat=2)
                if Path(alpha, beta, start, end, members.__contains__).maximal(coloring)
            }
            assert in_model == {
                (tuple(sorted(path)), path[0], path[-1])
                for path in sequences(range(4))
                if accepts(check_alternating_path, graph, AlternatingPath(alpha, beta, path))
            }


def collections_right_and_wrong(count):
    """The fans of one moment, or of two, beside the colors of any moment of the same run."""
    rng = random.Random(0)
    runs = [[moment for moment in run if moment.fans] for run in recorded_runs(60)]
    for run in rng.sample([run for run in runs if run], count):
        one, other, colored = rng.choices(run, k=3)
        fans = one.fans | rng.choice([{}, other.fans])
        yield colored, one.in_hand.alpha, fans, rng


def test_alpha_collections_with_and_without_damage():
    strict, lenient = set(), set()
    for moment, alpha, fans, rng in collections_right_and_wrong(60):
        world = world_of(moment.edges, moment.colors, collection_meanings(alpha, fans))
        collection, coloring = Collection.arbitrary(world), Coloring.arbitrary(world)
        checked = check_alpha_collection, moment.graph(), alpha, fans.values()
        strict.add((collection.well_formed(coloring), accepts(*checked)))
        damage = Damage(rng.choice(list(fans)), moment.beta or alpha)
        excused = collection.well_formed(coloring, damaged=[damage.vertex])
        lenient.add((excused, accepts(*checked, damage)))
    assert strict == AGREEMENT
    # The model asks less of a damaged fan than the checker does, and never more.
    assert lenient - {(True, False)} == AGREEMENT


def test_precondition_2():
    verdicts = set()
    for moment, alpha, fans, rng in collections_right_and_wrong(60):
        graph = moment.graph()
        beta = rng.choice([c for c in range(1, graph.palette + 1) if c != alpha])
        members, ends = component(graph, alpha, beta, rng.choice(list(graph.degree)))
        meanings = collection_meanings(alpha, fans) | {
            "beta": beta,
            "settled": members.__contains__,
        }
        stage = Stage.arbitrary(world_of(moment.edges, moment.colors, meanings))
        if ends:  # the model cannot tell a cycle from a path with no end in a fan
            checked = accepts(check_precondition_2, graph, alpha, beta, fans.values(), members)
            verdicts.add((stage.always()["precondition-2"], checked))
    assert verdicts == AGREEMENT
