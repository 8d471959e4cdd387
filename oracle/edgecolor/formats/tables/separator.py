"""Telling what separates the cells of a table."""

import re

SEPARATORS = {"space": None, "tab": "\t", "comma": ",", "semicolon": ";", "bar": "|"}

# A decimal comma or a comma in a name is likelier than a semicolon or a tab in one.
_CANDIDATES = "\t;,|"
_QUOTED_OR_COMMENT = re.compile(
    r'(?<![^\s,;|])(")(?:[^"]|"")*+"|(?<![^\r\n])[ \t]*+(?:#|%|//)[^\r\n]*'
)
_TUPLE = re.compile(r"\([^()\n]*+\)")
_DICT = re.compile(r"""\{['"q}][^\r\n]*""")
_PADDING = re.compile(r"(?<=[,;|])[ \t]++(?=\S)")
_NUMBERS = re.compile(r"[-+.\d]++(?:\s++[-+.\d]++)++")
# Two names, then what is no part of a name: a number, a comment, a list or a setting.
_EDGE_AND_MORE = re.compile(r"\s*+\S++\s++\S++\s++(?:-?\d++\Z|[#\[]|\w++=)")


def find_separator(text: str, format: str) -> str | None:
    """The separator of the rows in this text, or `None` for runs of white space."""
    text = _QUOTED_OR_COMMENT.sub(lambda found: "q" if found[1] else "", text)
    text = _DICT.sub("{}", _TUPLE.sub("t", text))
    plain = [line for line in re.split(r"[\r\n]", text) if line.strip(" \t,;")]
    plain = [_PADDING.sub("", line) for line in plain]
    candidates = sorted(_CANDIDATES, key=lambda mark: -sum(mark in line for line in plain))
    for mark in candidates:
        if _separates(mark, plain, named=format in ("csv", "tsv")):
            return mark
    return None


def _separates(mark: str, lines: list[str], named: bool) -> bool:
    """`named` says that the file is called CSV or TSV, so that spaces are the last resort."""
    marked = [line for line in lines if mark in line]
    if not marked or (2 * len(marked) <= len(lines) and mark not in lines[-1]):
        return False
    if named:
        return True
    rows = [[cell.strip() for cell in line.split(mark)] for line in marked]
    if all(any(map(_NUMBERS.fullmatch, row[:2])) for row in rows):  # 1 2 0,5
        return False
    if mark == "\t" and all(len(row) == 2 and row[1].endswith(" {}") for row in rows):
        return False
    if mark == "\t" and all(" " not in cell for row in rows for cell in row):
        # Tabs that only line the columns up, or are mixed with spaces, are white space.
        return len({len(row) for row in rows}) == 1 and len(marked) == len(lines)
    if 2 * len(marked) <= len(lines) and all(len(line.split()) > 1 for line in lines):
        return False  # a comma in the odd name or weight of a file that spaces separate
    return not all(_EDGE_AND_MORE.match(row[0]) for row in rows)
