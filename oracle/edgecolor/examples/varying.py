"""New start states from old ones. Each result is simple and proper, with an uncolored edge."""

from collections.abc import Callable, Iterable
from random import Random

from edgecolor.examples.start_state import Row, StartState
from edgecolor_invariants.colorings import max_degree

__all__ = ["edited", "joined", "mended", "renamed"]


def mended(rows: Iterable[Row]) -> StartState:
    """The rows as a start state. Of two edges that repeat or clash, the later one gives way."""
    distinct: dict[frozenset[int], Row] = {}
    for u, v, color in rows:
        if u != v:
            distinct.setdefault(frozenset((u, v)), (u, v, color))
    edges = tuple((u, v) for u, v, _ in distinct.values())
    wishes = [color for _, _, color in distinct.values()]
    palette, used = max_degree(edges) + 1, sorted(set(filter(None, wishes)))
    if used and used[-1] > palette:  # closing the gaps keeps the order that tie-breaks follow
        closed: dict[int | None, int] = dict(zip(used, range(1, palette + 1), strict=False))
        wishes = list(map(closed.get, wishes))
    present: set[tuple[int, int | None]] = set()
    colors: list[int | None] = []
    for (u, v), wish in zip(edges, wishes, strict=True):
        colors.append(None if (u, wish) in present or (v, wish) in present else wish)
        present.update([(u, colors[-1]), (v, colors[-1])])
    if colors and None not in colors:
        colors[-1] = None
    return StartState(edges, tuple(colors))


def renamed(state: StartState, rng: Random) -> StartState:
    """The same state to the paper, but not to a tie-break: all names and orders are shuffled."""
    touched = sorted({vertex for edge in state.edges for vertex in edge})
    names = dict(zip(touched, rng.sample(range(len(touched)), len(touched)), strict=True))
    palette = _palette(state)
    colors: dict[int | None, int] = dict(enumerate(rng.sample(palette, len(palette)), 1))
    rows = []
    for u, v, color in rng.sample(state.rows(), len(state.edges)):
        first, second = rng.sample((names[u], names[v]), 2)
        rows.append((first, second, colors.get(color)))
    return mended(rows)


def edited(state: StartState, rng: Random) -> StartState:
    """The state with one small change, after which a program often runs much as it did."""
    rows = state.rows()
    rng.choice(_EDITS)(rows, rng.randrange(len(rows)), state, rng)
    result = mended(rows)
    return result if result.edges else state


def joined(first: StartState, second: StartState, rng: Random) -> StartState:
    """Both states side by side, with an edge or two between them."""
    offset = first.vertices
    rows = first.rows() + [(u + offset, v + offset, color) for u, v, color in second.rows()]
    for _ in range(rng.randint(1, 2)):
        rows.append((_vertex(first, rng), offset + _vertex(second, rng), _color(first, rng)))
    return mended(rows)


def _palette(state: StartState) -> range:
    return range(1, max_degree(state.edges) + 2)


def _vertex(state: StartState, rng: Random) -> int:
    """A vertex, with a chance that grows with its degree."""
    return rng.choice(rng.choice(state.edges))


def _color(state: StartState, rng: Random) -> int | None:
    return rng.choice([None, *_palette(state)])


# Each edit changes `rows`, which are those of `state`, at or near the position `at`.


def _delete(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    del rows[at]


def _recolor(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    rows[at] = (*state.edges[at], _color(state, rng))


def _reconnect(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    rows[at] = (rng.choice(state.edges[at]), rng.randint(0, state.vertices), state.colors[at])


def _reorder(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    u, v, color = rows.pop(at)
    rows.insert(rng.randint(0, len(rows)), (v, u, color))


def _add_edge(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    ends = rng.randrange(state.vertices), rng.randint(0, state.vertices)
    rows.insert(at, (*ends, _color(state, rng)))


def _add_spokes(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    """Leaves for a u-fan. A count is slack by six of them, so some faults need many."""
    hub = _vertex(state, rng)
    rows[at:at] = [(hub, state.vertices + i, None) for i in range(rng.choice((1, 1, 2, 8)))]


def _lengthen_path(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    """Put two more edges into the alternating paths through this one."""
    (u, v, color), new = rows[at], state.vertices
    rows[at : at + 1] = [(u, new, color), (new, new + 1, _color(state, rng)), (new + 1, v, color)]


def _lengthen_fan(rows: list[Row], at: int, state: StartState, rng: Random) -> None:
    """Undo a shift: color an uncolored edge, and begin the fan at a new leaf that has an edge."""
    at = rng.choice([edge for edge, color in enumerate(state.colors) if color is None])
    (u, v), new = state.edges[at], state.vertices
    rows[at : at + 1] = [(u, v, _color(state, rng)), (rng.choice((u, v)), new, None)]
    rows.append((new, rng.randint(0, new + 1), _color(state, rng)))


_EDITS: tuple[Callable[[list[Row], int, StartState, Random], None], ...] = (
    _delete,
    _recolor,
    _reconnect,
    _reorder,
    _add_edge,
    _add_spokes,
    _lengthen_path,
    _lengthen_fan,
)
