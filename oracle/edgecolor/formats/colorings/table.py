"""Colorings as text or CSV: rows of `u v color`, or one color a line."""

import ast
import re
import warnings
from array import array
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings.listed import ListedColoring, color_of, in_edge_order
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.facts.vocabulary import named_color
from edgecolor.formats.tables.guesses import headers
from edgecolor.formats.tables.guesses.columns import coloring_columns
from edgecolor.formats.tables.spreadsheet import could_be_guarded
from edgecolor.formats.tables.table import Table
from edgecolor.formats.tables.told import checked, find_columns, in_comment, unclear
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.numbers import value_of
from edgecolor.formats.text.source import Lines, Source
from edgecolor.formats.version import ANY_TEXT_HEADING
from edgecolor.formats.wording import quote

_SAMPLE = 1000
_SEVERAL_VALUES = re.compile(r"[^\w .#+-]|\w\W++\w++\W++\w")


def read(source: Source, format: str, columns: Sequence[str] | None) -> Iterator[ListedColoring]:
    is_ours = ANY_TEXT_HEADING.match(source.head())
    for lines in _sections(source.rows()) if is_ours else [source.rows()]:
        yield _coloring(Table(lines, format), columns)


def _sections(lines: Lines) -> Iterator[Lines]:
    """In our text format, each coloring begins with a heading."""
    headings = 0

    def section(line: tuple[int, str]) -> int:
        nonlocal headings
        headings += ANY_TEXT_HEADING.match(line[1]) is not None
        return headings

    return (group for number, group in groupby(lines, section) if number)


def _coloring(table: Table, columns: Sequence[str] | None) -> ListedColoring:
    if columns is None and len(table.sample) == 1 and not table.titles:
        cells = table.sample[0][1]
        if len(cells) != 3 and all(map(str.isdigit, cells)):  # three are `u v color`, for now
            return ListedColoring(list(map(color_of, cells)))
    _settle_columns(table, columns)
    *keys, color = table.columns  # the keys are the two ends, the edge's number, or nothing
    named: list[tuple[str, str]] = []
    listed = ListedColoring([], lines=(lines := array("q")))
    for number, cells in table.rows() if columns else _guessed_rows(table):
        if keys and not (len(cells) > max(keys) and cells[keys[0]] and cells[keys[-1]]):
            raise InputError(
                f"line {number}: expected 'u v color', but found {quote(' | '.join(cells))}"
            )
        named += [(cells[keys[0]], cells[keys[-1]])] if keys else []
        listed.colors.append(_color("".join(cells[color : color + 1]), number))
        lines.append(number)
    if len(keys) == 2:
        numbers = [value_of(str(color)) is not None for color in listed.colors[:_SAMPLE]]
        has_units = not any(numbers[:1]) and any(numbers)
        listed.ends = named
        is_stated = columns or table.ours or named_color(table.names) is not None
        listed.may_start_with_color = table.columns == (0, 1, 2) and not is_stated
        listed.may_have_header = not table.ours and (has_units or not table.header)
        listed.guarded = bool(table.separator) and all(could_be_guarded(*pair) for pair in named)
    elif keys:
        listed = in_edge_order([edge for edge, _ in named], listed.colors)
    elif not table.header:
        _refuse_whole_rows(listed)
        listed.notes += _lone_word_notes(listed)
    listed.notes += [re.sub("; if [^;]*--separator.*", "", note) for note in table.notes]
    return listed


def _settle_columns(table: Table, columns: Sequence[str] | None) -> None:
    """The last column becomes the color. Before it come the two ends, an edge number or nothing."""
    option = "--coloring-columns"
    header, chosen = find_columns(table, checked(columns, 3, option), None, option)
    is_inferred = not (header or table.ours) and table.sample
    if is_inferred:
        header = in_comment(table) or headers.of_colors(table, chosen[:2])
    table.set_header(header)
    table.columns = chosen or coloring_columns(table.names, table.body)
    if header and not table.columns:
        raise unclear(header, f"the ends and the color; name them with {option}")
    if header and is_inferred and named_color(table.names) is None:
        table.notes.append(
            f"line {header[0]} was read as a header, with the colors in column "
            f"{table.columns[-1] + 1} ({option} picks other columns)"
        )


def _guessed_rows(table: Table) -> Iterator[Row]:
    if len(table.columns) == 3 and not table.header and set(map(len, table.body)) == {2}:
        raise InputError(
            f"line {table.sample[0][0]}: expected 'u v color' or one color a line, but "
            "every row has two cells; is this the graph and not its coloring?"
        )
    width = len(table.names or table.columns)
    for number, cells in table.rows_noting_other_columns("--coloring-columns picks others"):
        if any(cells[width:]):
            raise InputError(
                f"line {number}: {quote(' | '.join(cells))} has more than {width} cells, so it is "
                "unclear which is the color; quote names that have spaces, or pass "
                "--coloring-columns"
            )
        yield number, cells


def _refuse_whole_rows(listed: ListedColoring) -> None:
    """Rows such as `(1, 2, 5)` or `1-2:5` all differ, so as colors they would never clash."""
    all_differ = len(set(listed.colors)) == len(listed.colors)
    for at, color in enumerate(listed.colors if all_differ else ()):
        if isinstance(color, str) and _SEVERAL_VALUES.search(color):
            raise InputError(
                f"{listed.place(at)}: {quote(color)} may be a whole row and not one color; "
                "write 'u v color' rows, or put the header 'color' above a list of colors"
            )


def _lone_word_notes(listed: ListedColoring) -> list[str]:
    """A header in an unknown language would make up for a missing color."""
    first, *rest = listed.colors or [None]
    if not str(first).isalpha() or first in (None, *rest) or len(set(rest)) == len(rest):
        return []
    return [
        f"{quote(str(first))} on {listed.place(0)} was read as a color, which no other edge has"
    ]


def _color(cell: str, line: int) -> Hashable:
    """The cell may be the dict that NetworkX writes, which is parsed and never evaluated."""
    if not cell.startswith("{"):
        return color_of(cell)
    try:
        with warnings.catch_warnings(action="ignore"):  # of a stray backslash
            parsed = ast.parse(cell, mode="eval").body
        if isinstance(parsed, ast.Dict):
            entries = by_key([*zip(map(_text, parsed.keys), parsed.values, strict=True)][::-1])
            return color_of(_text(entries.get("color", entries.get("colour"))))
    except (SyntaxError, ValueError, RecursionError, MemoryError):  # the last two are depth limits
        pass
    raise InputError(f"line {line}: {quote(cell)} is not a dict that Python can parse")


def _text(node: ast.expr | None) -> str:
    match node:
        case None:
            return ""
        case ast.Constant(value):
            return str(value)
        case ast.Call(ast.Attribute(ast.Name("np")), [value]):  # NumPy 2 writes np.int64(1)
            return _text(value)
    return ast.unparse(node)
