"""What the argument for Theorem 25 counts, followed through one call of Color-Many.

An anchor is the center of a c-fan or a leaf of a u-fan. The count uses anchors where the paper
has V(C) ∩ I_α, with which Lemma 23 is false; see proofs_notes/errata-color-many.md.
"""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field, replace

from edgecolor.formats.wording import count
from edgecolor_invariants import CFan, Snapshot, events


@dataclass(frozen=True)
class Tally:
    """Each vertex of I_α is first in S, then perhaps an anchor, and in the end spent."""

    i_alpha: frozenset[int]
    uncolored_at_start: int
    palette: int
    waiting: frozenset[int]  # S, with the vertex whose fan is being grown
    anchors: frozenset[int] = frozenset()
    colored: int = 0  # by how much ℓ has fallen
    stages: tuple[int, ...] = ()  # β_1, …, β_d, if the program lists them
    queued: Mapping[int, int] = field(default_factory=dict)  # a fan's center → its stage's β
    round_start: tuple[int, int] = (0, 0)  # `colored` and the anchors when a fan was last picked
    disconnected: tuple[Sequence[int], ...] = ()  # the finished paths P of this stage
    path_edges: int = 0  # on the finished paths of all stages

    @property
    def spent(self) -> frozenset[int]:
        """The vertices of I_α that can color nothing more."""
        return self.i_alpha - self.waiting - self.anchors

    @property
    def promised(self) -> int:
        """⌈2ℓ/(7(d+1))⌉."""
        return -(-2 * self.uncolored_at_start // (7 * self.palette))


def advance(
    tally: Tally | None,
    event: events.Event,
    before: Snapshot,
    after: Snapshot,
    ends: Sequence[tuple[int, int]],
) -> Tally | None:
    """The tally after a legal event; `None` outside Color-Many."""
    uncolored = [edge for edge, color in after.colors.items() if color is None]
    if isinstance(event, events.ChooseAlpha):
        incomplete = frozenset(vertex for edge in uncolored for vertex in ends[edge])
        i_alpha = incomplete - _having(after.alpha, after, ends)
        return Tally(i_alpha, len(uncolored), after.palette, i_alpha)
    if tally is None or before.alpha is None:
        return None
    anchors = frozenset(
        vertex
        for fan in after.fans
        for vertex in ([fan.center] if isinstance(fan, CFan) else fan.leaves)
    )
    centers = {fan.center for fan in after.fans}
    tally = replace(
        tally,
        waiting=tally.waiting and tally.waiting - anchors - _having(after.alpha, after, ends),
        anchors=anchors,
        colored=tally.uncolored_at_start - len(uncolored),
        queued={center: beta for center, beta in tally.queued.items() if center in centers},
    )
    match event:
        case events.OrderStages(stages):
            return replace(tally, stages=tuple(stages))
        case events.Enqueue(center, beta):
            return replace(tally, queued={**tally.queued, center: beta})
        case events.Stage(beta):  # a program need not report its queues
            having_beta = _having(beta, after, ends)
            due = {
                fan.center: beta
                for fan in after.fans
                if (fan.beta == beta if isinstance(fan, CFan) else fan.center not in having_beta)
            }
            return replace(tally, disconnected=(), queued={**tally.queued, **due})
        case events.Return("activate-collection"):
            return replace(tally, disconnected=())
        case events.PickFan():
            return replace(tally, round_start=(tally.colored, len(anchors)))
        case events.Return("disconnect-vertex") if before.path is not None:
            path = before.path.vertices
            edges = tally.path_edges + len(path) - 1
            return replace(tally, disconnected=(*tally.disconnected, path), path_edges=edges)
    return tally


def _having(color: int | None, state: Snapshot, ends: Sequence[tuple[int, int]]) -> set[int]:
    return {v for edge, own in state.colors.items() if own == color for v in ends[edge]}


def bound_reached(
    tally: Tally, event: events.Event | None, checked: Container[str], edges: int
) -> str:
    """The statement of the paper that this step completes, with the numbers of this run."""
    size, colored, anchors = len(tally.i_alpha), tally.colored, len(tally.anchors)
    twice, palette = f"2·{tally.uncolored_at_start}", tally.palette
    match event:
        case events.ChooseAlpha():
            return f"Lemma 14: |I_α| = {size} is at least 2ℓ/(d+1) = {twice}/{palette}."
        case events.Return("disconnect-vertex"):
            r, lost = colored - tally.round_start[0], tally.round_start[1] - anchors
            return (
                f"Lemma 23, corrected: this iteration colored r = {count(r, 'edge')} and spent "
                f"{count(lost, 'anchor')}, at most r+6. Lemma 21: the paths so far have "
                f"{count(tally.path_edges, 'edge')}, at most 3m = {3 * edges}."
            )
        case events.Return("color-many"):
            return (
                f"Theorem 25: ℓ fell by {colored}. That is at least |I_α|/7 = {size}/7, and so at "
                f"least 2ℓ/(7(d+1)) = {twice}/(7·{palette})."
            )
    if "lemma-16" in checked:  # at whichever event shows that the collection is built
        return (
            f"Lemma 16: with {count(anchors, 'anchor')} and {count(colored, 'edge')} colored, "
            f"{anchors} + 3·{colored} is at least |I_α| = {size}."
        )
    return ""
