"""Edge lists, CSV and TSV: one edge a row."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice

from edgecolor.base.errors import InputError
from edgecolor.formats.builder import Builder
from edgecolor.formats.records import Records
from edgecolor.formats.tables import declarations, spreadsheet
from edgecolor.formats.tables.edge_layout import find_layout, shape
from edgecolor.formats.tables.header import (
    Layout,
    adopt_commented_header,
    check_columns,
    check_header_fits,
    chosen_layout,
    is_number,
    named_ends,
    title_notes,
)
from edgecolor.formats.tables.lookalikes import refuse_lookalikes
from edgecolor.formats.tables.table import Row, Table
from edgecolor.formats.text.source import Source
from edgecolor.formats.wording import count, name, quote

_WHOLE_FLOAT = re.compile(r"\d+\.0*|\d(?:\.\d+)?[eE]\+\d\d")


def read(
    source: Source,
    format: str,
    header: bool | None,
    columns: Sequence[str] | None,
    separator: str | None,
) -> Records:
    table = Table(source.lines(), format, separator)
    if columns is None:
        if header is None:
            adopt_commented_header(table)
        layout = find_layout(table.sample, header)
        refuse_lookalikes(table, layout)
    else:
        check_columns(columns, 2, "--columns")
        layout = chosen_layout(table.sample, columns, header, "--columns")
    if columns is None or not all(map(str.isdigit, columns)):
        check_header_fits(table.sample, layout)
    rows = table.rows(layout.skip)
    if table.separator is None and columns is None:
        rows = _aligned(rows, table.sample[layout.skip :], layout)
    records = _records(rows, layout, two_sided=declarations.is_bipartite(table.comments))
    records.notes += title_notes(table.sample, layout) + table.notes()
    if columns is None:
        records.notes += _layout_notes(table, layout, records, header)
    if format == "edgelist" and separator is None:
        records.notes += _separator_notes(table, layout)
    records.notes += _count_notes(table, records) + _spelling_notes(records)
    return records


def _records(rows: Iterator[Row], layout: Layout, two_sided: bool) -> Records:
    builder = Builder()
    u, v = layout.columns
    last = max(u, v)
    header = layout.header[1] if layout.header else None
    repeated_headers = 0
    for number, cells in rows:
        if len(cells) <= last or not (cells[u] and cells[v]):
            raise InputError(
                f"line {number}: expected the two ends of an edge in columns {u + 1} and {v + 1}, "
                f"but found {quote(' | '.join(cells))}"
            )
        if cells == header:  # files joined end to end
            repeated_headers += 1
        elif two_sided:
            builder.add_edge(f"r{cells[u]}", f"c{cells[v]}", number)
        else:
            builder.add_edge(cells[u], cells[v], number)
    records = builder.records()
    if two_sided:
        records.two_sided = True
        records.notes.append(
            "its first comment says 'bip', so the columns are the two sides of a bipartite graph, "
            "named r1, r2, ... and c1, c2, ..."
        )
    for error in filter(builder.index.__contains__, spreadsheet.ERRORS):
        row = next(at for at, pair in enumerate(records.pairs) if builder.index[error] in pair)
        raise InputError(f"line {records.lines[row]}: {error} is a spreadsheet's error, not a name")
    if repeated_headers:
        records.notes.append(f"skipped {count(repeated_headers, 'repeat')} of the header")
    return records


def _aligned(rows: Iterator[Row], sample: list[Row], layout: Layout) -> Iterator[Row]:
    """Where spaces separate, a longer row may have a space in a name, which shifts its cells."""
    usual = max(2, min((len(cells) for _, cells in sample), default=0))
    if sample and all(_ends_in_dict(cells) for _, cells in sample):
        usual = 3
    for row in rows:
        number, cells = row
        if len(cells) > usual and _is_word(cells[2]) and not (usual == 2 and _is_dict(cells[2])):
            raise InputError(
                f"line {number}: {quote(' '.join(cells))} has more words than other rows, so a "
                "name may have a space in it; put such names in double quotes, or pass "
                f"--columns {layout.columns[0] + 1},{layout.columns[1] + 1} to ignore the rest"
            )
        yield row


def _is_word(cell: str) -> bool:
    return not is_number(cell) and cell.lower() not in ("nan", "inf", "-inf", "na", "none")


def _is_dict(cell: str) -> bool:
    return cell.startswith("{")


def _ends_in_dict(cells: list[str]) -> bool:
    return _is_dict(cells[-1])


def _layout_notes(table: Table, layout: Layout, records: Records, told: bool | None) -> list[str]:
    """Say what was assumed, wherever the file could have meant something else."""
    if layout.header:
        number, cells = layout.header
        if named_ends(cells, doubtful=False) or (told and len(cells) == 2):
            return []
        ends = " and ".join(name(cells[at]) for at in layout.columns if at < len(cells))
        return [
            f"line {number} was read as a header, with the ends of each edge under {ends} "
            "(--no-header reads it as an edge; --columns picks other columns)"
        ]
    if told is None and (doubt := _first_row_doubt(table, records)):
        return [f"line {records.lines[0]} was read as an edge; if it is {doubt}, pass --header"]
    widths = {len(cells) for _, cells in table.sample[layout.skip :] if not _ends_in_dict(cells)}
    if len(widths) > 1:
        return ["the rows differ in length; only the first two columns were read (see --columns)"]
    return []


def _separator_notes(table: Table, layout: Layout) -> list[str]:
    """Nothing but its commas says that `a b red,green` is not the edge from a to b."""
    names = [cells[0] for _, cells in table.sample[layout.skip :]]
    if table.separator and names and all(len(first.split()) > 2 for first in names):
        return [f"{quote(names[0])} was read as one name; if it is not, pass --separator space"]
    return []


def _first_row_doubt(table: Table, records: Records) -> str | None:
    if len(records.pairs) < 2:
        return None
    labels = [str(label) for label in records.labels[:1000]]
    u, v = (labels[end] for end in records.pairs[0])
    rest = islice(records.pairs, 1, None)
    if v == str(len(records.pairs) - 1) and re.fullmatch("[0-9]{1,18}", u):
        others = {str(records.labels[end]) for pair in rest for end in pair}
        fits = len(others) <= int(u) and all(
            re.fullmatch("[0-9]{1,18}", other) and int(other) <= int(u) for other in others
        )
        return "the numbers of vertices and edges" if fits else None
    if table.separator is None or {shape(u), shape(v)} & set(map(shape, labels[2:])):
        return None
    return "a header" if all(min(pair) > 1 for pair in rest) else None


def _count_notes(table: Table, records: Records) -> list[str]:
    """An edge list has no end mark, so all that can be said of truncation is said here."""
    declared, listed = declarations.edge_count(table.comments), len(records.pairs)
    if listed < declared:
        return [
            f"a comment declares {declared} edges and the file lists {listed}: it may be truncated"
        ]
    return [] if records.pairs else ["it lists no edges, and was read as the empty graph"]


def _spelling_notes(records: Records) -> list[str]:
    """Names stay as typed, but these are likely not what was meant."""
    first_spelling: dict[object, str] = {}
    for label in map(str, records.labels):
        if " # " in label:
            return [f"{quote(label)} was read as one name; a comment needs a line of its own"]
        other = first_spelling.setdefault(_likeness(label), label)
        if other != label:
            return [f"{other[:60]!a} and {label[:60]!a} look alike but are different vertices"]
    return []


def _likeness(label: str) -> object:
    plain = unicodedata.normalize("NFKC", label).replace("\u2019", "'")  # a curly apostrophe
    if len(plain) < 15 and (plain.isdecimal() or _WHOLE_FLOAT.fullmatch(plain)):
        return float(plain)
    return plain.casefold().rstrip(".") if len(plain) > 1 else plain
