"""Files of graph6 and sparse6 lines, streamed one graph at a time."""

from collections.abc import Iterator

from edgecolor.formats import limits
from edgecolor.formats.graphs import graph6
from edgecolor.formats.records import Records
from edgecolor.formats.text.source import Source, located


def read(source: Source) -> Iterator[Records]:
    number = 0
    with located(lambda: number):
        for number, line in source.lines(limits.GRAPH6_LINE):
            if data := graph6.HEADERS.sub("", line.strip(), count=1):
                n, pairs = graph6.decode(data)
                lines = [number] * len(pairs)
                yield Records(range(n), pairs, lines, parallel=data.startswith(":"))
