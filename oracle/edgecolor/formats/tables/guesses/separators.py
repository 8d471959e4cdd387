"""What separates the cells?"""

import re

from edgecolor.formats.tables.cells import SEPARATORS
from edgecolor.formats.tables.facts.looks import kind
from edgecolor.formats.tables.facts.vocabulary import named_ends
from edgecolor.formats.wording import quote

_MARKS = "\t;,|"  # a decimal comma or a comma in a name is likelier than a semicolon in one
_NAMES = {mark: name for name, mark in SEPARATORS.items()}
_QUOTED_OR_COMMENT = re.compile(
    r'(?<![^\s,;|])(")(?:[^"]|"")*+"|(?<![^\r\n])[ \t]*+(?:#|%|//)[^\r\n]*'
)
_TUPLE = re.compile(r"\([^()\n]*+\)")
_DICT = re.compile(r"""\{['"q}][^\r\n]*""")
_PADDING = re.compile(r"(?<=[,;|]) ++(?=\S)")
_NUMBERS = re.compile(r"[-+.\d]++(?:\s++[-+.\d]++)++")
# Two names, then what is no part of a name: a number, a comment, a list or a setting.
_EDGE_AND_MORE = re.compile(r"\s*+\S++\s++\S++\s++(?:-?\d++\Z|[#\[]|\w++=)")


def separator(text: str, format: str, notes: list[str]) -> str | None:
    """The mark between the names of the ends, or that on the most lines; `None` for spaces.

    Of two marks on as many lines, it is the one that keeps the other out of the first two cells.
    """
    top = re.split(r"[\r\n]", text, maxsplit=1)[0]
    text = _QUOTED_OR_COMMENT.sub(lambda found: "q" if found[1] else "", text)
    lines = re.split(r"[\r\n]", _DICT.sub("{}", text))
    lines = [_TUPLE.sub("t", line) for line in lines if line.strip(" \t,;")]
    lines = [_PADDING.sub("", re.sub(r"(?<=,)\t++(?=\S)", "", line)) for line in lines]
    named = format in ("csv", "tsv")
    for mark in _MARKS if named else _MARKS[1:]:  # elsewhere, tabs may only line the columns up
        if not top.startswith(("#", "%", "/")) and named_ends(top.split(mark), doubtful=False):
            return mark
    seen = {mark: sum(mark in line for line in lines) for mark in _MARKS}
    fitting = [mark for mark in _MARKS if _separates(mark, lines, named)]
    rivals = [mark for mark in fitting if seen[mark] == max(map(seen.__getitem__, fitting))]
    if not rivals:
        return None

    def rank(mark: str) -> tuple[bool, ...]:
        ends = "".join(cell for line in lines for cell in line.split(mark)[:2])
        is_own = mark == {"tsv": "\t", "csv": ","}.get(format)
        is_prose = mark == "," and not re.search(r",\S", text)
        is_clean = not any(other in ends for other in rivals)
        makes_pairs = all(line.count(mark) == 1 for line in lines)
        return is_own and mark == "\t", is_clean, not is_prose, is_own and makes_pairs

    best = max(rivals, key=rank)
    firsts = [line.split(best)[0] for line in lines]
    if other := next((mark for mark in rivals if mark != best), None):
        notes.append(
            f"its cells were split at each {_NAMES[best]}; "
            f"if that is wrong, pass --separator {_NAMES[other]}"
        )
    elif format == "edgelist" and all(len(first.split()) > 2 for first in firsts):
        notes.append(
            f"{quote(firsts[0])} was read as one name; if it is not, pass --separator space"
        )
    return best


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
    return not all(_EDGE_AND_MORE.match(row[0]) and kind(row[0]) != "date" for row in rows)
