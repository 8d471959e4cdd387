"""Where the graphs of a sweep come from: the built-in enumeration, nauty's geng, or a stream."""

import shutil
import subprocess
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from edgecolor.base.errors import InputError
from edgecolor.exhaustive import small_graphs
from edgecolor.formats import graph6, limits, open_source

__all__ = ["Line", "Lines", "Miscount", "Source", "all_graphs", "disjoint_copies", "stream"]

Line = tuple[int, str]  # its number, from 1, and one graph in graph6 or sparse6
Lines = Generator[Line, None, None]


class Miscount(RuntimeError):
    """A sweep met more or fewer graphs than there are, so it shows nothing."""


@dataclass(frozen=True)
class Source:
    """Graphs in a fixed order. Only an enumeration has `vertices` and `multiplicity`."""

    name: str
    lines: Callable[[], Lines]
    count: int | None
    vertices: int | None = None
    multiplicity: int | None = None
    copies: int = 1


def all_graphs(vertices: int, multiplicity: int = 1) -> Source:
    """Every graph on exactly so many vertices, up to isomorphism."""
    count = small_graphs.count_graphs(vertices, multiplicity)
    reach = small_graphs.MAX_VERTICES
    if vertices > reach and multiplicity > 1:
        raise InputError(
            f"multigraphs are listed on up to {reach} vertices; "
            "give larger ones to --graphs in sparse6"
        )
    geng = _find_geng() if vertices > reach else None
    name = geng or "the built-in enumeration"

    def lines() -> Lines:
        listed = 0
        for line in _from_geng(geng, vertices) if geng else _built_in(vertices, multiplicity):
            listed += 1
            yield line
        if listed != count:
            raise Miscount(
                f"{name} listed {listed:,} graphs on {vertices} vertices, but there are {count:,}"
            )

    return Source(name, lines, count, vertices, multiplicity)


def disjoint_copies(source: Source, copies: int) -> Source:
    """Each graph of the source, replaced by so many copies of it side by side."""

    def lines() -> Lines:
        with closing(source.lines()) as originals:
            for number, text in originals:
                n, edges = graph6.decode(text)
                union = [(u + i * n, v + i * n) for i in range(copies) for u, v in edges]
                yield number, graph6.encode(copies * n, union)

    return replace(source, lines=lines, copies=copies) if copies > 1 else source


def stream(path: str) -> Source:
    """The graphs of a file, or of standard input for "-", one to a line."""
    name = "standard input" if path == "-" else path

    def lines() -> Lines:
        # Latin-1 takes any byte, so a stray one is refused later, as a fault of its line.
        with open_source(path, "latin-1", encoding_option="") as source:
            yield from _graph_lines(source.lines(limits.GRAPH6_LINE))

    can_be_read_twice = path != "-" and Path(path).is_file()
    return Source(name, lines, sum(1 for _ in lines()) if can_be_read_twice else None)


def _graph_lines(lines: Iterable[Line]) -> Iterator[Line]:
    for number, line in lines:
        if text := graph6.HEADERS.sub("", line.strip(), count=1):
            yield number, text


def _built_in(vertices: int, multiplicity: int) -> Iterator[Line]:
    graphs = small_graphs.generate(vertices, multiplicity)
    return enumerate((graph6.encode(vertices, edges) for edges in graphs), start=1)


def _find_geng() -> str:
    found = shutil.which("nauty-geng") or shutil.which("geng")
    if found is None:
        raise InputError(
            f"more than {small_graphs.MAX_VERTICES} vertices need geng, from nauty, and neither "
            "nauty-geng nor geng is on PATH. Get it with `apt install nauty` (Debian, Ubuntu) or "
            "`brew install nauty` (macOS), or give a graph6 file to --graphs"
        )
    return found


def _from_geng(geng: str, vertices: int) -> Iterator[Line]:
    # Leaving the block closes the pipe, which also ends a geng that has more to say.
    command = [geng, "-q", str(vertices)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, encoding="ascii", errors="replace"
    ) as process:
        assert process.stdout is not None
        yield from _graph_lines(enumerate(process.stdout, start=1))
    if process.returncode != 0:
        raise ChildProcessError(f"{geng} failed with exit status {process.returncode}")
