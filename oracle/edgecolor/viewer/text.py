"""A run as text: the page's steps, indented by the depth of the call."""

from collections.abc import Iterator

from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.recording import Step
from edgecolor.viewer.sentences import Naming, plain
from edgecolor.viewer.tally import Tally
from edgecolor_invariants import CFan, events


def text_of(run: RecordedRun) -> str:
    """Every step, with a heading wherever the procedure or the case changes."""
    return "".join(f"{line}\n" for line in _lines(run))


def _lines(run: RecordedRun) -> Iterator[str]:
    yield from filter(None, (run.title, run.introduction, run.subtitle))
    yield ""
    names, notes = run.names, {stop.step: stop.note for stop in run.stops}
    digits, previous = len(str(len(run.steps))), None
    for number, step in enumerate(run.steps):
        indent = "  " * step.frame.depth
        margin = " " * (digits + 2) + indent
        is_new = previous is None or (previous.frame, previous.case) != (step.frame, step.case)
        if is_new and step.frame.place:
            call = f"{step.frame.title} {step.frame.subject}".rstrip()
            heading = f"{call}, {step.case}" if step.case else call
            yield f"{margin[:-2]}{heading} ({step.frame.place})"
        yield f"{number:>{digits}}  {indent}{plain(step.sentence)}"
        yield from (f"{margin}  {detail}" for detail in _details(names, step, previous))
        if number in notes:
            yield f"{margin}  note: {notes[number]}"
        previous = step


def _details(names: Naming, step: Step, previous: Step | None) -> Iterator[str]:
    """What the picture would show of the change, and the checks."""
    state, old = step.state, previous.state.colors if previous else {}
    is_whole = isinstance(step.event, events.Enter | events.Finish | events.Combine)
    changed = [e for e, color in state.colors.items() if is_whole or old.get(e, 0) != color]
    if isinstance(step.event, events.Partition):
        for half, edges in (("L", step.event.first), ("R", step.event.second)):
            yield f"{half}: {', '.join(plain(names.edge(edge)) for edge in edges)}"
    elif changed and not isinstance(step.event, events.ColorEdge | events.UncolorEdge):
        colors = (f"{plain(names.edge(e))}: {state.colors[e] or 'none'}" for e in changed)
        yield f"colors: {', '.join(colors)}"
    if previous is not None and _fans(names, step) != _fans(names, previous):
        yield f"collection: {_fans(names, step) or 'empty'}"
    if step.tally is not None and step.violation is None:
        yield from _counts(names, step.tally, step)
    checked = [rule for rule in step.checked if rule != "event-order"]
    if checked:
        yield f"checked: {', '.join(checked)}"
    if step.violation is not None:
        yield f"WRONG{f' at line {step.line}' if step.line else ''}: {step.violation}"


def _counts(names: Naming, tally: Tally, step: Step) -> Iterator[str]:
    if isinstance(step.event, events.ChooseAlpha):
        yield f"I_α: {plain(names.vertices(sorted(tally.i_alpha)))}"
    if isinstance(step.event, events.Stage):
        centers = [center for center, beta in tally.queued.items() if beta == step.event.beta]
        yield f"queue: {plain(names.vertices(centers)) or 'empty'}"
    if step.bound:
        yield f"count: {step.bound}"


def _fans(names: Naming, step: Step) -> str:
    described = []
    for fan in step.state.fans:
        kind, leaves = ("c", fan.leaves) if isinstance(fan, CFan) else ("u", sorted(fan.leaves))
        center = plain(names.vertex(fan.center))
        described.append(f"{kind}-fan ({center}; {plain(names.vertices(leaves))})")
    return ", ".join(described)
