"""Dropping or loosening any one clause of a proved checker breaks the proof.

`check` proves a lemma about each function, from the lemmas about those that it calls. So only the
changed function's own proof can be the first to fail, and only that one is run here.
"""

import ast
import re
import shutil
import subprocess
import sys
from functools import cache

import pytest

from tests.proofs.coq.tools import PROOF, ROOT, needs_coq, run

pytestmark = [*needs_coq, pytest.mark.deep, pytest.mark.usefixtures("proof")]

PACKAGE = ROOT / "invariants" / "edgecolor_invariants"
DECIDERS = [
    "certificates/propagation.py",
    *(f"definitions/{path.name}" for path in sorted(PACKAGE.glob("definitions/*.py"))),
]
FILES = ["criteria.py", "certificates/bounds.py", *DECIDERS]

# Faults that are no condition of an `if`: the function, the text to replace, and what to put there.
BUGS = [
    ("is_proper", "== 0", "<= 1"),
    ("find_clashes", "color is None", "color in (None, 0)"),
    ("_clashes_among", "in edges[edge]", "in edges[edge][1:]"),
    ("is_complete", "set(colors)", "set(colors[1:])"),
    ("count_colors", "len(distinct) - 1", "len(distinct)"),
    ("is_within", "<= bound", "<= bound + 1"),
    ("keeps_cap", "> per_color", "> per_color + 1"),
    ("degree_bound", "v == vertex", "v != vertex"),
    ("odd_set_bound", "per_color - 1", "per_color"),
    ("odd_set_bound", "u != v and ", ""),
    ("per_color_bound", "per_color - 1", "per_color"),
    ("edge_order_bound", "color in range(k)", "color in range(1, k)"),
    ("edge_order_bound", "!= len(order)", "> len(order)"),
    ("edge_order_bound", "return k + 1", "return k + 2"),
    ("_meet", "positions, v)", "positions[1:], v)"),
    ("_all_at", "== 0", "<= 1"),
    ("_is_premise", "== positions[0]", ">= positions[0]"),
    ("_is_line", "len(set(colors)) == 1 and ", ""),
    ("_is_line", " and _meet(edges, positions)", ""),
    ("_follows", "else forced - 1", "else forced"),
    ("IndexedColoring.is_missing", "color not in self.edges_at.get(vertex, ())", "True"),
    ("c_fan_spokes", "range(1, ", "range(2, "),
    ("c_fan_link", "is_missing(color, previous)", "is_missing(color, center)"),
    ("primed_c_fan_flaw", "priming_flaw(graph, fan)", "None"),
    ("priming_flaw", "fan.leaves[-1]", "fan.leaves[0]"),
    ("u_fan_flaw", "leaf in fan.leaves", "leaf in fan.leaves[1:]"),
    ("member_flaw", "primed_c_fan_flaw(", "None and primed_c_fan_flaw("),
    ("member_flaw", "return u_fan_flaw(graph, fan)", "return None"),
    ("vertices_of", "fan.center, *fan.leaves", "*fan.leaves,"),
    ("collection_flaw", "for vertex in vertices:", "for vertex in vertices[1:]:"),
    ("maximal_path_edges", "in (alpha, beta)", "in (alpha,)"),
    ("joining_edges", "range(1, ", "range(2, "),
    ("path_end_flaw", "in (alpha, beta)", "in (beta,)"),
    ("ends_of_component", "in (alpha, beta)", "in (alpha,)"),
    ("disconnected_paths", "end in ends", "end in ends[1:]"),
    ("precondition_2_flaw", "fan in fans", "fan in fans[1:]"),
    ("proposition_17_flaw", "path.vertices[-1]", "path.vertices[len(path.vertices) // 2]"),
]


@cache
def functions():
    """By its name in the model, the file and the tree of each function."""
    found = {}
    for file in FILES:
        for top in ast.parse((PACKAGE / file).read_text("utf-8")).body:
            if isinstance(top, ast.FunctionDef):
                found[top.name] = file, top
            elif isinstance(top, ast.ClassDef) and not top.bases:
                methods = (node for node in top.body if isinstance(node, ast.FunctionDef))
                found |= {f"{top.name}.{node.name}": (file, node) for node in methods}
    return found


def source_of(name):
    file, node = functions()[name]
    return ast.get_source_segment((PACKAGE / file).read_text("utf-8"), node)


def atoms(test):
    if isinstance(test, ast.BoolOp):
        return [atom for part in test.values for atom in atoms(part)]
    return [test]


def refuses(branch):
    last = branch.body[-1] if isinstance(branch, ast.If) else ast.Return(branch.body)
    return isinstance(last, ast.Return) and ast.unparse(last.value) not in ("None", "True")


def loosenings(atom, refusing):
    """The condition refuses nothing or accepts anything; or it is off by one."""
    text = ast.unparse(atom)
    if text.endswith(" < 0"):
        return  # The model has no negative numbers. `test_certificates.py` holds these two guards.
    yield f"({text} and False)" if refusing else f"({text} or True)"
    match atom:
        case ast.Compare(left=left, ops=[ast.Lt()], comparators=[right]):
            yield f"{ast.unparse(left)} + 1 < {ast.unparse(right)}"
        case ast.Compare(ops=[ast.Gt() | ast.GtE()]):
            yield f"{text} + 1"


