"""The Python API: record a run, then ask for its page, a picture or its text."""

import os
from html import escape

from edgecolor.api.algorithms import color, extend
from edgecolor.api.colors import ColorsLike
from edgecolor.api.graphs import GraphLike
from edgecolor.api.options import Algorithm, Choices, Procedure
from edgecolor.base.errors import InputError
from edgecolor.formats import source_name
from edgecolor.traces.reading import IllegalStepError, TraceSource, read_trace
from edgecolor.viewer.gallery import case_run
from edgecolor.viewer.html_page import page_of
from edgecolor.viewer.json_report import report_of
from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.recording import Listener, Recorder
from edgecolor.viewer.text import text_of
from edgecolor_invariants import CASES, Violation, events
from edgecolor_invariants.violations import printable
from edgecolor_reference.choices import Chooser

__all__ = ["Explanation", "explain", "explain_case", "explain_trace"]


class Explanation:
    """A recorded run. In Jupyter it shows as its page."""

    def __init__(self, *runs: RecordedRun) -> None:
        self._runs = runs

    @property
    def violation(self) -> Violation | None:
        """What a trace's last shown step broke, if anything."""
        return self._runs[-1].steps[-1].violation

    def html(self) -> str:
        """A page that works offline."""
        return page_of(self._runs)

    def text(self) -> str:
        """The same steps, for a terminal."""
        return "\n".join(map(text_of, self._runs))

    def svg(self, step: int | None = None) -> str:
        """One step, counted from 0. By default it is an example's case, or else the last step."""
        if len(self._runs) > 1:
            raise InputError("a picture shows one case; name it")
        run = self._runs[0]
        last = len(run.steps) - 1
        if step is None:
            step = last if run.key_step is None else run.key_step
        if not 0 <= step <= last:
            raise InputError(f"there is no step {step}; this run has steps 0 to {last}")
        return run.svg(step)

    def reports(self, *, narration: bool = False) -> list[dict[str, object]]:
        """What `--json` prints of each run: there is one, except for the whole gallery."""
        return [report_of(run, narration=narration) for run in self._runs]

    def __repr__(self) -> str:
        # A notebook stores this too, so it must not change from one execution to the next.
        return f"<Explanation of {'; '.join(run.title for run in self._runs)}>"

    def _repr_html_(self) -> str:
        try:
            page = escape(self.html())
        except InputError as error:
            return f"<p>Not drawn: {escape(str(error))}.</p>"
        style = "width: 100%; height: 680px; border: 0"
        attributes = f'title="A run" sandbox="allow-scripts" style="{style}" srcdoc="{page}"'
        return f"<iframe {attributes}></iframe>"


def explain(
    graph: GraphLike,
    colors: ColorsLike | None = None,
    *,
    algorithm: Algorithm | None = None,
    procedure: Procedure | None = None,
    choices: Choices | Chooser = "first",
    seed: int = 0,
    title: str = "A run",
) -> Explanation:
    """The run of `edgecolor.color` or, given a partial coloring, of `edgecolor.extend`.

    A `procedure` with no `colors` starts from no colors at all.
    """
    listener = Listener()
    if colors is None and procedure is None:
        name: str = color(graph, algorithm, "local", choices, seed, observer=listener).algorithm
    elif algorithm is not None:
        raise InputError("an algorithm colors a whole graph; it takes no coloring or procedure")
    else:
        name = procedure = procedure or "color-many"
        start = {} if colors is None else colors
        extend(graph, start, procedure, "local", choices, seed, observer=listener)
    how = f"{choices} choices" if isinstance(choices, str) else "your chooser"
    subtitle = f"{name}, with {how} and seed {seed}."
    if not any(isinstance(step.event, events.Call) for step in listener.recorder.steps):
        subtitle += " No edge needs repair."
    return Explanation(RecordedRun.of(listener.recorder, printable(title), subtitle))


def explain_trace(source: TraceSource, *, encoding: str | None = None) -> Explanation:
    """A trace, up to its first illegal step: a path, "-" for stdin, or lines of text."""
    numbered = read_trace(source, encoding=encoding)
    line, start = next(numbered)
    assert isinstance(start, events.Start)
    recorder = Recorder(start, line)
    try:
        while recorder.violation is None and (entry := next(numbered, None)):
            recorder(entry[1], entry[0])
    except IllegalStepError as error:
        recorder.reject(None, error.line, Violation("event-order", f"{error.sentence}.", {}))
    title = source_name(os.fspath(source)) if isinstance(source, str | os.PathLike) else "A trace"
    last = recorder.steps[-1]
    subtitle = f"Line {last.line} is wrong." if last.violation else "Every step is legal."
    return Explanation(RecordedRun.of(recorder, printable(title), subtitle))


def explain_case(case: str, *, smallest: bool = False) -> Explanation:
    """The "tour" of Color-Many, an example of one of `edgecolor_invariants.CASES`, or "all" cases.

    In these examples every shift and flip moves a color. With `smallest`, the example is that of
    `edgecolor.examples.example`, which has the fewest edges.
    """
    cases = CASES if case == "all" else [case]
    return Explanation(*(case_run(each, smallest=smallest) for each in cases))
