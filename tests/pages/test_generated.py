"""The generated pages say what the sources say today."""

import importlib
import re
from dataclasses import make_dataclass

import pytest

from tests.pages.generated import GENERATED, PUBLIC_NAMES
from tests.pages.links import FOOT, ROOT, with_fresh_links
from tests.pages.public_names import row
from tests.released.interface import MODULES


@pytest.mark.parametrize("page", GENERATED, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_a_page_is_fresh(page):
    is_fresh = page.read_text(encoding="utf-8") == GENERATED[page]()
    assert is_fresh, "run: python -m tests.pages"


@pytest.mark.parametrize("module", MODULES)
def test_the_page_of_public_names_has_exactly_the_exports(module):
    section = (
        PUBLIC_NAMES.read_text(encoding="utf-8").split(f"## `{module}`\n")[1].split("\n## ")[0]
    )
    shown = re.findall(r"^\| `(\w+)", section, re.MULTILINE)
    assert sorted(shown) == sorted(importlib.import_module(module).__all__)


@pytest.mark.parametrize("value", [lambda: None, make_dataclass("Bare", ["field"]), {}])
def test_a_name_that_is_not_described_is_refused(value):
    with pytest.raises(ValueError, match="Bare needs a docstring"):
        row("Bare", value)


def test_a_stale_foot_is_replaced_and_an_unknown_name_is_refused(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(f"[`prune`][code:prune]\n\n{FOOT}<<<<<<<\n[code:prune]: old.py#L1\n")
    foot = with_fresh_links(page).partition(FOOT)[2]
    path, line = re.fullmatch(r"\n\[code:prune\]: (.*)#L(\d+)\n", foot).groups()
    assert (tmp_path / path).read_text("utf-8").split("\n")[int(line) - 1].startswith("def prune(")
    page.write_text("[`gone`][code:gone]")
    with pytest.raises(LookupError, match="gone has 0 definitions"):
        with_fresh_links(page)
