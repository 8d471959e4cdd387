"""What spreadsheets make of a cell: formulas, which no label may become, and error values."""

import re

_FORMULA = re.compile(r"(?!-[0-9]+\Z)(?:\s*[=+\-@＝＋－＠]|[\t\r])")  # but -1 is only a number
_RELEASED_BARE = re.compile(r"-\d[\w.:/+@-]*|\s*[＝＋－＠].*", re.DOTALL)  # by release 0.1.0
ERRORS = ("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#ERROR!")


def guard(text: str) -> str:
    """Put an apostrophe in front of a formula, and of whatever would read as a guarded one."""
    return "'" + text if _FORMULA.match(text.lstrip("'")) else text


def unguard(cell: str) -> str:
    """The inverse of `guard`."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell.lstrip("'")) else cell


def could_be_guarded(*cells: str) -> bool:
    """A bare formula shows that a file is not ours, so that its apostrophes belong to its names."""
    return all(map(_RELEASED_BARE.fullmatch, filter(_FORMULA.match, cells)))
