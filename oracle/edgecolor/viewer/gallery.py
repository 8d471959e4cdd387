"""The runs behind `explain --case`: lettered vertices, an introduction, and the tour's notes."""

from dataclasses import replace

from edgecolor.base.errors import InputError
from edgecolor.examples import example, gallery_example
from edgecolor.viewer import descriptions, tour
from edgecolor.viewer.gallery_layouts import gallery_layout
from edgecolor.viewer.recorded_run import RecordedRun, Stop
from edgecolor.viewer.recording import Listener, Recorder
from edgecolor_invariants import CASES, events

_LETTERS = "ABCDEFGHJKLMNRTU"  # I, P, Q and S name other things, and O looks like a number


def case_run(case: str, *, smallest: bool = False) -> RecordedRun:
    """The run of the tour, or of the example of one of `CASES`."""
    if case == "tour" and smallest:
        raise InputError("the tour has no smallest example; name a case")
    if case != "tour" and case not in CASES:
        raise InputError(f"there is no case {case!r}; the cases are {', '.join(CASES)}, and tour")
    found, listener = example(case) if smallest else gallery_example(case), Listener()

    def observe(event: events.Event) -> None:
        if isinstance(event, events.Start):
            event = replace(event, labels=_LETTERS[: event.vertices])
        listener(event)

    found.run(observe)
    if case == "tour":
        run = _tour(listener.recorder)
    else:
        where = f" in which {found.shows}" if found.shows else ""
        subtitle = f"A smallest example{where}." if smallest else ""
        run = _one_case(listener.recorder, case, subtitle)
    return replace(run, case=case, places=None if smallest else gallery_layout(case))


def _one_case(recorder: Recorder, case: str, subtitle: str) -> RecordedRun:
    marker = events.Case(case) if case in descriptions.CASES else events.Call(case)
    key_step = max(index for index, step in enumerate(recorder.steps) if step.event == marker)
    subtitle = subtitle or f"{recorder.steps[key_step].frame.place}."
    run = RecordedRun.of(recorder, descriptions.case_title(case), subtitle)
    return replace(run, introduction=descriptions.case_introduction(case), key_step=key_step)


def _tour(recorder: Recorder) -> RecordedRun:
    heard = [step.event for step in recorder.steps]
    stops = [Stop(heard.index(event), title, note) for event, title, note in tour.STOPS]
    run = RecordedRun.of(recorder, tour.TITLE, tour.SUBTITLE)
    built = next(i for i, event in enumerate(heard) if isinstance(event, events.OrderStages))
    return replace(run, introduction=tour.INTRODUCTION, stops=stops, key_step=built)
