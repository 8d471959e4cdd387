"""DIMACS (`p edge n m`, then `e u v`) and PACE (`p tw n m`, then `u v`)."""

from array import array
from collections.abc import Iterator

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.graphs.numbered import position, whole_number
from edgecolor.formats.records import Records
from edgecolor.formats.text.source import Lines, Source, located
from edgecolor.formats.wording import count, quote

_COMMENTS = "cC#%"
_EDGE_LINES = ("e", "a", "E", "A")
_OTHER_LINES = ("n", "d", "v", "x")  # weights, coordinates and solver parameters
_NOT_GRAPHS = ("cnf", "wcnf", "sat", "hs")


def read(source: Source) -> Iterator[Records]:
    lines = source.lines()
    n, declared = _problem(lines)
    pairs = []
    numbers = array("q")
    number = 0
    with located(lambda: number):
        for number, line in lines:
            if ends := _ends(line):
                pairs.append((position(ends[0], n, "vertex"), position(ends[1], n, "vertex")))
                numbers.append(number)
                limits.check_size(n, len(pairs))
    yield Records(range(1, n + 1), pairs, numbers, notes=_compare_count(pairs, declared))


def _problem(lines: Lines) -> tuple[int, int]:
    """Read up to the problem line, and return the numbers of vertices and edges that it gives."""
    for number, line in lines:
        fields = line.lower().split()
        if not fields or fields[0][0] in _COMMENTS:
            continue
        with located(lambda: number):  # noqa: B023 - called before the loop goes on
            if fields[0] != "p" or len(fields) < 4:
                raise InputError(
                    f"expected the problem line, such as 'p edge 5 7', but found {quote(line)}; "
                    "if this is a plain list of edges, pass --format edgelist"
                )
            return _size(*fields[1:])
    raise InputError("there is no problem line, such as 'p edge 5 7': it is empty or truncated")


def _size(problem: str, *fields: str) -> tuple[int, int]:
    if problem in _NOT_GRAPHS:
        raise InputError(f"a 'p {problem}' file does not hold a graph")
    n = whole_number(fields[0], "the number of vertices")
    m = whole_number(fields[1], "the number of edges")
    if problem == "ocr" and len(fields) > 2:  # it gives the two sides of a bipartite graph
        n, m = n + m, whole_number(fields[2], "the number of edges")
    limits.check_size(n, m)
    return n, m


def _ends(line: str) -> list[str]:
    """The two ends that a line names, or nothing if it is not about an edge."""
    fields = line.split()
    if not fields or fields[0][0] in _COMMENTS or fields[0] in _OTHER_LINES:
        return []
    if fields[0] in _EDGE_LINES:
        del fields[0]
    elif fields[0] == "p":
        raise InputError("a second problem line; a DIMACS file holds one graph")
    elif not fields[0][0].isdigit():
        raise InputError(f"expected an edge, such as 'e 1 2', but found {quote(line)}")
    if len(fields) < 2:
        raise InputError(f"the edge {quote(line)} lacks an end: the file may be truncated")
    return fields[:2]


def _compare_count(pairs: list[tuple[int, int]], declared: int) -> list[str]:
    """Refuse a file with too few edges; note any other disagreement with the problem line."""
    found = len(pairs)
    if found == declared:
        return []
    mismatch = f"the problem line declares {count(declared, 'edge')} and the file lists {found}"
    if found > declared:
        return [mismatch]
    # Half of a file that lists both directions has the right count too, but it has repeats.
    if 2 * found == declared and len({frozenset(pair) for pair in pairs}) == found:
        return [f"{mismatch}; taken to count each edge twice"]
    raise InputError(f"{mismatch}: it is truncated")
