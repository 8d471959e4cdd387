"""The page on performance has a place for each table of the benchmark."""

import pytest

from tests.benchmarks.__main__ import SECTIONS
from tests.benchmarks.page import PAGE, markdown, with_table


@pytest.mark.parametrize("section", SECTIONS)
def test_the_page_has_the_table_with_its_heading(section):
    text, table = PAGE.read_text("utf-8"), markdown([next(SECTIONS[section]())])
    assert f"<!-- {section} -->\n\n{table}" in text
    assert f"<!-- {section} -->\n\n{table}\n" in with_table(text, section, table)


def test_a_table_with_no_place_is_refused():
    with pytest.raises(LookupError):
        with_table("<!-- other -->\n\n| a |\n", "calls", "| b |\n")
