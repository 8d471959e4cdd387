"""Color-One (§7) and Random-Color-One (§8): color one edge with a fan, a flip and a shift."""

from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan
from edgecolor_reference.kinds import Color, Edge, Vertex
from edgecolor_reference.run import procedure

__all__ = ["activate_c_fan", "color_one", "grow_or_prime", "make_primed_fan", "random_color_one"]


@procedure
def color_one(coloring: Coloring) -> None:
    """Color one uncolored edge, in O(deg(v) + length(P)) time (Theorem 9)."""
    run = coloring.run
    run.case("color-one")
    edge = run.choose("uncolored edge", coloring.uncolored)
    center = run.choose("center", run.ends[edge])
    alpha = run.choose("alpha", coloring.missing_colors(center))
    activate_c_fan(coloring, make_primed_fan(coloring, center, edge, alpha))


@procedure
def random_color_one(coloring: Coloring) -> None:
    """Color-One with uniform draws, in O(md/ℓ) expected time (Lemma 10)."""
    run = coloring.run
    run.case("random-color-one")
    edge = run.draw("uncolored edge", coloring.uncolored)
    center = run.draw("center", run.ends[edge])  # unsaid in the paper, but Lemma 10 needs it
    alpha = run.draw("alpha", coloring.missing_colors(center))
    run.steps += coloring.palette  # a uniform draw lists all of M(v)
    activate_c_fan(coloring, make_primed_fan(coloring, center, edge, alpha))


@procedure
def make_primed_fan(coloring: Coloring, center: Vertex, edge: Edge, alpha: Color) -> CFan:
    """Grow a c-fan from the uncolored edge vx_0 until it is primed (Lemma 7)."""
    assert edge in coloring.uncolored
    assert coloring.is_missing(alpha, at=center)
    fan = CFan(coloring.run, alpha, center, edge)
    while fan.beta is None:
        grow_or_prime(coloring, fan)
    return fan


def grow_or_prime(coloring: Coloring, fan: CFan) -> None:
    """One round of Make-Primed-Fan's loop, which Make-Collection-Fan shares."""
    beta = coloring.run.choose("beta", coloring.missing_colors(fan.leaves[-1]))
    edge = coloring.edge_colored(beta, at=fan.center)
    if edge is None:  # β ∈ M(v)
        fan.prime(beta)
        return
    neighbor = coloring.run.other_end(edge, fan.center)
    if neighbor in fan.index_of:
        fan.prime(beta)
    else:
        fan.append(neighbor, edge)


@procedure
def activate_c_fan(coloring: Coloring, fan: CFan) -> None:
    """Use a primed c-fan to color vx_0, and uncolor nothing (Lemma 8)."""
    run, beta, last = coloring.run, fan.beta, fan.leaves[-1]
    assert beta is not None
    assert coloring.is_missing(beta, at=last)
    edge = coloring.edge_colored(beta, at=fan.center)
    if edge is None:  # β ∈ M(v)
        run.case("activate-c-fan/direct")
        coloring.color(coloring.shift(fan, last), beta)
    else:
        j = fan.index_of[run.other_end(edge, fan.center)]
        path = coloring.flip_path_from(fan.center, fan.alpha, beta)
        if path.end != fan.leaves[j - 1]:  # β is still missing at x_{j-1}
            run.case("activate-c-fan/I")
            coloring.color(coloring.shift(fan, fan.leaves[j - 1]), beta)
        else:  # α is missing at x_{j-1} and colors vx_j, so the whole fan stands
            run.case("activate-c-fan/II")
            coloring.color(coloring.shift(fan, last), beta)
    assert fan.edges[0] not in coloring.uncolored
