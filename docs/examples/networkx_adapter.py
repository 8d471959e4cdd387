"""NetworkX under test.

edgecolor conform --bound 2delta-1 --python docs/examples/networkx_adapter.py:line_graph_greedy
"""

import networkx


def line_graph_greedy(n: int, edges: list[tuple[int, int]]) -> dict[tuple[int, int], int]:
    """Color the vertices of the line graph greedily. The result is keyed by edge."""
    colors: dict[tuple[int, int], int]
    colors = networkx.greedy_color(networkx.line_graph(networkx.Graph(edges)))
    return colors
