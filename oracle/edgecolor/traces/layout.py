"""The trace format. The writer, the reader and the JSON Schema all follow these tables."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import get_args

from edgecolor.formats import limits
from edgecolor.formats.text.json_values import label
from edgecolor.traces.fields import (
    COLOR,
    EDGE,
    FLAG,
    LARGEST,
    NAME,
    VERTEX,
    Kind,
    count_up_to,
    list_of,
    one_of,
    or_null,
    pair_of,
)
from edgecolor_invariants import events

VERSION = 1
HEADER = "graph"

VERTEX_COUNT = count_up_to(limits.VERTICES)
EDGE_LIST = list_of(pair_of(VERTEX, VERTEX))
PALETTE = count_up_to(LARGEST)
COLORING = list_of(or_null(COLOR))
LABELS = list_of(Kind({"$ref": "#/$defs/label"}, lambda value, _: label(value, "a label")))

REQUIRED_IN_HEADER: Mapping[str, Kind[object]] = {
    "vertices": VERTEX_COUNT,
    "edges": EDGE_LIST,
    "colors": PALETTE,
}
OPTIONAL_IN_HEADER: Mapping[str, Kind[object]] = {
    "coloring": or_null(COLORING),
    "partial": or_null(FLAG),
    "labels": or_null(LABELS),
}


@dataclass(frozen=True)
class Layout:
    """One kind of line. Its keys are the names of the event's fields."""

    event: Callable[..., events.Event]
    fields: Mapping[str, Kind[object]]


def _line(event: Callable[..., events.Event], **fields: Kind[object]) -> Layout:
    return Layout(event, fields)


_VERTICES = list_of(VERTEX)
_CHANGES = list_of(pair_of(EDGE, or_null(COLOR)))

LAYOUTS: Mapping[str, Layout] = {
    "color": _line(events.ColorEdge, edge=EDGE, color=COLOR),
    "uncolor": _line(events.UncolorEdge, edge=EDGE),
    "end": _line(events.Finish),
    "open-fan": _line(events.OpenFan, alpha=COLOR, center=VERTEX, leaf=VERTEX),
    "extend-fan": _line(events.ExtendFan, leaf=VERTEX),
    "prime-fan": _line(events.PrimeFan, beta=COLOR),
    "shift": _line(events.Shift, center=VERTEX, leaves=_VERTICES, changes=_CHANGES),
    "flip": _line(events.Flip, alpha=COLOR, beta=COLOR, vertices=_VERTICES, changes=_CHANGES),
    "call": _line(events.Call, procedure=NAME),
    "return": _line(events.Return, procedure=NAME),
    "case": _line(events.Case, name=NAME),
    "enter": _line(events.Enter, budget=one_of(get_args(events.BudgetName))),
    "base-case": _line(events.BaseCase, colors=COLORING),
    "partition": _line(events.Partition, first=list_of(EDGE), second=list_of(EDGE)),
    "combine": _line(events.Combine, colors=COLORING),
    "prune": _line(events.Prune, colors=COLORING),
    "leave": _line(events.Leave),
    "choose-alpha": _line(events.ChooseAlpha, alpha=COLOR),
    "add-c-fan": _line(events.AddCFan, center=VERTEX),
    "add-u-fan": _line(events.AddUFan, center=VERTEX, leaves=_VERTICES),
    "add-leaf": _line(events.AddLeaf, center=VERTEX, leaf=VERTEX),
    "remove-leaf": _line(events.RemoveLeaf, center=VERTEX, leaf=VERTEX),
    "discard-fan": _line(events.DiscardFan, center=VERTEX),
    "order-stages": _line(events.OrderStages, colors=list_of(COLOR)),
    "enqueue": _line(events.Enqueue, center=VERTEX, beta=COLOR),
    "stage": _line(events.Stage, beta=COLOR),
    "pick-fan": _line(events.PickFan, center=VERTEX),
    "find-path": _line(events.FindPath, vertices=_VERTICES),
    "extend-path": _line(events.ExtendPath, vertices=_VERTICES),
}