def loosened_clauses():
    """Each condition of each branch of each decider, so that a new one cannot be overlooked."""
    for name, (file, function) in functions().items():
        branches = [node for node in ast.walk(function) if isinstance(node, ast.If | ast.IfExp)]
        for branch in branches if file in DECIDERS else ():
            for atom in atoms(branch.test):
                for new in loosenings(atom, refuses(branch)):
                    text = with_replaced(file, atom, new)
                    yield pytest.param(name, text, id=f"{name}:{atom.lineno}: {new}")


def with_replaced(file, node, new):
    lines = (PACKAGE / file).read_bytes().splitlines(keepends=True)  # `ast` counts in bytes
    before = [*lines[: node.lineno - 1], lines[node.lineno - 1][: node.col_offset]]
    after = [lines[node.end_lineno - 1][node.end_col_offset :], *lines[node.end_lineno :]]
    return b"".join([*before, new.encode(), *after]).decode()


def edited(name, old, new):
    """The text of the function's file, with the edit made in that function."""
    source = source_of(name)
    assert old in source
    text = (PACKAGE / functions()[name][0]).read_text("utf-8")
    return text.replace(source, source.replace(old, new))


PROOF_OF = re.compile(r"^(?:Lemma|Theorem) (?:(?!^Proof\.).)*^Proof\.(.*?Qed\.)$", re.M | re.S)
REQUIRE = re.compile(r"^From EdgeColor\.Proofs\.Checkers Require \w+ (.*)\.$", re.M)


def with_imports(module, texts):
    """Adds the text of a file of `Proofs/Checkers` to `texts`, after those that it imports."""
    if module not in texts:
        text = (PROOF / "Proofs" / "Checkers" / f"{module}.v").read_text("utf-8")
        for imported in " ".join(REQUIRE.findall(text)).split():
            with_imports(imported, texts)
        texts[module] = REQUIRE.sub("", text)
    return texts


def proof_about(name):
    """One script that ends with the function's proof, and takes the earlier lemmas as given."""
    about = re.compile(rf'(spec \(Call|enter_method) "{re.escape(name)}"')
    [(module, lemma)] = [
        (path.stem, lemma[0])
        for path in PROOF.glob("Proofs/Checkers/*.v")
        for lemma in PROOF_OF.finditer(path.read_text("utf-8"))
        if about.search(lemma[0])
    ]
    earlier = "".join(with_imports(module, {}).values()).partition(lemma)[0]
    return PROOF_OF.sub(lambda m: m[0].removesuffix(m[1]) + " Admitted.", earlier), lemma


def proof_survives(name, text, folder):
    """Whether the function's lemma is still proved if its file has this text."""
    package = shutil.copytree(
        PACKAGE, folder / PACKAGE.name, ignore=shutil.ignore_patterns("*.pyc")
    )
    (package / functions()[name][0]).write_text(text, "utf-8")
    model = run(sys.executable, "-B", "-m", "translator", package, *FILES, folder=PROOF)
    imports, _, definitions = model.partition("Operations.\n")
    earlier, lemma = proof_about(name)
    earlier = earlier.replace("table := CheckersModel.model", "table := Changed.model")
    start = f"{imports}Operations.\nModule Changed.{definitions}End Changed.\n{earlier}"
    # The file is cut short, inside its sections. So the mark of success is what is printed last.
    script = f'{start}Check "begun".\n{lemma}\nCheck "proved".\n'
    (folder / "Edited.v").write_text(script, "utf-8")
    command = ["coqc", "-Q", PROOF / "_build", "EdgeColor", "-set", "Default Proof Using=Type"]
    done = subprocess.run(
        [*command, "Edited.v"], cwd=folder, capture_output=True, text=True, check=False
    )
    assert '"begun"' in done.stdout, done.stderr
    return '"proved"' in done.stdout


CLAUSES = list(loosened_clauses())


@pytest.mark.parametrize(("name", "text"), CLAUSES)
def test_a_loosened_clause_breaks_the_proof(name, text, tmp_path):
    assert not proof_survives(name, text, tmp_path)


@pytest.mark.parametrize(("name", "old", "new"), BUGS)
def test_another_planted_bug_breaks_the_proof(name, old, new, tmp_path):
    assert not proof_survives(name, edited(name, old, new), tmp_path)


@pytest.mark.parametrize("name", sorted({c.values[0] for c in CLAUSES} | {b[0] for b in BUGS}))
def test_the_proof_survives_if_the_function_is_as_it_was(name, tmp_path):
    assert proof_survives(name, edited(name, "def", "def"), tmp_path)


def test_renaming_a_variable_breaks_nothing(tmp_path):
    name = "edge_order_bound"
    assert proof_survives(name, edited(name, "following", "successors"), tmp_path)
