"""c-fans (§6) and u-fans (§9)."""

from edgecolor_invariants.events import ExtendFan, OpenFan, PrimeFan, ShowFan
from edgecolor_reference.bag import Bag
from edgecolor_reference.kinds import Color, Edge, Vertex
from edgecolor_reference.run import Run

__all__ = ["CFan", "Fan", "UFan"]


class CFan:
    """(α, v, x_0, …, x_k): `leaves[i]` is x_i, and `edges[i]` is vx_i (Definition 5)."""

    __slots__ = ("_run", "alpha", "beta", "center", "edges", "index_of", "leaves")

    def __init__(self, run: Run, alpha: Color, center: Vertex, edge: Edge) -> None:
        leaf = run.other_end(edge, center)
        self._run, self.alpha, self.center = run, alpha, center
        self.beta: Color | None = None
        self.leaves, self.edges = [leaf], [edge]
        self.index_of = {leaf: 0}  # the marks of Lemma 7
        run.steps += 1
        run.report(OpenFan, alpha, center, leaf)
        run.report(ShowFan, self)

    def append(self, leaf: Vertex, edge: Edge) -> None:
        """Add a last leaf."""
        self.index_of[leaf] = len(self.leaves)
        self.leaves.append(leaf)
        self.edges.append(edge)
        self._run.steps += 1
        self._run.report(ExtendFan, leaf)

    def prime(self, beta: Color) -> None:
        """Set β (Definition 6)."""
        self.beta = beta
        self._run.steps += 1
        self._run.report(PrimeFan, beta)


class UFan:
    """(α, v, x_1, …, x_k): `edge_to[x]` is vx (Definition 11). Its collection changes it."""

    __slots__ = ("alpha", "center", "edge_to", "leaves")

    def __init__(self, alpha: Color, center: Vertex, edge_to: dict[Vertex, Edge]) -> None:
        self.alpha, self.center, self.edge_to = alpha, center, edge_to
        self.leaves = Bag(edge_to)


Fan = CFan | UFan
