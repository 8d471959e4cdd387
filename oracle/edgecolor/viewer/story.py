"""A recorded run, with all that its page, its pictures and its text need."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.viewer import limits
from edgecolor.viewer.drawing import Drawing
from edgecolor.viewer.layout import layout
from edgecolor.viewer.plane import Point
from edgecolor.viewer.plate import Panel, plate
from edgecolor.viewer.prose import plain
from edgecolor.viewer.recording import Frame, Recorder, Step
from edgecolor.viewer.scene import Scene, scene_of
from edgecolor.viewer.sheet import Sheet


@dataclass
class Story:
    """`key_step` is the step that the run is shown for: its case, or its violation."""

    title: str
    subtitle: str
    graph: LabeledGraph
    steps: Sequence[Step]
    frames: Sequence[Frame]
    key_step: int | None = None
    case: str = ""  # of the gallery
    places: Sequence[Point] | None = None  # by default, the graph is laid out

    @classmethod
    def of(cls, recorder: Recorder, title: str, subtitle: str) -> "Story":
        """What a recorder has heard."""
        graph, steps = LabeledGraph(recorder.names.labels, recorder.names.ends), recorder.steps
        key_step = len(steps) - 1 if recorder.violation else None
        return cls(title, subtitle, graph, steps, recorder.frames, key_step)

    @cached_property
    def drawing(self) -> Drawing:
        """One layout for all the steps."""
        vertices, edges = len(self.graph.labels), self.graph.edges
        if not limits.can_draw(vertices, len(edges)):
            raise limits.large_graph(vertices, len(edges))
        palette = max(1, *(step.state.palette for step in self.steps))
        return Drawing(Sheet(self.graph, self.places or layout(vertices, edges), palette))

    def scene(self, step: int) -> Scene:
        """The picture of a step."""
        return scene_of(self.graph, self.steps[step], self.steps[step - 1] if step else None)

    def svg(self, index: int) -> str:
        """One step, with its sentence."""
        drawing, step = self.drawing, self.steps[index]
        captions = [plain(step.sentence), str(step.violation or "")]
        place = f" ({step.frame.place})" if step.frame.place else ""
        subtitle = f"Step {index} of {len(self.steps) - 1}: {step.heading}{place}"
        return plate(self.title, subtitle, drawing, [Panel(self.scene(index), "", captions)])
