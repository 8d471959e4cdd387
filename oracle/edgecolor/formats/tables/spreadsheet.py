"""What spreadsheets make of a cell: formulas, which no label may become, and error values."""

import re

_FORMULA = re.compile(r"(?!-[0-9]+\Z)(?:\s*[=+\-@]|[\t\r])")  # but -1 is only a number
ERRORS = ("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#ERROR!")


def is_formula(text: str) -> bool:
    return _FORMULA.match(text) is not None


def guard(text: str) -> str:
    """Put an apostrophe in front of a formula, and of whatever would read as a guarded one."""
    return "'" + text if is_formula(text.lstrip("'")) else text


def unguard(cell: str) -> str:
    """The inverse of `guard`."""
    return cell[1:] if cell.startswith("'") and is_formula(cell.lstrip("'")) else cell
