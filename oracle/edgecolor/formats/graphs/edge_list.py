"""Edge lists, CSV and TSV: one edge a row."""

import re
from collections.abc import Iterator

from edgecolor.base.errors import InputError
from edgecolor.formats.graphs.numbered import multiplicity
from edgecolor.formats.records import Builder, OtherColumns, Records
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses.headers import is_number
from edgecolor.formats.tables.guesses.lookalikes import first_edge_could_be
from edgecolor.formats.tables.layout import TableOptions, edge_layout, noting_unread_columns
from edgecolor.formats.tables.table import Layout, Table
from edgecolor.formats.text.names import spelling_notes
from edgecolor.formats.wording import quote

# What KONECT and SNAP declare in their comments: `% bip`, `# Nodes: n Edges: m` and `% m n n`.
_BIPARTITE = re.compile(r"%\s*bip\s+\w+\s*")
_EDGE_COUNT = re.compile(
    r"#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,18})|%\s*(\d{1,18})\s+\d+\s+\d+\s*\Z", re.ASCII
)


def read(table: Table, told: TableOptions, keep_columns: bool) -> Records:
    layout = edge_layout(table, told)
    keeps = keep_columns and table.separator is not None
    if told.columns or keeps:
        rows = table.rows(layout)
    else:
        advice = "--columns picks the ends; --multiplicity and --matrix read counts"
        rows = noting_unread_columns(table, layout, advice)
    if table.separator is None and not told.columns:
        rows = _aligned(rows, table.body(layout), layout)
    two_sided = _BIPARTITE.fullmatch(next(iter(table.comments.values()), "")) is not None
    records = _records(rows, layout, two_sided, keeps)
    records.notes += table.notes + spelling_notes(records.labels, "vertices")
    records.notes += _count_notes(table, len(records.pairs))
    if told.header is None and not layout.header and (doubt := first_edge_could_be(records)):
        line = records.lines[0]
        records.notes.append(f"line {line} was read as an edge; if it is {doubt}, pass --header")
    return records


def _records(rows: Iterator[Row], layout: Layout, two_sided: bool, keeps: bool) -> Records:
    builder = Builder()
    u, v, *counted = layout.columns
    last = max(u, v)
    kept: list[list[str]] = []
    for number, cells in rows:
        if len(cells) <= last or not (cells[u] and cells[v]):
            raise InputError(
                f"line {number}: expected the two ends of an edge in columns {u + 1} and {v + 1}, "
                f"but found {quote(' | '.join(cells))}"
            )
        ends = (f"r{cells[u]}", f"c{cells[v]}") if two_sided else (cells[u], cells[v])
        if counted:
            builder.add_edges(*ends, number, multiplicity("".join(cells[counted[0] :][:1]), number))
        else:
            builder.add_edge(*ends, number)
        if keeps:
            kept += [cells] * (len(builder.pairs) - len(kept))
    records = builder.records()
    records.parallel, records.two_sided = bool(counted), two_sided
    records.other_columns = OtherColumns.of(layout.names, kept, but=layout.columns)
    if two_sided:
        records.notes.append(
            "its first comment says 'bip', so the columns are the two sides of a bipartite graph, "
            "named r1, r2, ... and c1, c2, ..."
        )
    for error in filter(builder.index.__contains__, spreadsheet.ERRORS):
        for line, pair in zip(records.lines, records.pairs, strict=True):
            if builder.index[error] in pair:
                raise InputError(f"line {line}: {error} is a spreadsheet's error, not a name")
    return records


def _aligned(rows: Iterator[Row], body: list[list[str]], layout: Layout) -> Iterator[Row]:
    """Where spaces separate, a longer row may have a space in a name, which shifts its cells."""
    usual = max(2, min(map(len, body), default=0))
    if body and all(cells[-1].startswith("{") for cells in body):
        usual = 3
    for row in rows:
        number, cells = row
        if len(cells) > usual and not is_number(cells[2]) and (usual, cells[2][:1]) != (2, "{"):
            raise InputError(
                f"line {number}: {quote(' '.join(cells))} has more words than other rows, so a "
                "name may have a space in it; put such names in double quotes, or pass "
                f"--columns {layout.columns[0] + 1},{layout.columns[1] + 1} to ignore the rest"
            )
        yield row


def _count_notes(table: Table, listed: int) -> list[str]:
    """An edge list has no end mark, so all that can be said of truncation is said here."""
    found = next(filter(None, map(_EDGE_COUNT.match, table.comments.values())), None)
    if found and listed < (declared := int(found[1] or found[2])):
        return [
            f"a comment declares {declared} edges and the file lists {listed}: it may be truncated"
        ]
    return [] if listed else ["it lists no edges, and was read as the empty graph"]
