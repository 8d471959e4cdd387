"""Edge lists, CSV and TSV: one edge a row."""

import re
from collections.abc import Iterator

from edgecolor.base.errors import InputError
from edgecolor.formats.records import Builder, OtherColumns, Records
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses.headers import first_edge_could_be, words_among_numbers
from edgecolor.formats.tables.layout import TableOptions, settle_edges
from edgecolor.formats.tables.table import Table
from edgecolor.formats.text.names import spelling_notes
from edgecolor.formats.text.numbers import is_number, multiplicity
from edgecolor.formats.wording import quote

# What KONECT and SNAP declare in their comments: `% bip`, `# Nodes: n Edges: m` and `% m n n`.
_BIPARTITE = re.compile(r"%\s*bip\s+\w+\s*")
_EDGE_COUNT = re.compile(
    r"#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,18})|%\s*(\d{1,18})\s+\d+\s+\d+\s*\Z", re.ASCII
)


def read(table: Table, told: TableOptions, keep_columns: bool) -> Records:
    settle_edges(table, told)
    keeps = keep_columns and table.separator is not None
    if told.columns or (keeps and table.header):
        rows = table.rows()
    else:
        advice = "--columns picks the ends; --multiplicity and --matrix read counts"
        rows = table.rows_noting_other_columns(advice)
    if table.separator is None and not told.columns:
        rows = _aligned(rows, table)
    two_sided = _BIPARTITE.fullmatch(next(iter(table.comments.values()), "")) is not None
    records = _records(rows, table, two_sided, keeps)
    records.notes += table.notes + spelling_notes(records.labels, "vertices")
    records.notes += _count_notes(table, len(records.pairs))
    if told.header is None and not table.header and (doubt := first_edge_could_be(records)):
        line = records.lines[0]
        records.notes.append(f"line {line} was read as an edge; if it is {doubt}, pass --header")
    elif odd := words_among_numbers(records):
        records.notes.append(f"line {odd} has words among rows of numbers, but is read as an edge")
    return records


def _records(rows: Iterator[Row], table: Table, two_sided: bool, keeps: bool) -> Records:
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
        ends = (f"r{cells[u]}", f"c{cells[v]}") if two_sided else (cells[u], cells[v])
        if counted:
            builder.add_edges(*ends, number, multiplicity("".join(cells[counted[0] :][:1]), number))
        else:
            builder.add_edge(*ends, number)
        if keeps:
            kept += [cells] * (len(builder.pairs) - len(kept))
    records = builder.records()
    records.parallel, records.two_sided = bool(counted), two_sided
    records.other_columns = OtherColumns.of(table.names, kept, but=table.columns)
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


def _count_notes(table: Table, listed: int) -> list[str]:
    """An edge list has no end mark, so all that can be said of truncation is said here."""
    found = next(filter(None, map(_EDGE_COUNT.match, table.comments.values())), None)
    if found and listed < (declared := int(found[1] or found[2])):
        return [
            f"a comment declares {declared} edges and the file lists {listed}: it may be truncated"
        ]
    return [] if listed else ["it lists no edges, and was read as the empty graph"]
