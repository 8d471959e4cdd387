"""The outline of a run: the graphs of the recursion, the calls, and the stages."""

from dataclasses import dataclass

from edgecolor.formats.wording import count
from edgecolor.viewer import descriptions, limits
from edgecolor.viewer.sentences import Naming, plain
from edgecolor_invariants import Snapshot, events
from edgecolor_invariants.colorings import max_degree


@dataclass(eq=False)
class Frame:
    """One row of the outline."""

    title: str
    place: str
    parent: "Frame | None"
    first_step: int
    subject: str = ""  # the vertex or edge that a call is about, as "at A"
    detail: str = ""  # the size of the graph, or the cases that the call takes
    case: str = ""  # the latest of those
    is_stage: bool = False

    @property
    def depth(self) -> int:
        """The run itself has depth 0."""
        return 0 if self.parent is None else self.parent.depth + 1


class Outline:
    """Grows as it hears legal events. `current` is the row of the latest."""

    def __init__(self, names: Naming) -> None:
        self._names = names
        self.current = Frame("The run", "", None, 0)
        self.frames = [self.current]

    def before(self, event: events.Event, state: Snapshot, step: int) -> None:
        """Move to the row of this event, which leaves `state` and would be this `step`."""
        if self.current.is_stage and isinstance(event, events.Stage | events.Return):
            self._close()  # no event ends a stage
        frame = self.current
        match event:
            case events.Call(name):
                procedure = descriptions.PROCEDURES[name]
                self._open(procedure.title, procedure.place, step)
                self.current.subject = self._at(_vertex_of_call(name, state))
            case events.Stage(beta):
                self._open(f"Stage of β = {beta}", "§9, Step 3", step)
                self.current.is_stage = True
            case events.Enter():
                half = "Left half" if self.frames[-1] is frame else "Right half"
                self._open("Whole graph" if frame.parent is None else half, "§2", step)
                degree = max_degree(self._names.ends[edge] for edge in state.colors)
                self.current.detail = f"{count(len(state.colors), 'edge')}, d = {degree}"
            case events.Case(name) if name in descriptions.CASES:
                frame.case = descriptions.CASES[name].title
                frame.detail = f"{frame.detail}; {frame.case}".removeprefix("; ")
            case events.OpenFan(_, center):
                self._name(frame, self._at(center), "make-collection-fan", "make-primed-fan")
                self._name(frame.parent, self._at(center), "color-one", "random-color-one")
            case events.ColorEdge(edge):
                self._name(frame, f"on {plain(self._names.edge(edge))}", "greedy-color")
            case events.ChooseAlpha(alpha):
                self._name(frame, f"with α = {alpha}", "color-many")

    def after(self, event: events.Event) -> None:
        """Leave the row that this event ends."""
        if isinstance(event, events.Return | events.Leave):
            self._close()

    def _open(self, title: str, place: str, step: int) -> None:
        if self.current.depth >= limits.DEPTH:
            raise limits.deep_run()
        self.current = Frame(title, place, self.current, step)
        self.frames.append(self.current)

    def _close(self) -> None:
        self.current = self.current.parent or self.current

    def _at(self, vertex: int | None) -> str:
        return "" if vertex is None else f"at {plain(self._names.vertex(vertex))}"

    @staticmethod
    def _name(frame: Frame | None, subject: str, *procedures: str) -> None:
        """These procedures tell their subject only after their call."""
        if frame and any(frame.title == descriptions.PROCEDURES[p].title for p in procedures):
            frame.subject = subject


def _vertex_of_call(procedure: str, state: Snapshot) -> int | None:
    match procedure:
        case "merge-fans" if state.fan:
            return state.fan.leaves[-1]
        case "activate-c-fan" if state.fan:
            return state.fan.center
        case "activate-u-fan" | "disconnect-vertex":
            return state.picked
    return None
