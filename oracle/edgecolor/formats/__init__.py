"""Graph and coloring files. `docs/formats.md` states what is read, and what is guessed."""

from edgecolor.formats.colorings.assignment import match_coloring
from edgecolor.formats.colorings.listed import ListedColoring
from edgecolor.formats.colorings.reading import read_colorings
from edgecolor.formats.detect import COLORING_FORMATS, FORMATS
from edgecolor.formats.graphs import graph6
from edgecolor.formats.graphs.reading import read_graphs
from edgecolor.formats.records import ReadGraph
from edgecolor.formats.text.source import open_source, source_name

__all__ = [
    "COLORING_FORMATS",
    "FORMATS",
    "ListedColoring",
    "ReadGraph",
    "graph6",
    "match_coloring",
    "open_source",
    "read_colorings",
    "read_graphs",
    "source_name",
]
