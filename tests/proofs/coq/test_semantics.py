"""Small programs, run by Python and by the model: if the model ends, Python does the same."""

import re
from dataclasses import astuple
from itertools import count
from textwrap import dedent, indent

import pytest

from edgecolor_invariants.events import Call, Return
from edgecolor_reference.run import Run
from tests.proofs.coq.semantics_cases import AGREED, ASSUMED, PRELUDE, RAISING, STRICTER
from tests.proofs.coq.small_programs import translated
from tests.proofs.coq.tools import HERE, PROOF, coqc, needs_coq

pytestmark = [*needs_coq, pytest.mark.filterwarnings("ignore::SyntaxWarning")]


def definition(name, case):
    statements = "\n" in case or ";" in case
    return f"def {name}(run):\n{indent(dedent(case) if statements else f'return {case}', '    ')}\n"


NAMES = {case: f"case_{i}" for i, case in enumerate([*AGREED, *RAISING, *STRICTER, *ASSUMED])}
SOURCE = PRELUDE + "".join(definition(name, case) for case, name in NAMES.items())
RAISED = (
    *(ArithmeticError, AssertionError, AttributeError, LookupError, RuntimeError, StopIteration),
    *(TypeError, ValueError),
)


@pytest.fixture(scope="module")
def model(proof, tmp_path_factory):
    """What the model does in each case, or `None` if it fails."""
    folder = tmp_path_factory.mktemp("semantics")
    runs = [f'Eval vm_compute in outcome_of model "{name}".' for name in NAMES.values()]
    text = [translated(SOURCE, folder), (HERE / "Shown.v").read_text(), *runs]
    (folder / "Small.v").write_text("\n".join(text), encoding="utf-8")
    printed = re.findall(r'= "(.*)"', coqc("Small.v", folder))
    return dict(zip(NAMES, map(eval, printed), strict=True))


def functions(optimize):
    defined = {"__name__": __name__}
    exec(compile(SOURCE, "small.py", "exec", optimize=optimize), defined)
    return {case: defined[name] for case, name in NAMES.items()}


@pytest.fixture(scope="module")
def python():
    return functions(optimize=0)


@pytest.fixture(scope="module")
def without_asserts():
    return functions(optimize=1)


def outcome_of(function, *, observed=True):
    """The same run as `outcome_of` makes in `Shown.v`."""
    turns, events = count(), []

    def choose(_, options):
        listed = list(options)
        return listed[next(turns) % len(listed)]

    run = Run(((0, 1), (1, 2)), [1, None], choose, choose, events.append if observed else None)
    returned = function(run)
    reported = [(type(e).__name__, *astuple(e)) for e in events if not isinstance(e, Call | Return)]
    return returned, run.colors, run.steps, tuple(reported)


@pytest.mark.parametrize("case", AGREED)
def test_the_model_does_what_python_does(model, python, without_asserts, case):
    # Unlike `==`, the text tells True from 1, and shows the order of a dict.
    assert repr(model[case]) == repr(outcome_of(python[case]))
    assert repr(model[case][:3]) == repr(outcome_of(without_asserts[case], observed=False)[:3])


@pytest.mark.parametrize("case", RAISING)
def test_the_model_fails_where_python_raises(model, python, case):
    with pytest.raises(RAISED):
        outcome_of(python[case])
    assert model[case] is None


@pytest.mark.parametrize("case", STRICTER)
def test_the_model_fails_on_what_it_does_not_model(model, python, case):
    outcome_of(python[case])
    assert model[case] is None


@pytest.mark.parametrize("case", ASSUMED)
def test_the_documented_assumptions_are_needed(model, python, case):
    with pytest.raises(RAISED):
        outcome_of(python[case])
    assert model[case] is not None


def test_the_cases_use_every_operation(tmp_path):
    """Each definition of `Python/` is in the model of the cases, or in a definition that is."""
    files = [PROOF / "Python" / name for name in ("Containers.v", "Operations.v")]
    text = "".join(path.read_text(encoding="utf-8") for path in files)
    bodies = dict(re.findall(r"^(?:Definition|Fixpoint) (\w+)(.*?)\.$", text, re.M | re.S))
    unused, used = set(bodies), translated(SOURCE, tmp_path)
    while reached := unused & set(re.findall(r"\w+", used)):
        unused -= reached
        used = " ".join(bodies[name] for name in reached)
    assert bodies
    assert not unused
