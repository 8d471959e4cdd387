"""Run the real procedures on small partial colorings, keeping the state after every event."""

from dataclasses import dataclass, replace

from edgecolor_invariants import events
from edgecolor_invariants.fans import CFan, UFan
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_reference.choices import choose_first
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.dictionary import dictionary_for
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph


def real_coloring(edges, colors, **run_options):
    graph = Subgraph.whole(Run(edges, list(colors), **run_options))
    return Coloring(graph, dictionary_for(graph, deterministic=True))


@dataclass(frozen=True)
class Choice:
    """A free choice, recorded among the events."""

    what: str
    options: tuple
    chosen: object


@dataclass(frozen=True)
class Moment:
    """An event and the state just after it."""

    event: object
    edges: list
    colors: tuple
    fans: dict  # by center
    in_hand: CFan | None = None
    path: tuple = ()  # P, from end to end

    def graph(self):
        return ColoredGraph(self.edges, self.colors)


def _with_fan(moment, fan):
    return replace(moment, fans={**moment.fans, fan.center: fan})


def _follow(now):
    """Bring everything but the colors up to date with `now.event`."""
    hand, fans = now.in_hand, now.fans
    match now.event:
        case events.OpenFan(alpha, center, leaf):
            return replace(now, in_hand=CFan(alpha, center, (leaf,)))
        case events.ExtendFan(leaf):
            return replace(now, in_hand=replace(hand, leaves=(*hand.leaves, leaf)))
        case events.PrimeFan(beta):
            return replace(now, in_hand=replace(hand, beta=beta))
        case events.AddCFan():
            return _with_fan(now, hand)
        case events.AddUFan(center, leaves):
            return _with_fan(now, UFan(hand.alpha, center, frozenset(leaves)))
        case events.AddLeaf(center, leaf):
            return _with_fan(now, replace(fans[center], leaves=fans[center].leaves | {leaf}))
        case events.RemoveLeaf(center, leaf):
            return _with_fan(now, replace(fans[center], leaves=fans[center].leaves - {leaf}))
        case events.DiscardFan(center):
            return replace(now, fans={v: fan for v, fan in fans.items() if v != center})
        case events.Stage():
            return replace(now, path=())
        case events.PickFan(center):
            return replace(now, in_hand=fans[center], path=())
        case events.FindPath(vertices):
            return replace(now, path=vertices)
        case events.ExtendPath(vertices):
            old = now.path if now.path[-1] == vertices[0] else now.path[::-1]
            return replace(now, path=(*old, *vertices[1:]))
    return now


def record(procedure, edges, colors, choose=choose_first):
    """The moments of one call of `procedure`, of which the first is the start state."""
    moments = [Moment(None, edges, tuple(colors), {})]
    coloring = real_coloring(edges, colors)

    def observe(event):
        moments.append(_follow(replace(moments[-1], event=event, colors=tuple(coloring.colors))))

    def choose_and_note(what, options):
        listed = tuple(options)
        observe(Choice(what, listed, choose(what, listed)))
        return moments[-1].event.chosen

    coloring.run.observer, coloring.run.choose = observe, choose_and_note
    procedure(coloring)
    return moments


def spans(moments, begins, ends):
    """Each stretch from an event that `begins` one to the next event that `ends` it, inclusive."""
    for i, moment in enumerate(moments):
        if begins(moment.event):
            j = next(j for j in range(i + 1, len(moments)) if ends(moments[j].event))
            yield moments[i : j + 1]


def calls(moments, procedure):
    call, done = events.Call(procedure), events.Return(procedure)
    return spans(moments, lambda event: event == call, lambda event: event == done)


def events_in(moments, kind):
    return [moment.event for moment in moments if isinstance(moment.event, kind)]
