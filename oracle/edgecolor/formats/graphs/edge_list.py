"""Edge lists, CSV and TSV: one edge a row."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from edgecolor.base.errors import InputError
from edgecolor.formats.graphs.sides import with_sides_apart
from edgecolor.formats.questions import Readings, question
from edgecolor.formats.records import Builder, OtherColumns, Records
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.layout import Layout, TableOptions, edge_layouts
from edgecolor.formats.tables.table import Table
from edgecolor.formats.text.names import spelling_notes
from edgecolor.formats.text.numbers import is_number, multiplicity, whole_number
from edgecolor.formats.wording import quote

_MOST_SAVED = 10**6  # vertices; of more, the isolated ones are left out

# What KONECT and SNAP declare in their comments: `% bip`, `# Nodes: n Edges: m` and `% m n n`.
_BIPARTITE = re.compile(r"%\s*bip\b")
_EDGE_COUNT = re.compile(
    r"#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,18})|%\s*(\d{1,18})\s+\d+\s+\d+\s*\Z", re.ASCII
)


def read(
    table: Table, told: TableOptions, keep_columns: bool, every_way: bool
) -> Readings[Records]:
    """The one reading or a question; `every_way` gives all that are plausible and well formed."""
    layouts = edge_layouts(table, replace(told, is_two_sided=told.is_two_sided or _says_bip(table)))
    if not (layouts.is_settled or every_way):
        outcomes = {options: each.preview(table) for options, each in layouts.by_options.items()}
        raise InputError(question(layouts.doubt, outcomes))
    (chosen, first), *others = layouts.by_options.items()
    if not every_way:
        return Readings({chosen: _read(table, first, told, keep_columns)})
    rivals = dict(_well_formed(table, others, told))
    remote = _well_formed(table.spare(), layouts.remote, told) if table.is_small else ()
    readings = {chosen: _read(table, first, told, keep_columns), **rivals}
    return Readings(readings, layouts.doubt, layouts.is_settled, remote)


def _well_formed(
    table: Table, layouts: Iterable[tuple[str, Layout]], told: TableOptions
) -> Iterator[tuple[str, Records]]:
    for options, layout in layouts:
        with suppress(InputError):
            yield options, _read(table.spare(), layout, told, keep_columns=False)


def _read(table: Table, layout: Layout, told: TableOptions, keep_columns: bool) -> Records:
    table.set_header(layout.header)
    table.columns = layout.columns
    table.notes += layout.notes
    keeps = keep_columns and table.separator is not None
    if told.columns or keeps:
        rows = table.rows()
    else:
        advice = "--columns picks the ends; --multiplicity and --matrix read counts"
        rows = table.rows_noting_other_columns(advice)
    if table.separator is None and not told.columns:
        rows = _aligned(rows, table)
    records = _records(rows, table, keeps)
    if told.is_saved and table.names and (n := whole_number(table.names[0], "n")) <= _MOST_SAVED:
        records.labels = list(dict.fromkeys([*records.labels, *map(str, range(n))]))
    if records.other_columns.names and not (told.columns or layout.header or layout.notes):
        records.notes.append("columns 1 and 2 were read as the ends (see --columns)")
    records.notes += table.notes + spelling_notes(records.labels, "vertices")
    records.notes += _count_notes(table, len(records.pairs)) + _stray_words(records)
    return with_sides_apart(records, always=True) if _says_bip(table) else records


def _says_bip(table: Table) -> bool:
    return _BIPARTITE.match(next(iter(table.comments.values()), "")) is not None


def _records(rows: Iterator[Row], table: Table, keeps: bool) -> Records:
    builder = Builder()
    u, v, *counted = table.columns
    last = max(u, v)
    kept: list[list[str]] = []
    for number, cells in rows:
        if len(cells) <= last or not (cells[u] and cells[v]):
            raise InputError(
                f"line {number}: expected the two ends of an edge in columns {u + 1} and {v + 1}, "
                f"but found {quote(' | '.join(cells))}"
            )
        ends = cells[u], cells[v]
        if counted:
            builder.add_edges(*ends, number, multiplicity("".join(cells[counted[0] :][:1]), number))
        else:
            builder.add_edge(*ends, number)
        if keeps:
            kept += [cells] * (len(builder.pairs) - len(kept))
    records = builder.records()
    records.parallel = bool(counted)
    records.other_columns = OtherColumns.of(table.names, kept, but=table.columns)
    for error in filter(builder.index.__contains__, spreadsheet.ERRORS):
        for line, pair in zip(records.lines, records.pairs, strict=True):
            if builder.index[error] in pair:
                raise InputError(f"line {line}: {error} is a spreadsheet's error, not a name")
    return records


def _aligned(rows: Iterator[Row], table: Table) -> Iterator[Row]:
    """Where spaces separate, a longer row may have a space in a name, which shifts its cells."""
    usual = max(2, min(map(len, table.body), default=0))
    if table.body and all(cells[-1].startswith("{") for cells in table.body):
        usual = 3
    for row in rows:
        number, cells = row
        if len(cells) > usual and not is_number(cells[2]) and (usual, cells[2][:1]) != (2, "{"):
            raise InputError(
                f"line {number}: {quote(' '.join(cells))} has more words than other rows, so a "
                "name may have a space in it; put such names in double quotes, or pass "
                f"--columns {table.columns[0] + 1},{table.columns[1] + 1} to ignore the rest"
            )
        yield row


def _stray_words(records: Records) -> list[str]:
    """A row of words may be a remark or a second header, if no number touches it."""
    words = {at for at, label in enumerate(records.labels) if not is_number(str(label))}
    rows = [at for at, pair in enumerate(records.pairs) if not words.isdisjoint(pair)]
    if 0 < len(rows) < len(records.pairs) and all(words >= {*records.pairs[at]} for at in rows):
        line = records.lines[rows[0]]
        return [f"line {line} has words among rows of numbers, but is read as an edge"]
    return []


def _count_notes(table: Table, listed: int) -> list[str]:
    """An edge list has no end mark, so all that can be said of truncation is said here."""
    found = next(filter(None, map(_EDGE_COUNT.match, table.comments.values())), None)
    if found and listed < (declared := int(found[1] or found[2])):
        return [
            f"a comment declares {declared} edges and the file lists {listed}: it may be truncated"
        ]
    return [] if listed else ["it lists no edges, and was read as the empty graph"]
