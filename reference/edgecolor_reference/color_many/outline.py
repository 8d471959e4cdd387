"""The three steps of Color-Many, and the first of them in full (§9)."""

from collections import Counter

from edgecolor_invariants.events import ChooseAlpha
from edgecolor_reference.color_many.activate import activate_collection
from edgecolor_reference.color_many.build import build_collection
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.kinds import Color, Vertex
from edgecolor_reference.run import procedure
from edgecolor_reference.subgraph import colors_up_to

__all__ = ["choose_alpha", "color_many"]


@procedure
def color_many(coloring: Coloring) -> None:
    """Lower ℓ by at least 2ℓ/(7(d+1)), in O(m) time (Theorem 25).

    Progress is a count: a shift can leave uncolored an edge that had a color.
    """
    coloring.run.case("color-many")
    before = len(coloring.uncolored)
    alpha, i_alpha = choose_alpha(coloring)
    collection = build_collection(coloring, alpha, i_alpha)
    activate_collection(collection)
    assert 7 * coloring.palette * (before - len(coloring.uncolored)) >= 2 * before


def choose_alpha(coloring: Coloring) -> tuple[Color, list[Vertex]]:
    """Step 1: a color that is missing at the most incomplete vertices, and those (Lemma 14)."""
    run, incident = coloring.run, coloring.graph.incident
    incomplete = dict.fromkeys(vertex for edge in coloring.uncolored for vertex in run.ends[edge])
    around = [run.colors[edge] for vertex in incomplete for edge in incident[vertex]]
    present = Counter(around)
    palette = list(colors_up_to(coloring.palette))
    fewest = min(present[color] for color in palette)
    alpha = run.choose("alpha", [color for color in palette if present[color] == fewest])
    run.steps += len(coloring.uncolored) + len(around) + len(palette)
    run.report(ChooseAlpha, alpha)
    return alpha, [vertex for vertex in incomplete if coloring.is_missing(alpha, at=vertex)]
