"""Hypothesis strategies for graphs, partial colorings, fans, α-collections and choices.

Every value is valid by construction: nothing is filtered, so nothing is discarded.
"""

from importlib.util import find_spec

if find_spec("hypothesis") is None:
    raise ModuleNotFoundError(
        "edgecolor.strategies needs Hypothesis: pip install hypothesis", name="hypothesis"
    )

from edgecolor.strategies.choices import choosers
from edgecolor.strategies.fans import alpha_collections, c_fans, primed_c_fans, u_fans
from edgecolor.strategies.plain import (
    bipartite_graphs,
    bipartite_multigraphs,
    graphs,
    multigraphs,
    partial_colorings,
)
from edgecolor.strategies.starts import start_states
from edgecolor.strategies.values import ColoredCollection, ColoredFan, Graph, PartialColoring

__all__ = [
    "ColoredCollection",
    "ColoredFan",
    "Graph",
    "PartialColoring",
    "alpha_collections",
    "bipartite_graphs",
    "bipartite_multigraphs",
    "c_fans",
    "choosers",
    "graphs",
    "multigraphs",
    "partial_colorings",
    "primed_c_fans",
    "start_states",
    "u_fans",
]
