"""The web page: one file that holds its script, its styles and every step, and loads nothing."""

import base64
import hashlib
import json
from collections.abc import Iterator, Sequence
from html import escape
from importlib.resources import files
from itertools import islice
from string import Template

from edgecolor.viewer import legend, limits, marks, svg
from edgecolor.viewer.prose import Name, Sentence, Swatch
from edgecolor.viewer.scene import Scene
from edgecolor.viewer.story import Story
from edgecolor_invariants import RULES

_Json = dict[str, object]

_ROOMY_WIDTH, _ROOMY_HEIGHT = 880, 620  # a larger sheet, fitted to a laptop, has illegible rings
_MOST_VERTICES_LISTED = 6
_MOST_COLORS_LISTED = 16


def page_of(stories: Sequence[Story]) -> str:
    """With several stories, the page has a menu of them."""
    data = {
        "stories": [_story(story) for story in stories],
        "rules": {name: [rule.paper, rule.statement] for name, rule in RULES.items()},
        "palette": marks.PALETTE,
    }
    style, script = _asset("page.css"), _asset("page.js")
    return Template(_asset("page.html")).substitute(
        title=escape(stories[0].title),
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


def _story(story: Story) -> _Json:
    sheet = story.drawing.sheet
    if len(story.steps) - 1 > limits.PAGE_STEPS:
        raise limits.long_run(limits.PAGE_STEPS)
    pieces: dict[str, int] = {}
    steps = list(_steps(story, pieces))
    number_of = {frame: number for number, frame in enumerate(story.frames)}
    for written, step in zip(steps, story.steps, strict=True):
        written["frame"] = number_of[step.frame]
    size = legend.SAMPLE_SIZE
    keys = legend.keys_for(map(story.scene, range(len(story.steps))))
    return {
        "case": story.case,
        "title": story.title,
        "subtitle": story.subtitle,
        "keyStep": story.key_step,
        "crowded": sheet.size.real > _ROOMY_WIDTH or sheet.size.imag > _ROOMY_HEIGHT,
        "canvas": svg.document(sheet.corner, sheet.size, label="The graph at this step"),
        "legend": [[key.meaning, svg.document(-size / 2, size, key.sample)] for key in keys],
        "frames": [
            {
                "title": frame.title,
                "detail": frame.detail,
                "place": frame.place,
                "parent": number_of[frame.parent] if frame.parent else None,
                "first": frame.first_step,
            }
            for frame in story.frames
        ],
        "steps": steps,
        "pieces": list(pieces),
    }


def _steps(story: Story, pieces: dict[str, int]) -> Iterator[_Json]:
    """Each step lists only the pieces of its picture that differ from the step before."""
    shown: dict[int, str] = {}
    for index, step in enumerate(story.steps):
        scene, fault = story.scene(index), step.violation
        drawn = enumerate(story.drawing.pieces(scene))
        fresh = {slot: piece for slot, piece in drawn if shown.get(slot) != piece}
        shown |= fresh
        old = story.steps[max(index - 1, 0)].state.colors
        yield {
            "draw": [
                [slot, pieces.setdefault(piece, len(pieces))] for slot, piece in fresh.items()
            ],
            "case": step.case,
            "line": step.line,
            "sentence": _sentence(step.sentence),
            "checked": step.checked,
            "recolors": any(old.get(edge) != color for edge, color in scene.colors.items()),
            "alpha": scene.alpha and str(scene.alpha),
            "beta": scene.beta and str(scene.beta),
            "uncolored": list(scene.colors.values()).count(None),
            "missing": list(_missing(story, scene)),
            "violation": fault and {"rule": fault.rule, "message": fault.message},
        }


def _missing(story: Story, scene: Scene) -> Iterator[tuple[str, list[int], bool]]:
    """For each vertex that the step is about: its name, what it lacks, and whether that is all."""
    ends = story.graph.edges
    for vertex in _concerned(scene, ends)[:_MOST_VERTICES_LISTED]:
        present = {color for edge, color in scene.colors.items() if vertex in ends[edge]}
        absent = (color for color in range(1, scene.palette + 1) if color not in present)
        listed = list(islice(absent, _MOST_COLORS_LISTED))
        yield story.drawing.sheet.labels[vertex], listed, next(absent, None) is None


def _concerned(scene: Scene, ends: Sequence[tuple[int, int]]) -> list[int]:
    vertices = sorted(scene.witness.vertices)
    for fan in scene.fans:
        if fan.kind == "current":
            vertices += [fan.center, *reversed(fan.leaves)]  # the last leaf decides what is next
    vertices += [end for path in scene.paths for end in (*path[:1], *path[-1:])]
    vertices += [end for edge in sorted(scene.changed) for end in ends[edge]]
    return list(dict.fromkeys(vertices))


def _sentence(sentence: Sentence) -> list[object]:
    kinds = {Name: "name", Swatch: "color"}
    return [
        part if isinstance(part, str) else {kinds[type(part)]: str(part)}
        for part in sentence
        if part
    ]
