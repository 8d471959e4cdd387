"""How much can be drawn, and how much can be told as text."""

from edgecolor.base.errors import InputError

DRAWN_VERTICES = 60
DRAWN_EDGES = 120
PAGE_STEPS = 5_000
TEXT_EDGES = 1_000
TEXT_STEPS = 50_000
DEPTH = 50  # of the outline

_LIMITS = (
    f"a drawing holds at most {DRAWN_VERTICES} vertices and {DRAWN_EDGES} edges, a page "
    f"{PAGE_STEPS:,} steps, and text (--text) {TEXT_EDGES:,} edges and {TEXT_STEPS:,} steps"
)


def can_draw(vertices: int, edges: int) -> bool:
    """Whether a graph of this size fits a drawing."""
    return vertices <= DRAWN_VERTICES and edges <= DRAWN_EDGES


def large_graph(vertices: int, edges: int) -> InputError:
    """The refusal of a graph."""
    return InputError(
        f"the graph is too large, with {vertices:,} vertices and {edges:,} edges: {_LIMITS}"
    )


def long_run(limit: int) -> InputError:
    """The refusal of a run."""
    return InputError(f"the run is too long, with over {limit:,} steps: {_LIMITS}")


def deep_run() -> InputError:
    """The refusal of a trace whose calls never return."""
    return InputError(f"the run nests its calls too deeply: the limit is {DEPTH} levels")
