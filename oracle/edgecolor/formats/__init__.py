"""Graph and coloring files."""

from edgecolor.formats.detect import FORMATS
from edgecolor.formats.graphs import read_graphs
from edgecolor.formats.records import ReadGraph

__all__ = ["FORMATS", "ReadGraph", "read_graphs"]
