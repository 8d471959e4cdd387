"""The web page: one file that holds its script, its styles and every step, and loads nothing."""

import base64
import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from html import escape
from importlib.resources import files
from itertools import islice
from string import Template

from edgecolor.drawing import legend, marks, svg
from edgecolor.drawing.contents import Contents
from edgecolor.sources.places import ABSENT, places_of
from edgecolor.viewer import limits
from edgecolor.viewer.code import Quotations
from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.sentences import Name, Sentence, Swatch
from edgecolor.viewer.tally import Tally
from edgecolor_invariants import RULES

_Json = dict[str, object]

_ROOMY_WIDTH, _ROOMY_HEIGHT = (
    880,
    620,
)  # a larger picture, fitted to a laptop, has illegible rings
_MOST_VERTICES_LISTED = 6
_MOST_COLORS_LISTED = 16
_MOST_CALLS_LISTED = 4


def page_of(runs: Sequence[RecordedRun]) -> str:
    """With several runs, the page has a menu of them."""
    quotations = Quotations()
    steps = [step for run in runs for step in run.steps]
    named = {rule for step in steps for rule in step.checked}
    named |= {step.violation.rule for step in steps if step.violation}
    data = {
        "runs": [_run(run, quotations) for run in runs],
        "rules": {name: _rule(name, quotations) for name in RULES if name in named},
        "quotations": quotations.as_json(),
        "absent": ABSENT,
        "palette": marks.PALETTE,
    }
    style, script = _asset("page.css"), _asset("code.js") + _asset("page.js")
    return Template(_asset("page.html")).substitute(
        title=escape(runs[0].title),
        policy=f"default-src 'none'; style-src {_hash(style)}; script-src {_hash(script)}",
        style=style,
        script=script,
        # With no "<" in it, no label can close the element that holds the data.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
    )


def _asset(name: str) -> str:
    return (files("edgecolor.viewer") / "assets" / name).read_text(encoding="utf-8")


def _hash(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _rule(name: str, quotations: Quotations) -> _Json:
    places = {part: list(map(quotations.number, each)) for part, each in places_of(name).items()}
    return {"paper": RULES[name].paper, "statement": RULES[name].statement, **places}


def _run(run: RecordedRun, quotations: Quotations) -> _Json:
    placement = run.painter.placement
    if len(run.steps) - 1 > limits.PAGE_STEPS:
        raise limits.long_run(limits.PAGE_STEPS)
    pieces: dict[str, int] = {}
    steps = list(_steps(run, pieces))
    number_of = {frame: number for number, frame in enumerate(run.frames)}
    for written, step in zip(steps, run.steps, strict=True):
        written["frame"] = number_of[step.frame]
        calls = step.stack[-_MOST_CALLS_LISTED:]
        written["stack"] = [[quotations.number(call.definition), call.line] for call in calls]
    size = legend.SAMPLE_SIZE
    keys = legend.keys_for(map(run.contents, range(len(run.steps))))
    return {
        "case": run.case,
        "title": run.title,
        "subtitle": run.subtitle,
        "introduction": run.introduction,
        "keyStep": run.key_step,
        "stops": list(map(asdict, run.stops)),
        "names": placement.labels,
        "crowded": run.places is None and not _is_roomy(placement.size),
        "canvas": svg.document(placement.corner, placement.size, label="The graph at this step"),
        "legend": [[key.meaning, svg.document(-size / 2, size, key.sample)] for key in keys],
        "frames": [
            {
                "title": frame.title,
                "subject": frame.subject,
                "detail": frame.detail,
                "place": frame.place,
                "parent": number_of[frame.parent] if frame.parent else None,
                "first": frame.first_step,
            }
            for frame in run.frames
        ],
        "steps": steps,
        "pieces": list(pieces),
    }


def _is_roomy(size: complex) -> bool:
    return size.real <= _ROOMY_WIDTH and size.imag <= _ROOMY_HEIGHT


def _steps(run: RecordedRun, pieces: dict[str, int]) -> Iterator[_Json]:
    """Each step lists only the pieces of its picture that differ from the step before."""
    shown: dict[int, str] = {}
    for index, step in enumerate(run.steps):
        contents, fault = run.contents(index), step.violation
        drawn = enumerate(run.painter.pieces(contents))
        fresh = {slot: piece for slot, piece in drawn if shown.get(slot) != piece}
        shown |= fresh
        old = run.steps[max(index - 1, 0)].state.colors
        about = _concerned(contents, run.names.ends)[:_MOST_VERTICES_LISTED]
        yield {
            "draw": [
                [slot, pieces.setdefault(piece, len(pieces))] for slot, piece in fresh.items()
            ],
            "case": step.case,
            "line": step.line,
            "sentence": _sentence(step.sentence),
            "checked": step.checked,
            "recolors": any(old.get(edge) != color for edge, color in contents.colors.items()),
            "alpha": contents.alpha and str(contents.alpha),
            "beta": contents.beta and str(contents.beta),
            "uncolored": list(contents.colors.values()).count(None),
            "about": about,
            "missing": [_missing(vertex, contents, run.names.ends) for vertex in about],
            "tally": step.tally and _tally(step.tally),
            "bound": step.bound,
            "violation": fault and {"rule": fault.rule, "message": fault.message},
        }


def _missing(
    vertex: int, contents: Contents, ends: Sequence[tuple[int, int]]
) -> tuple[list[int], bool]:
    """The first colors that the vertex lacks, and whether those are all."""
    present = {color for edge, color in contents.colors.items() if vertex in ends[edge]}
    absent = (color for color in range(1, contents.palette + 1) if color not in present)
    return list(islice(absent, _MOST_COLORS_LISTED)), next(absent, None) is None


def _tally(tally: Tally) -> _Json:
    queued = tally.queued
    return {
        "waiting": sorted(tally.waiting),
        "anchors": sorted(tally.anchors),
        "spent": sorted(tally.spent),
        "colored": tally.colored,
        "promised": tally.promised,
        "queues": [[beta, [v for v in queued if queued[v] == beta]] for beta in tally.stages],
    }


def _concerned(contents: Contents, ends: Sequence[tuple[int, int]]) -> list[int]:
    vertices = sorted(contents.witness.vertices)
    for fan in contents.fans:
        if fan.kind == "current":
            vertices += [fan.center, *reversed(fan.leaves)]  # the last leaf decides what is next
    vertices += [end for path in contents.paths for end in (*path[:1], *path[-1:])]
    vertices += [end for edge in sorted(contents.changed) for end in ends[edge]]
    return list(dict.fromkeys(vertices))


def _sentence(sentence: Sentence) -> list[object]:
    kinds = {Name: "name", Swatch: "color"}
    return [
        part if isinstance(part, str) else {kinds[type(part)]: str(part)}
        for part in sentence
        if part
    ]
