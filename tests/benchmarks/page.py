"""Puts a table into the page on performance, below the comment that names its section."""

import re
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"


def markdown(rows):
    heading, *body = rows
    return "".join(f"| {' | '.join(row)} |\n" for row in (heading, ["---"] * len(heading), *body))


def with_table(text, section, table):
    old = re.search(rf"<!-- {section} -->\n\n((?:\|.*\n)+)", text)
    if old is None:
        raise LookupError(f"{PAGE.name} has no table of {section}")
    return text[: old.start(1)] + table + text[old.end(1) :]
