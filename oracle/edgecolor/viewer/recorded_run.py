"""A recorded run, with all that its page, its pictures and its text need."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from edgecolor.drawing.contents import Contents
from edgecolor.drawing.figure import Panel, figure_svg
from edgecolor.drawing.geometry import Point
from edgecolor.drawing.layout import layout
from edgecolor.drawing.painter import Painter
from edgecolor.drawing.placement import Placement
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.viewer import limits
from edgecolor.viewer.outline import Frame
from edgecolor.viewer.recording import Recorder, Step
from edgecolor.viewer.sentences import Naming, plain
from edgecolor.viewer.step_contents import contents_of


@dataclass(frozen=True)
class Stop:
    """A step of the tour that has a note."""

    step: int
    title: str
    note: str


@dataclass
class RecordedRun:
    """`key_step` is the step that the run is shown for: its case, or its violation."""

    title: str
    subtitle: str
    names: Naming
    steps: Sequence[Step]
    frames: Sequence[Frame]
    key_step: int | None = None
    case: str = ""  # of the gallery
    introduction: str = ""
    stops: Sequence[Stop] = ()
    places: Sequence[Point] | None = None  # by default, the graph is laid out

    @classmethod
    def of(cls, recorder: Recorder, title: str, subtitle: str) -> "RecordedRun":
        """What a recorder has heard."""
        steps = recorder.steps
        key_step = len(steps) - 1 if recorder.violation else None
        return cls(title, subtitle, recorder.names, steps, recorder.outline.frames, key_step)

    @cached_property
    def painter(self) -> Painter:
        """One layout for all the steps."""
        vertices, edges = len(self.names.labels), self.names.ends
        if not limits.can_draw(vertices, len(edges)):
            raise limits.large_graph(vertices, len(edges))
        palette = max(1, *(step.state.palette for step in self.steps))
        graph = LabeledGraph(list(map(self.names.name, range(vertices))), edges)
        return Painter(Placement(graph, self.places or layout(vertices, edges), palette))

    def contents(self, step: int) -> Contents:
        """The picture of a step."""
        return contents_of(
            self.names.labels, self.steps[step], self.steps[step - 1] if step else None
        )

    def svg(self, index: int) -> str:
        """One step, with its sentence."""
        painter, step = self.painter, self.steps[index]
        captions = [plain(step.sentence), step.bound, str(step.violation or "")]
        place = f" ({step.frame.place})" if step.frame.place else ""
        contents = self.contents(index)
        in_play = {"α": contents.alpha, "β": contents.beta}
        colors = " and ".join(f"{name} = {color}" for name, color in in_play.items() if color)
        subtitle = f"Step {index} of {len(self.steps) - 1}: {step.heading}{place}"
        subtitle += f". Here {colors}." if colors else ""
        return figure_svg(self.title, subtitle, painter, [Panel(contents, "", captions)])
