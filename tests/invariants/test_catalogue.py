import inspect
import json
import re
import subprocess
import sys
import traceback
from pathlib import Path

from click.testing import CliRunner

import edgecolor
import edgecolor_invariants
from edgecolor.cli.main import main
from edgecolor_invariants import RULES, Monitor
from edgecolor_invariants.definitions.fans import u_fan_flaw

HERE = Path(__file__).parent
ROOT = HERE.parents[1]


def rules_checked_in_a_few_runs(level):
    cycles = [(i, (i + 1) % 9) for i in range(9)]
    graph = [((k, u), (k, v)) for k in range(8) for u, v in cycles]
    checked = set()
    for algorithm in edgecolor.ALGORITHMS:
        checked |= set(edgecolor.color(graph, algorithm, level).checks)
    for procedure in ("color-many", "color-one"):
        star = [(0, i) for i in range(1, 5)]
        checked |= set(edgecolor.extend(star, [None] * 4, procedure, level).checks)
    return checked


def test_every_rule_is_checked_in_a_default_run():
    assert rules_checked_in_a_few_runs("local") == set(RULES) - {"certificate"}


def checkers_that_the_monitor_never_calls(level):
    """A call counts only beneath the monitor, since `color` also verifies its own result."""
    names = [name for name in edgecolor_invariants.__all__ if name.startswith("check_")]
    functions = {name: getattr(edgecolor_invariants, name) for name in names}
    functions["check_u_fan"] = u_fan_flaw  # the decider of a collection calls that of a u-fan
    uncalled = {function.__code__: name for name, function in functions.items()}

    def profile(frame, event, _):
        if event == "call" and frame.f_code in uncalled:
            callers = (caller.f_code for caller, _ in traceback.walk_stack(frame))
            if Monitor.__call__.__code__ in callers:
                del uncalled[frame.f_code]

    previous = sys.getprofile()
    sys.setprofile(profile)
    try:
        rules_checked_in_a_few_runs(level)
    finally:
        sys.setprofile(previous)
    return set(uncalled.values())


def test_full_calls_every_public_checker():
    assert checkers_that_the_monitor_never_calls("full") == set()


def test_the_notes_name_the_checkers_that_local_does_without():
    guide = (ROOT / "proofs_notes" / "monitor.md").read_text(encoding="utf-8")
    section = guide.partition("## What `local` decides step by step")[2].partition("\n## ")[0]
    assert set(re.findall(r"`(check_\w+)`", section)) == checkers_that_the_monitor_never_calls(
        "local"
    )


def as_called(name):
    """Such as "check_proper(edges, colors, *, labels=None)"."""
    signature = inspect.signature(getattr(edgecolor_invariants, name))
    bare = [part.replace(annotation=part.empty) for part in signature.parameters.values()]
    return f"{name}{inspect.Signature(bare)}"


def test_the_reference_pages_have_every_public_function_with_its_arguments():
    names = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    page = names.partition("## `edgecolor_invariants`")[2].partition("\n## ")[0]
    page = "\n".join(re.findall(r"^\| `.*?`", page, re.MULTILINE))
    page += (ROOT / "docs" / "checkers.md").read_text(encoding="utf-8")
    shown = dict(reversed(found) for found in re.findall(r"`((\w+)\([^`]*\))`", page))
    del shown["search"]  # a method of the user's own dictionary
    functions = {name for name in edgecolor_invariants.__all__ if name.islower()}
    assert functions <= shown.keys()
    assert shown == {name: as_called(name) for name in shown}


def test_the_example_of_the_reference_page(capsys):
    page = (ROOT / "docs" / "checkers.md").read_text(encoding="utf-8")
    code, output = re.search(r"```python\n(.*?)```\n\n```text\n(.*?)```", page, re.DOTALL).groups()
    exec(code, {})
    assert capsys.readouterr().out == output


def test_the_notes_derive_every_rule_of_time():
    notes = (ROOT / "proofs_notes" / "budgets.md").read_text(encoding="utf-8")
    timed = {rule for rule in RULES if rule.startswith("time-")}
    assert set(re.findall(r"`(time-[\w-]+)`", notes)) == timed


def test_every_rule_is_shown_to_reject_something():
    text = "".join(path.read_text(encoding="utf-8") for path in HERE.glob("test_*.py"))
    assert set(RULES) - {"certificate"} <= set(re.findall(r'"([a-z0-9-]+): ', text))


def test_the_rules_command_lists_the_catalogue():
    listed = json.loads(CliRunner().invoke(main, ["rules", "--json"]).stdout)["rules"]
    assert [rule["name"] for rule in listed] == list(RULES)
    assert all(rule["statement"] for rule in listed)
    assert [rule["name"] for rule in listed if rule["paper"][0] != "§"] == ["certificate"]
    text = CliRunner().invoke(main, ["rules"]).stdout
    assert "c-fan (§6, Definition 5)\n" in text
    assert "partition (§2; corrected)\n" in text


def test_checkers_still_raise_when_assertions_are_off():
    code = "import edgecolor_invariants as i; i.check_proper([(0, 1), (1, 2)], [1, 1])"
    done = subprocess.run([sys.executable, "-O", "-c", code], capture_output=True, check=False)
    assert b"InvariantViolation: proper" in done.stderr


def test_the_two_lower_layers_import_only_the_standard_library():
    root = Path(edgecolor_invariants.__file__).parents[2]
    sources = [*root.glob("invariants/**/*.py"), *root.glob("reference/**/*.py")]
    text = "\n".join(path.read_text(encoding="utf-8") for path in sources)
    imported = set(re.findall(r"^\s*(?:from (\w+)[\w.]* import |import (\w+))", text, re.MULTILINE))
    outside = {first or second for first, second in imported} - sys.stdlib_module_names
    assert outside == {"edgecolor_invariants", "edgecolor_reference"}
