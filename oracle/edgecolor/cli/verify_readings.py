"""Where a file has several plausible readings, `verify` gives only a verdict that all share."""

from collections.abc import Callable
from dataclasses import replace
from itertools import product

from edgecolor.base.errors import InputError
from edgecolor.cli.verify_report import Report
from edgecolor.formats import ListedColoring, ReadGraph, match_coloring
from edgecolor.formats.colorings.listed import with_color_first
from edgecolor.formats.questions import Readings, first_edges, question
from edgecolor.formats.wording import count

__all__ = ["settled_report"]

_Judge = Callable[[ReadGraph, ListedColoring], Report]


def settled_report(
    judge: _Judge, graphs: Readings[ReadGraph], colorings: Readings[ListedColoring]
) -> Report:
    """The report on the likeliest reading, or a question if another would reverse it."""
    likeliest = None
    if graphs.is_settled and colorings.is_settled:
        likeliest = _attempt(judge, graphs.first, colorings.first)
        if isinstance(likeliest, Report) and likeliest.ok:  # the two files bear each other out
            return likeliest
    graphs, colorings = _with_other_columns(graphs, colorings)
    reads = _not_refuted(graphs, colorings)
    outcomes: dict[str, Report | InputError] = {}
    for (chosen, read), (more, listed) in product(reads.items(), colorings.by_options.items()):
        options = f"{chosen * (len(reads) > 1)} {more}".strip()
        outcomes[options] = (not outcomes and likeliest) or _attempt(judge, read, listed)
    first = next(iter(outcomes.values()))
    if len({isinstance(outcome, Report) and outcome.ok for outcome in outcomes.values()}) > 1:
        doubts = [f"in {graphs.first.source} {graphs.doubt}" * (len(reads) > 1), colorings.doubt]
        doubt = f"the verdict is open, since {', and '.join(filter(None, doubts))}"
        raise InputError(question(doubt, {k: _outcome(each) for k, each in outcomes.items()}))
    if isinstance(first, InputError):
        raise first
    if graphs.is_settled:
        return first
    how = "the coloring fits it" if len(reads) == 1 else "the verdict is the same either way"
    note = f"{graphs.doubt}; it was read as with {next(iter(reads))}, and {how}"
    return replace(first, read=replace(first.read, notes=[note, *first.read.notes]))


def _attempt(judge: _Judge, read: ReadGraph, listed: ListedColoring) -> Report | InputError:
    try:
        return judge(read, listed)
    except InputError as error:
        return error


def _strangers(read: ReadGraph, listed: ListedColoring) -> int:
    """How many rows of the coloring are for no edge of the graph."""
    if listed.ends is None:
        return max(0, len(listed.colors) - len(read.records))
    return sum(fault.rule == "unknown-edge" for fault in match_coloring(read, listed).mismatches)


def _not_refuted(
    graphs: Readings[ReadGraph], colorings: Readings[ListedColoring]
) -> dict[str, ReadGraph]:
    """A coloring refutes a reading by edges that it names, and never by those that it omits."""
    if len(graphs.by_options) == 1:
        return dict(graphs.by_options)
    counts = {
        options: min(_strangers(read, listed) for listed in colorings.by_options.values())
        for options, read in graphs.by_options.items()
    }
    return {
        options: read
        for options, read in graphs.by_options.items()
        if counts[options] == min(counts.values()) or (graphs.is_settled and read is graphs.first)
    }


def _with_other_columns(
    graphs: Readings[ReadGraph], colorings: Readings[ListedColoring]
) -> tuple[Readings[ReadGraph], Readings[ListedColoring]]:
    """If the coloring names edges that every reading lacks, add the readings that have them."""
    listed = colorings.first
    if listed.ends is None or not all(_strangers(r, listed) for r in graphs.by_options.values()):
        return graphs, colorings
    reads = dict(graphs.by_options)
    known = [read.graph for read in reads.values()]
    remote = {options: read for options, read in graphs.remote if read.graph not in known}
    lists = [listed, with_color_first(listed)] if listed.may_start_with_color else [listed]
    for (options, read), each in product((remote | reads).items(), lists):
        if _strangers(read, each):
            continue
        if options not in reads:
            reads[options] = read
            graphs = replace(graphs, by_options=reads, doubt="the coloring fits another reading")
        if each is not listed:
            both = {"--coloring-columns 1,2,3": listed, "--coloring-columns 2,3,1": each}
            colorings = Readings(both, "the colors could be in the first column", is_settled=False)
    return graphs, colorings


def _outcome(outcome: Report | InputError) -> str:
    if isinstance(outcome, InputError):
        return str(outcome)
    edges = first_edges(outcome.read.graph.labeled_edges())
    colors = count(outcome.verdict.colors_used, "color")
    return f"{edges} in {colors}: {'OK' if outcome.ok else 'WRONG'}"
