"""Cut a recorded run into steps, and pair each with the lemma that speaks of it."""

from dataclasses import dataclass, replace
from itertools import pairwise

from edgecolor_invariants import events
from edgecolor_invariants.collections import check_alpha_collection, vertices_of
from edgecolor_invariants.fans import CFan
from edgecolor_invariants.paths import component
from tests.proofs.smt.lemmas import activate_collection, build_collection, color_one
from tests.proofs.smt.tie.recording import Choice, Moment, accepts, calls, events_in, spans
from tests.proofs.smt.tie.translation import (
    collection_meanings,
    fan_meanings,
    path_meanings,
    plain_path,
    world_of,
)

_ALONE = {
    "activate-c-fan/direct": color_one.activate_c_fan_direct,
    "activate-c-fan/I": color_one.activate_c_fan_1,
    "activate-c-fan/II": color_one.activate_c_fan_2,
    "activate-u-fan": color_one.activate_u_fan,
}
_IN_A_COLLECTION = {
    None: build_collection.fan_is_primed,
    "make-collection-fan/2": build_collection.leaf_misses_alpha,
    "merge-fans/I": build_collection.merge_fans_1,
    "merge-fans/II": build_collection.merge_fans_2,
    "merge-fans/III": build_collection.merge_fans_3,
    "merge-fans/IV": build_collection.merge_fans_4,
    "activate-c-fan/direct": activate_collection.entry_after_c_fan_direct,
    "activate-c-fan/I": activate_collection.entry_after_c_fan_1,
    "activate-c-fan/II": activate_collection.entry_after_c_fan_2,
    "activate-u-fan": activate_collection.entry_after_u_fan,
    "disconnect-vertex/1": activate_collection.disconnect_vertex_1,
    "disconnect-vertex/2": activate_collection.disconnect_vertex_2,
    "disconnect-vertex/3a": activate_collection.disconnect_vertex_3a,
    "disconnect-vertex/3b": activate_collection.disconnect_vertex_3b,
}


@dataclass(frozen=True)
class Step:
    """`meanings` say what the code chose, and `outcome` is `after` as the lemma sees it."""

    lemma: object
    before: Moment
    after: Moment
    meanings: dict
    outcome: object

    def recolored_edges(self):
        return sum(
            old != new for old, new in zip(self.before.colors, self.after.colors, strict=True)
        )

    def claim(self):
        return self.lemma(world_of(self.before.edges, self.before.colors, self.meanings))


def steps_of(moments):
    for cut in (_mutations, _activations, _build_rounds, _entries, _disconnect_rounds, _exits):
        yield from cut(moments)


def _lemma(table, span):
    names = [case.name for case in events_in(span, events.Case) if case.name in table]
    return table[names[0] if names else None]


def _chosen_leaf(span):
    choices = reversed(events_in(span, Choice))
    return next((choice.chosen for choice in choices if choice.what == "leaf"), None)


def _is_choice(what):
    return lambda event: isinstance(event, Choice) and event.what == what


def _center_of(moment, x):
    return next((v for v, fan in moment.fans.items() if x in vertices_of(fan)), None)


def _mutations(moments):
    for before, after in pairwise(moments):
        match after.event:
            case events.Shift(center, leaves):
                graph = before.graph()
                alpha = min(c for c in range(1, graph.palette + 1) if graph.is_missing(c, center))
                meanings = fan_meanings(CFan(alpha, center, leaves)) | {"pivot": leaves[-1]}
                yield Step(color_one.shift, before, after, meanings, after.colors)
            case events.Flip(alpha, beta, vertices):
                meanings = {"alpha": alpha, "beta": beta, **path_meanings("path", vertices)}
                yield Step(color_one.flip, before, after, meanings, after.colors)
            case events.ExtendFan(leaf):
                meanings = fan_meanings(before.in_hand) | {"new": leaf, "beta": before.event.chosen}
                yield Step(color_one.make_primed_fan, before, after, meanings, after.in_hand.leaves)


