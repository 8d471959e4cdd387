"""Reading made-up file contents through the real readers."""

import tempfile
from contextlib import contextmanager
from pathlib import Path

from edgecolor.formats import match_coloring, read_colorings, read_graphs


@contextmanager
def saved(content, name):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        yield str(path)


def read_all(content, name="graph", **options):
    with saved(content, name) as path:
        return list(read_graphs(path, **options))


def read(content, name="graph", **options):
    (only,) = read_all(content, name, **options)
    return only


def edges(content, name="graph", **options):
    return read(content, name, **options).graph.labeled_edges()


def notes(content, name="graph", **options):
    return "\n".join(read(content, name, **options).notes)


def match_all(graph, content, name="coloring", **options):
    with saved(content, name) as path:
        return [match_coloring(graph, listed) for listed in read_colorings(path, **options)]


def match(graph, content, name="coloring", **options):
    (only,) = match_all(graph, content, name, **options)
    return only
