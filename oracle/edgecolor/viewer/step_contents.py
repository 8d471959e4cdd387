"""What the picture of a step shows: the monitor's state, with the paper's names for vertices."""

from collections.abc import Hashable, Sequence

from edgecolor.drawing.contents import Contents, FanKind, ShownFan, witness_of
from edgecolor.viewer.recording import Step
from edgecolor_invariants import CFan, events

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def contents_of(labels: Sequence[Hashable], step: Step, previous: Step | None) -> Contents:
    """The picture of a step. Edges are marked as changed since `previous`."""
    state, event = step.state, step.event
    # The monitor holds on to a merged fan until Make-Collection-Fan returns; the paper does not.
    is_merged = isinstance(event, events.AddUFan | events.AddLeaf) and step.violation is None
    hand, grown = (None, None) if is_merged else (state.fan, step.grown)
    flip = _flip_in_view(step, previous)
    paths = [state.path.vertices] if state.path else []
    return Contents(
        state.colors,
        state.palette,
        changed=_changed(step, previous),
        halves=_halves(event),
        fans=_fans(step, hand),
        paths=[*paths, flip] if flip else paths,
        tags=_tags(step, grown, flip),
        alpha=state.alpha or (grown.alpha if grown else None),
        beta=state.beta or (grown.beta if grown else None),
        damaged=state.damaged,
        i_alpha=step.tally.i_alpha if step.tally else frozenset(),
        disconnected=step.tally.disconnected if step.tally else (),
        witness=witness_of(labels, [step.violation] if step.violation else []),
    )


def _flip_in_view(step: Step, previous: Step | None) -> Sequence[int]:
    """A flipped path stays in view for the case that its end decides."""
    if isinstance(step.event, events.Case) and previous is not None:
        step = previous
    return step.event.vertices if isinstance(step.event, events.Flip) else ()


def _changed(step: Step, previous: Step | None) -> frozenset[int]:
    renames_all = isinstance(step.event, events.Enter | events.Combine | events.Finish)
    if previous is None or renames_all:
        return frozenset()
    old, new = previous.state.colors, step.state.colors
    if isinstance(step.event, events.Prune):
        return frozenset(edge for edge, color in new.items() if color is None)
    return frozenset(edge for edge, color in new.items() if old.get(edge, color) != color)


def _halves(event: events.Event | None) -> dict[int, str]:
    if not isinstance(event, events.Partition):
        return {}
    return dict.fromkeys(event.first, "L") | dict.fromkeys(event.second, "R")


def _fans(step: Step, hand: CFan | None) -> list[ShownFan]:
    shown = []
    for fan in step.state.fans:
        kind: FanKind = "c-fan" if isinstance(fan, CFan) else "u-fan"
        if fan.center != step.state.picked:
            shown.append(ShownFan(kind, fan.center, tuple(sorted(fan.leaves))))
        elif hand is None:
            shown.append(ShownFan("current", fan.center, tuple(sorted(fan.leaves))))
    return [*shown, ShownFan("current", hand.center, tuple(hand.leaves))] if hand else shown


def _tags(step: Step, grown: CFan | None, flip: Sequence[int]) -> dict[int, str]:
    """The paper's names for vertices, and the kind of each fan of the collection."""
    state = step.state
    tags = {fan.center: "c-fan" if isinstance(fan, CFan) else "u-fan" for fan in state.fans}
    if state.picked is not None:
        tags[state.picked] = "v"
    if grown is not None:
        leaves = {leaf: f"x{i}".translate(_SUBSCRIPTS) for i, leaf in enumerate(grown.leaves)}
        tags |= {grown.center: "v"} | leaves
    if len(flip) > 1 and state.path is None:
        is_leaf = grown is not None and flip[-1] in grown.leaves
        tags[flip[-1]] = f"{tags[flip[-1]]} = w" if is_leaf else "w"
    if state.damaged is not None:
        tags[state.damaged] = "damaged"
    return tags
