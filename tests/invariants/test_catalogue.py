import json
import re
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

import edgecolor
import edgecolor_invariants
from edgecolor.cli.main import main
from edgecolor_invariants import RULES

HERE = Path(__file__).parent


def test_every_rule_is_checked_in_a_default_run():
    cycles = [(i, (i + 1) % 9) for i in range(9)]
    graph = [((k, u), (k, v)) for k in range(8) for u, v in cycles]
    checked = set(edgecolor.color(graph, "euler").checks)
    checked |= set(edgecolor.extend([(0, i) for i in range(1, 5)], [None] * 4).checks)
    checked |= set(edgecolor.extend([(0, 1)], [None], "color-one").checks)
    assert checked == set(RULES)


def test_every_rule_is_shown_to_reject_something():
    text = "".join(path.read_text(encoding="utf-8") for path in HERE.glob("test_*.py"))
    assert set(RULES) <= set(re.findall(r'"([a-z0-9-]+): ', text))


def test_the_rules_command_lists_the_catalogue():
    listed = json.loads(CliRunner().invoke(main, ["rules", "--json"]).stdout)["rules"]
    assert [rule["name"] for rule in listed] == list(RULES)
    assert all(rule["paper"].startswith("§") and rule["statement"] for rule in listed)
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
