"""The examples of `edgecolor.examples`, with lettered vertices and each fan laid out as a fan."""

from dataclasses import replace
from string import ascii_uppercase

from edgecolor.examples import example
from edgecolor.viewer import descriptions
from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.recording import Listener
from edgecolor_invariants import events

# The place of each vertex, in edge lengths; y points down.
_PLACES: dict[str, list[complex]] = {
    "greedy-color": [0.55, 0.95j, 1.1 + 0.95j, 2.75, 2.2 + 0.95j, 3.3 + 0.95j],
    "color-one": [0, -0.85 - 0.6j, -1.05j, 0.85 - 0.6j],
    "random-color-one": [0, -0.65 - 0.8j, 0.65 - 0.8j],
    "color-many": [0, 1.1, -0.8 - 0.65j, -0.8 + 0.65j, 2.15],
    "activate-c-fan/direct": [0, -0.65 - 0.8j, 0.65 - 0.8j],
    "activate-c-fan/I": [0, 0.45 - 1.15j, -1.15 - 0.35j, -0.55 - 1.15j, 1.15 - 0.35j, 1.45 - 1.4j],
    "activate-c-fan/II": [0, -1.05 - 0.55j, -1.2j, 1.05 - 0.55j],
    "make-collection-fan/2": [-0.6 - 0.85j, 0, -1.65 - 0.85j, 0.6 - 0.85j],
    "merge-fans/I": [0, 1.1, -0.35 + 1j, 1.45 + 1j],
    "merge-fans/II": [0, -0.9j, -0.85 + 0.65j, 0.85 + 0.65j],
    "merge-fans/III": [0, -1j, -0.9 + 0.55j, 1.1j, 0.9 + 0.55j],
    "merge-fans/IV": [0, 1.05, -0.2 - 1j, -1.05, -0.2 + 1j, 1.45 + 1j],
    "activate-u-fan": [0, 1.05, -0.75 - 0.7j, -0.75 + 0.7j, 1.3 - 1j],
    "activate-u-fan/own-leaf": [0, 1 - 0.55j, -0.05 - 1.15j, -1.05],
    "disconnect-vertex/1": [0, 1.1, -0.7 - 0.75j, -0.7 + 0.75j, 1.5 + 0.95j],
    "disconnect-vertex/2": [0, 1.25 - 0.3j, 0.4 - 1.15j, -0.65 - 1j, 0.95 + 0.85j, -0.2 + 1.15j],
    "disconnect-vertex/3a": [0, 1.2, 1.7 - 0.9j, -0.3 - 1j, 1.7 + 0.9j, -1.05, -0.3 + 1j],
    "disconnect-vertex/3b": [0, 1.1, -0.3 + 1j, 0.8 - 1.05j, 2.15 + 0.35j, 1.2 + 1.1j],
    "disconnect-vertex/replace-leaf": [0, 1.2, -0.8 - 0.7j, 1.15j, 1.2 + 1.15j, 1.3 - 1.05j, 2.25],
}


def case_run(case: str) -> RecordedRun:
    """The run of the example of one of `CASES`."""
    found, listener = example(case), Listener()

    def observe(event: events.Event) -> None:
        if isinstance(event, events.Start):  # letters cannot be taken for colors
            event = replace(event, labels=ascii_uppercase[: event.vertices])
        listener(event)

    found.run(observe)
    where = f" in which {found.shows}" if found.shows else ""
    run = RecordedRun.of(
        listener.recorder, descriptions.case_title(case), f"A smallest example{where}."
    )
    marker = events.Case(case) if case in descriptions.CASES else events.Call(case)
    key_step = max(index for index, step in enumerate(run.steps) if step.event == marker)
    return replace(run, key_step=key_step, case=case, places=_PLACES[case])