def _activation_meanings(span):
    fan = span[0].in_hand
    meanings = {"beta": span[0].beta, **fan_meanings(fan)}
    for flip in events_in(span, events.Flip):
        meanings |= path_meanings("path", flip.vertices) | {"x_j": flip.vertices[1]}
    return meanings | {"x": _chosen_leaf(span)}


def _activations(moments):
    for span in calls(moments, "activate-c-fan"):
        yield Step(
            _lemma(_ALONE, span), span[0], span[-1], _activation_meanings(span), span[-1].colors
        )
    for span in calls(moments, "activate-u-fan"):
        outcome = span[-1].colors, span[-1].fans[span[0].in_hand.center]
        yield Step(_lemma(_ALONE, span), span[0], span[-1], _activation_meanings(span), outcome)


def _build_rounds(moments):
    begins, done = _is_choice("vertex of S"), events.Return("build-collection")
    for span in spans(moments, begins, lambda event: begins(event) or event == done):
        before, after = span[0], span[-1]
        fan = after.in_hand
        meanings = {
            **fan_meanings(fan),
            **collection_meanings(fan.alpha, before.fans),
            "waiting": before.event.options.__contains__,
            "other": _center_of(before, fan.leaves[-1]),
            "degenerate": len(after.fans) < len(before.fans),
        }
        waiting = set() if after.event == done else {*after.event.options}
        outcome = after.colors, after.fans, waiting
        yield Step(_lemma(_IN_A_COLLECTION, span), before, after, meanings, outcome)


def _stage_meanings(moment, onward_from=None):
    alpha = moment.in_hand.alpha
    meanings = collection_meanings(alpha, moment.fans)
    meanings |= {"beta": moment.beta, "settled": moment.settled.__contains__}
    if onward_from is not None:
        members, ends = component(moment.graph(), alpha, moment.beta, onward_from)
        far_end = next((end for end in ends if end != onward_from), onward_from)
        meanings |= {"onward.has": members.__contains__, "onward.end": far_end}
    return meanings


def _stage_outcome(moment):
    return (moment.colors, moment.fans, moment.settled), plain_path(moment.path)


def _entries(moments):
    for span in spans(
        moments,
        lambda event: isinstance(event, events.PickFan),
        lambda event: isinstance(event, events.FindPath),
    ):
        before, after = span[0], span[-1]
        (colored,) = events_in(span, events.ColorEdge)
        (leaf,) = {*before.edges[colored.edge]} - {before.event.center}
        meanings = _activation_meanings(span) | _stage_meanings(before, onward_from=leaf)
        meanings["degenerate"] = before.event.center not in after.fans
        yield Step(_lemma(_IN_A_COLLECTION, span), before, after, meanings, _stage_outcome(after))


def _disconnect_rounds(moments):
    begins, done = _is_choice("endpoint"), events.Return("disconnect-vertex")
    for span in spans(moments, begins, lambda event: begins(event) or event == done):
        before, w = span[0], span[0].event.chosen
        path = before.path if before.path[0] == w else before.path[::-1]
        x = _chosen_leaf(span)
        meanings = _stage_meanings(before, onward_from=x) | path_meanings("path", path)
        meanings |= {"other": _center_of(before, w), "x": x}
        yield Step(
            _lemma(_IN_A_COLLECTION, span), before, span[-1], meanings, _stage_outcome(span[-1])
        )
        if accepts(check_alpha_collection, before.graph(), meanings["alpha"], before.fans.values()):
            lemma = activate_collection.either_end_if_undamaged
            yield Step(lemma, before, before, meanings, _stage_outcome(before))


def _exits(moments):
    for *_, last in calls(moments, "disconnect-vertex"):
        meanings = _stage_meanings(last) | path_meanings("path", last.path)
        outcome = _stage_outcome(replace(last, settled=last.settled | {*last.path}))
        yield Step(activate_collection.exit_restores_preconditions, last, last, meanings, outcome)
