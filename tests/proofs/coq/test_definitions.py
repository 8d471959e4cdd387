"""The definitions in Coq and the checkers in Python agree, on right states and on wrong ones.

The states are those of real runs of Color-Many, as they are and with one thing changed.
"""

import random
import subprocess
from collections import Counter
from dataclasses import dataclass, replace

import pytest

import edgecolor_invariants as check
from edgecolor_invariants import AlternatingPath, CFan, ColoredGraph, Monitor, UFan, events
from edgecolor_reference.choices import RandomChooser
from tests.proofs.coq.tools import extracted, needs_coq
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

    @property
    def as_path(self):
        return AlternatingPath(self.alpha, self.beta, self.path)


def complete_within_alpha(q):
    check.check_proper(q.edges, q.colors)
    check.check_complete(q.edges, q.colors)
    check.check_palette(q.edges, q.colors, q.alpha)


# In the order of `judge` in Judgments.v.
CHECKERS = {
    "partial coloring": lambda q: q.graph,
    "edge coloring": complete_within_alpha,
    "c-fan": lambda q: check.check_c_fan(q.graph, q.fans[0]),
    "primed c-fan": lambda q: check.check_primed_c_fan(q.graph, q.fans[0]),
    "u-fan": lambda q: check.check_u_fan(q.graph, q.fans[0]),
    "precondition 1": lambda q: check.check_precondition_1(q.graph, q.alpha, q.fans),
    "path": lambda q: check.check_alternating_path(q.graph, q.as_path),
    "precondition 2": lambda q: check.check_precondition_2(
        q.graph, q.alpha, q.beta, q.fans, q.flipped
    ),
    "proposition 17": lambda q: check.check_proposition_17(q.graph, q.fans, q.as_path, q.flipped),
    "lemma 19": lambda q: check.check_lemma_19(
        q.graph, [q.as_path, replace(q.as_path, vertices=q.flipped)]
    ),
}


def accepts(kind, question):
    try:
        CHECKERS[kind](question)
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
        {"colors": (*q.colors[:edge], rng.choice([None, color, 0]), *q.colors[edge + 1 :])},
        {"fans": (rng.choice(changed_fans), *others)},
        {"fans": (fan, *q.fans)},
        {"path": rng.choice([q.path[1:] or (vertex,), (*q.path, vertex), q.path[::-1]])},
        {"flipped": (vertex,)},
        {"beta": color if color != q.alpha else q.beta},
    ]
    return replace(q, **rng.choices(changes, [2, 5, 1, 2, 2, 1])[0])


def asked():
    rng = random.Random(0)
    for state in dict.fromkeys(real_states()):
        for q in (state, spoiled(state, rng), spoiled(state, rng)):
            yield "partial coloring", q
            colors = tuple(color or rng.randint(1, 20) for color in q.colors)
            yield "edge coloring", replace(q, colors=colors, alpha=rng.randint(15, 20))
            if accepts("partial coloring", q):
                of_one_fan = ["c-fan", "primed c-fan"] if isinstance(q.fans[0], CFan) else ["u-fan"]
                for kind in (*of_one_fan, *list(CHECKERS)[5:]):
                    yield kind, q


def words(value):
    if isinstance(value, tuple | list):
        return " ".join(["(", *map(words, value), ")"])
    return "-" if value is None else str(int(value))


def for_coq(kind, q):
    def spoke(center, leaf):  # where there is no such edge, one that is not in the graph
        joining = (i for i, edge in enumerate(q.edges) if {*edge} == {center, leaf})
        return next(joining, len(q.edges))

    fans = [
        [
            *(isinstance(fan, UFan), fan.alpha, getattr(fan, "beta", None), fan.center),
            *(list(fan.leaves), [spoke(fan.center, leaf) for leaf in fan.leaves]),
        ]
        for fan in q.fans
    ]
    number = list(CHECKERS).index(kind)
    return words([number, q.edges, q.colors, q.alpha, q.beta, fans, q.path, q.flipped])


@pytest.fixture(scope="module")
def answers(proof, tmp_path_factory):
    """Each question, with the answer of Coq and that of Python."""
    program = extracted("Judgments.v", "judge.ml", tmp_path_factory.mktemp("judge"))
    questions = list(asked())
    text = "".join(for_coq(*question) + "\n" for question in questions)
    done = subprocess.run([program], input=text, capture_output=True, text=True, check=True)
    return [
        (kind, q, answer == "true", accepts(kind, q))
        for (kind, q), answer in zip(questions, done.stdout.split(), strict=True)
    ]


def without_fan_at_an_end(q):
    for end in (q.path[0], q.path[-1]):
        yield replace(q, fans=tuple(f for f in q.fans if end not in (f.center, *f.leaves)))


def test_coq_and_python_agree(answers):
    for kind, q, coq, python in answers:
        if kind == "proposition 17" and coq and not python:
            # Like the paper, Coq lets the fan at one end be damaged in any way. The checker
            # allows only the damage that a flip does. About all the rest they agree.
            assert any(accepts(kind, rest) for rest in without_fan_at_an_end(q)), q
        else:
            assert coq == python, (kind, q)
    agreed = Counter((kind, coq) for kind, _, coq, python in answers if coq == python)
    assert min(agreed[kind, answer] for kind in CHECKERS for answer in (True, False)) >= 50, agreed
