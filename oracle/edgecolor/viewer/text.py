"""A run as text: the page's steps, indented by the depth of the call."""

from collections.abc import Iterator

from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.recording import Step
from edgecolor.viewer.sentences import Naming, plain
from edgecolor_invariants import CFan, events


def text_of(run: RecordedRun) -> str:
    """Every step, with a heading wherever the procedure or the case changes."""
    return "".join(f"{line}\n" for line in _lines(run))


def _lines(run: RecordedRun) -> Iterator[str]:
    yield from (run.title, run.subtitle, "")
    names = Naming(run.graph.labels, run.graph.edges)
    digits, previous = len(str(len(run.steps))), None
    for number, step in enumerate(run.steps):
        indent = "  " * step.frame.depth
        margin = " " * (digits + 2) + indent
        is_new = previous is None or (previous.frame, previous.case) != (step.frame, step.case)
        if is_new and step.frame.place:
            yield f"{margin[:-2]}{step.heading} ({step.frame.place})"
        yield f"{number:>{digits}}  {indent}{plain(step.sentence)}"
        yield from (f"{margin}  {detail}" for detail in _details(names, step, previous))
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
    checked = [rule for rule in step.checked if rule != "event-order"]
    if checked:
        yield f"checked: {', '.join(checked)}"
    if step.violation is not None:
        yield f"WRONG{f' at line {step.line}' if step.line else ''}: {step.violation}"


def _fans(names: Naming, step: Step) -> str:
    described = []
    for fan in step.state.fans:
        kind, leaves = ("c", fan.leaves) if isinstance(fan, CFan) else ("u", sorted(fan.leaves))
        center = plain(names.vertex(fan.center))
        described.append(f"{kind}-fan ({center}; {plain(names.vertices(leaves))})")
    return ", ".join(described)
