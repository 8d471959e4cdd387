"""The deciders' model does what their Python does, and a public checker says what its decider does.

The states are those of real runs of Color-Many, as they are and with one thing changed.
"""

import random
from dataclasses import dataclass, replace

import pytest

import edgecolor_invariants as check
from edgecolor_invariants import AlternatingPath, CFan, ColoredGraph, Damage, Monitor, UFan, events
from edgecolor_invariants.definitions.collections import collection_flaw
from edgecolor_invariants.definitions.fans import c_fan_flaw, primed_c_fan_flaw, u_fan_flaw
from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.definitions.paths import maximal_path_edges
from edgecolor_invariants.definitions.preconditions import precondition_2_flaw, proposition_17_flaw
from edgecolor_invariants.wording import SENTENCES
from edgecolor_reference.choices import RandomChooser
from tests.proofs.coq.terms import agreements, terms
from tests.proofs.coq.tools import needs_coq
from tests.support.branches import record, record_branch
from tests.support.generators import random_partial_coloring
from tests.support.start_states import START_STATES

pytestmark = needs_coq


@dataclass(frozen=True)
class Question:
    edges: tuple
    colors: tuple
    alpha: int
    beta: int
    fans: tuple
    path: tuple
    flipped: tuple

    @property
    def graph(self):
        return ColoredGraph(self.edges, self.colors)

    def calls(self):
        """Each public checker, its decider, and what both are given after the graph."""
        fan, path = self.fans[0], AlternatingPath(self.alpha, self.beta, self.path)
        if isinstance(fan, CFan):
            yield check.check_c_fan, c_fan_flaw, [fan]
            yield check.check_primed_c_fan, primed_c_fan_flaw, [fan]
        else:
            yield check.check_u_fan, u_fan_flaw, [fan]
        for damage in (None, Damage(fan.center, self.beta)):
            yield check.check_alpha_collection, collection_flaw, [self.alpha, self.fans, damage]
        yield check.check_alternating_path, maximal_path_edges, [path]
        given = [self.alpha, self.beta, self.fans, self.flipped]
        yield check.check_precondition_2, precondition_2_flaw, given
        yield check.check_proposition_17, proposition_17_flaw, [self.fans, path, self.flipped]

    def in_other_forms(self):
        """With negative vertices, lists for tuples, and a set for the leaves of a u-fan."""

        def lowered(vertices):
            return [vertex - 5 for vertex in vertices]

        fans = [replace(f, center=f.center - 5, leaves=lowered(f.leaves)) for f in self.fans]
        for i, fan in enumerate(fans):
            if isinstance(fan, UFan) and len(set(fan.leaves)) == len(fan.leaves):
                fans[i] = replace(fan, leaves=set(fan.leaves))
        edges, path = list(map(lowered, self.edges)), lowered(self.path)
        return replace(self, edges=edges, fans=fans, path=path, flipped=lowered(self.flipped))


def accepts(checker, *given):
    try:
        checker(*given)
    except check.InvariantViolation:
        return False
    return True


def real_states():
    logs = [record_branch(state.branch) for state in START_STATES]
    for seed in range(40):
        logs.append(record(*random_partial_coloring(random.Random(seed)), RandomChooser(seed)))
    for start, *log in logs:
        monitor = Monitor(start)
        for event in log:
            monitor(event)
            now = monitor.snapshot()
            fans = (now.fan,) if now.fan and now.beta is None else now.fans
            if fans and now.alpha and not isinstance(event, events.Call | events.Case):
                path = tuple(now.path.vertices) if now.path else (fans[0].center,)
                beta = now.beta or (2 if now.alpha == 1 else 1)
                colors = tuple(now.colors[edge] for edge in range(len(start.edges)))
                yield Question(tuple(start.edges), colors, now.alpha, beta, fans, path, path[:1])


def spoiled(q, rng):
    """The state with one thing changed, which may or may not make it wrong."""
    palette = q.graph.palette
    vertex, color = rng.choice(rng.choice(q.edges)), rng.randint(1, palette)
    fan, *others = rng.sample(q.fans, len(q.fans))
    edge, leaves = rng.randrange(len(q.edges)), list(fan.leaves)
    changed_fans = [
        replace(fan, alpha=rng.randint(1, palette + 1)),
        replace(fan, center=vertex),
        replace(fan, leaves=(*leaves, vertex)),
        replace(fan, leaves=tuple(leaves[1:])),
        replace(fan, leaves=tuple(rng.sample(leaves, len(leaves)))),
        CFan(fan.alpha, fan.center, tuple(leaves), rng.choice([None, color, palette + 1])),
        UFan(fan.alpha, fan.center, tuple(leaves)),
    ]
    changes = [
        {"colors": (*q.colors[:edge], rng.choice([None, color]), *q.colors[edge + 1 :])},
        {"fans": (rng.choice(changed_fans), *others)},
        {"fans": (fan, *q.fans)},
        {"path": rng.choice([q.path[1:], (*q.path, vertex), q.path[::-1]])},
        {"flipped": (vertex,)},
        {"beta": rng.choice([color, q.alpha, palette + 1])},
    ]
    return replace(q, **rng.choices(changes, [2, 5, 1, 2, 2, 1])[0])


@pytest.fixture(scope="module")
def questions():
    rng = random.Random(0)
    states = dict.fromkeys(real_states())
    asked = [q for state in states for q in (state, spoiled(state, rng), spoiled(state, rng))]
    return [q for q in asked if accepts(ColoredGraph, q.edges, q.colors)]


def test_a_checker_raises_exactly_if_its_decider_finds_a_flaw(questions):
    for q in questions:
        graph = q.graph
        for checker, decider, given in q.calls():
            flawed = isinstance(decider(graph, *given), Flaw)
            assert accepts(checker, graph, *given) != flawed, (checker, q)


def test_forms_that_the_model_lacks_change_no_verdict(questions):
    def verdicts(q):
        graph = q.graph
        return [accepts(checker, graph, *given) for checker, _, given in q.calls()]

    for q in questions:
        assert verdicts(q.in_other_forms()) == verdicts(q), q


def as_program(q, decider, given):
    edges = "; ".join(map(str, q.edges))
    colors = "; ".join("None" if color is None else f"Some {color}" for color in q.colors)
    indexing = f"indexing (whole_graph [{edges}]) [{colors}]"
    return f"""'(g, _) <- {indexing} ;; Call "{decider.__name__}" (g :: {terms(given)})"""


@pytest.mark.usefixtures("proof")
def test_the_model_finds_the_flaw_that_the_python_does(questions, tmp_path):
    """On a few calls for each decider and each answer."""
    by_answer = {}
    for q in questions:
        for _, decider, given in q.calls():
            answer = decider(q.graph, *given)
            clause = answer.clause if isinstance(answer, Flaw) else None
            case = (as_program(q, decider, given), answer)
            by_answer.setdefault((decider, clause), []).append(case)
    assert {clause for _, clause in by_answer} >= {None, *SENTENCES} - {"on-a-cycle"}
    cases = [case for alike in by_answer.values() for case in alike[:: len(alike) // 3 + 1]]
    agreed = agreements([*cases, (cases[0][0], "a wrong answer")], tmp_path)
    assert agreed == [True] * len(cases) + [False]
