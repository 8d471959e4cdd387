"""The ways to read a table as edges. An option is obeyed, and nothing is then inferred."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, product

from edgecolor.base.errors import InputError
from edgecolor.formats.questions import Readings, first_edges
from edgecolor.formats.tables.cells import Row, column, is_dict
from edgecolor.formats.tables.facts.column import Column
from edgecolor.formats.tables.facts.vocabulary import is_never_an_end, named_ends, role
from edgecolor.formats.tables.guesses import headers, lookalikes
from edgecolor.formats.tables.guesses.columns import possible_ends
from edgecolor.formats.tables.guesses.headers import Evidence
from edgecolor.formats.tables.table import Table
from edgecolor.formats.tables.told import (
    checked,
    distinct,
    find_columns,
    in_comment,
    unclear,
    when_told,
)
from edgecolor.formats.text.numbers import is_number
from edgecolor.formats.wording import name

_MOST_READINGS = 6  # for each answer about the header


@dataclass(frozen=True)
class TableOptions:
    """What the user said about a table. `None` leaves a question to the evidence."""

    header: bool | None = None
    columns: Sequence[str] | None = None
    separator: str | None = None
    multiplicity: str | None = None
    is_edge_list: bool = False
    is_two_sided: bool = False
    is_saved: bool = False  # by `conform`: its header is `n m`, and its vertices count from 0


@dataclass(frozen=True)
class Layout:
    """One way to read an edge list. The columns are the ends, and then perhaps the multiplicity."""

    header: Row | None
    columns: tuple[int, ...]
    notes: Sequence[str] = ()

    def preview(self, table: Table) -> str:
        rows = table.below(self.header)
        return first_edges(zip(*(column(rows, at) for at in self.columns[:2]), strict=True))


def edge_layouts(table: Table, told: TableOptions) -> Readings[Layout]:
    """Every plausible way to read the table as a list of edges."""
    ends = checked(told.columns, 2, "--columns")
    counts = [] if told.multiplicity is None else [told.multiplicity]
    option = " and ".join(["--columns"] * bool(ends) + ["--multiplicity"] * bool(counts))
    named, given = find_columns(table, [*ends, *counts], told.header, option)
    if table.ours and not given and not told.header:
        return Readings({"": Layout(None, (0, 1))})
    tops = Readings({"": named}) if named else _headers(table, told.header, given[: len(ends)])
    names = tops.first[1] if tops.first else []
    if not (given or told.is_edge_list or told.is_two_sided or named_ends(names, doubtful=False)):
        lookalikes.refuse_other_kinds([cells for _, cells in table.sample], not table.separator)
    pairs, is_clear = _ends(table, tops.first, told, given)
    if tops.first and (named or not ends):
        _check_header(tops.first, table.below(tops.first), pairs[0], bool(ends) or not is_clear)
    if tops.first and not is_clear:  # the header has its evidence, so ask only about the columns
        tops = Readings(dict(islice(tops.by_options.items(), 1)))
    layouts: dict[str, Layout] = {}
    for flag, top in tops.by_options.items():
        choices = pairs if top == tops.first else _ends(table, top, told, given)[0]
        for u, v in choices[:_MOST_READINGS]:
            is_plain = len(choices) == 1 and (ends or (u, v) == (0, 1))
            notes = _header_notes(table, top, (u, v), told) if top and not (named and ends) else []
            if not (top or is_plain):
                notes.append(f"columns {u + 1} and {v + 1} were read as the ends (see --columns)")
            if not top and tops.doubt and tops.is_settled:
                notes.append(f"{tops.doubt}; it was read as an edge, unless you pass --header")
            options = flag if is_plain else f"{flag} --columns {u + 1},{v + 1}".strip()
            layouts[options] = Layout(top, distinct((u, v, *given[len(ends) :]), option), notes)
    doubts = [tops.doubt, "several pairs of columns could be the ends" * (len(pairs) > 1)]
    doubt = ", and ".join(filter(None, doubts))
    is_stated = given or (tops.first and named_ends(names, doubtful=False))
    either = {**tops.by_options, **({"--no-header": None} if told.header is None else {})}
    remote = () if is_stated else _any_columns(table, either)
    return Readings(layouts, doubt, tops.is_settled and is_clear, remote)


def _any_columns(table: Table, tops: Mapping[str, Row | None]) -> Iterator[tuple[str, Layout]]:
    width = min(_MOST_READINGS, len(table.sample[0][1])) if table.sample else 0
    for (flag, top), (u, v) in product(tops.items(), combinations(range(width), 2)):
        yield f"{flag} --columns {u + 1},{v + 1}".strip(), Layout(top, (u, v))


def _ends(
    table: Table, header: Row | None, told: TableOptions, given: Sequence[int]
) -> tuple[list[tuple[int, int]], bool]:
    if told.columns:
        return [(given[0], given[1])], True
    body = table.below(header)
    pairs, is_clear = possible_ends(header[1] if header else [], body, given)
    if told.is_two_sided and not header and body and all(map(is_number, body[0])):
        return pairs[:1], True  # only loops could have spoken against them
    return pairs, is_clear


def _headers(table: Table, told: bool | None, ends: Sequence[int]) -> Readings[Row | None]:
    if told is False or not table.sample:
        return Readings({"": None})
    if comment := in_comment(table):
        return Readings({"": comment})
    if told:
        return Readings({"": when_told(table)})
    row, evidence = headers.find(table, ends)
    meaning = "a header"
    if (sizes := headers.gives_sizes(table)) is not Evidence.AGAINST:
        evidence, meaning = sizes, "the numbers of vertices and edges"
    edge, header = {"--no-header": None}, {"--header": row}
    doubt = f"line {row[0]} could be an edge or {meaning}"
    match evidence:
        case Evidence.PLAIN:
            return Readings(header)
        case Evidence.SHAPE:
            return Readings(header | edge, doubt)
        case Evidence.AGAINST:
            return Readings(edge, doubt if _is_worth_a_note(table) else "")
    return Readings(edge | header, doubt, is_settled=evidence is Evidence.NONE)


def _is_worth_a_note(table: Table) -> bool:
    """Whether a first row that looks like data has a known name, or two that never recur."""
    top, *rows = (cells for _, cells in table.sample)
    is_numbered = all(is_number(cell) for cells in (top, *rows[:1]) for cell in cells[:2])
    if not rows or is_numbered or is_dict(top[-1]):
        return all(map(role, top))
    is_isolated = all(set(top[:2]).isdisjoint(cells) for cells in rows)
    if is_isolated or named_ends(top, doubtful=True):
        return True
    return any(Column(at, top, rows).has_known_name() for at in (0, 1))


def _check_header(header: Row, body: list[list[str]], ends: Sequence[int], is_chosen: bool) -> None:
    """Refuse a header that speaks against these ends, or that is shifted against the rows."""
    line, names = header
    if not is_chosen and any(is_never_an_end(names[at]) for at in ends if names[at:]):
        raise unclear(header, "the ends of an edge; name them with --columns")
    if not body or len({cells[0] for cells in body}) < len(body) or all(map(str.isdigit, names)):
        return
    # R and pandas print row numbers with no name over them.
    if all(len(cells) == len(names) + 1 and cells[0].isdigit() and cells[-1] for cells in body):
        u, v = ends if is_chosen else named_ends(names, doubtful=True) or (0, 1)
        raise InputError(
            f"line {line}: the header is one name short; if the rows begin with their own "
            f"numbers, pass --header --columns {u + 2},{v + 2}, or else --header --columns "
            f"{u + 1},{v + 1}"
        )


def _header_notes(table: Table, header: Row, ends: Sequence[int], told: TableOptions) -> list[str]:
    """Say what was assumed, wherever the file could have meant something else."""
    (line, names), body = header, table.below(header)
    read = [names[at] for at in ends if at < len(names)]
    under = f"the ends of each edge under {' and '.join(map(name, read))}"
    if told.header and told.columns:
        mistakable = set(told.columns) <= set(names) and list(told.columns) != read
        return [f"--columns counts from 1, so it found {under}"] if mistakable else []
    is_clear = named_ends(names, doubtful=False) == ends and not any(map(is_number, names))
    recurs = any(set(read) & set(cells) for cells in body if cells != names)
    if told.header and not table.comment_above():  # which the user may have meant
        is_clear, recurs = is_clear or len(names) == 2, False
    if not told.header and headers.gives_sizes(table) is not Evidence.AGAINST:
        under = "the numbers of vertices and edges"
    notes = []
    if recurs or not is_clear:
        notes.append(
            f"line {line} was read as a header, with {under} "
            "(--no-header reads it as an edge; --columns picks other columns)"
        )
    if body[1:] and headers.weigh(body[0], body[1:], ends, is_csv=False) is Evidence.PLAIN:
        notes.append("the row below the header may hold units, but was read as an edge")
    return notes
