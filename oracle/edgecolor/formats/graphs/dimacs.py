"""DIMACS (`p edge n m`, then `e u v`) and PACE (`p tw n m`, then `u v`)."""

from array import array
from collections.abc import Iterator

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Records
from edgecolor.formats.text.numbers import position, whole_number
from edgecolor.formats.text.source import Source, located
from edgecolor.formats.wording import count, quote

_COMMENTS = ("", "c", "C", "#", "%")
_EDGE_LINES = ("e", "a", "E", "A")
_OTHER_LINES = ("n", "d", "v", "x", "f")  # weights, coordinates, parameters and fixed colors
_NOT_GRAPHS = ("cnf", "wcnf", "sat", "hs")


def read(source: Source) -> Iterator[Records]:
    head = source.head()
    lines = ((n, line) for n, line in source.lines() if line.lstrip()[:1] not in _COMMENTS)
    number, first = next(lines, (0, ""))
    if not first:
        raise InputError("there is no problem line, such as 'p edge 5 7': it is empty or truncated")
    pairs: list[tuple[int, int]] = []
    numbers = array("q")
    longer = 0
    with located(lambda: number):
        fields = first.lower().split()
        if fields[0] != "p" or len(fields) < 4:
            raise _without_problem_line(first, head)
        n, declared = _size(*fields[1:])
        has_order = fields[1] == "ocr" and len(fields) > 5  # of the vertices, one a line
        for number, line in lines:
            if has_order and not pairs and line.strip().isdigit():
                continue
            if ends := _ends(line):
                pairs.append((position(ends[0], n, "vertex"), position(ends[1], n, "vertex")))
                numbers.append(number)
                longer += len(ends) > 2
                if len(pairs) > declared:
                    limits.check_size(n, len(pairs))
    notes = [f"ignored what follows the ends of {count(longer, 'edge')}"] if longer else []
    yield Records(range(1, n + 1), pairs, numbers, notes=notes + _compare_count(pairs, declared))


def _without_problem_line(first: str, head: str) -> InputError:
    """An edge list has no `c` comments, so it is advised only where there are none."""
    rows = [
        row for row in map(str.split, head.splitlines()[:1000]) if row and row[0][0] not in "#%"
    ]
    advice = "add one that gives the numbers of vertices and of edges"
    if all(row[0] in _EDGE_LINES and row[2:] for row in rows):
        advice += ", or pass --format edgelist --columns 2,3"
    elif not any(row[0] in ("c", "p", *_EDGE_LINES) and len(row) != 2 for row in rows):
        advice = "if every line is an edge, pass --format edgelist"
    return InputError(
        f"expected the problem line, such as 'p edge 5 7', but found {quote(first)}; {advice}"
    )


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
    """The fields of an edge, from its two ends on, or nothing if it is not about an edge."""
    fields = line.split()
    if fields[0] in _OTHER_LINES:
        return []
    if fields[0] in _EDGE_LINES:
        del fields[0]
    elif fields[0] == "p":
        raise InputError("a second problem line; a DIMACS file holds one graph")
    elif not fields[0][0].isdigit():
        raise InputError(f"expected an edge, such as 'e 1 2', but found {quote(line)}")
    if len(fields) < 2:
        raise InputError(f"the edge {quote(line)} lacks an end: the file may be truncated")
    return fields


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
