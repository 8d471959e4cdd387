"""One sentence for each event: what it did and, if the monitor accepted it, why it is legal."""

from collections.abc import Container, Iterable

from edgecolor.formats.wording import count
from edgecolor.viewer import descriptions
from edgecolor.viewer.sentences import Name, Naming, Sentence, Swatch, joined, say
from edgecolor_invariants import CFan, Snapshot, events
from edgecolor_invariants.collections import vertices_of
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.violations import printable


def narrate(
    names: Naming,
    event: events.Event,
    before: Snapshot,
    after: Snapshot | None,
    checked: Container[str] = (),
) -> Sentence:
    """`after` is `None` for an illegal event, of which nothing is believed."""
    if after is not None and isinstance(event, events.Call):
        return say(descriptions.PROCEDURES[event.procedure].sentence)
    if after is not None and isinstance(event, events.Case):
        return say(descriptions.CASES[event.name].sentence)
    deed = _run_deed(event) or _coloring_deed(names, event) or _fan_deed(names, event)
    if after is None:
        return (*deed, ".")
    reason = (
        _run_reason(names, event, before, after)
        or _coloring_reason(names, event, before, after)
        or _fan_reason(names, event, after)
        or _collection_reason(names, event, before, after, "alpha-collection" in checked)
    )
    return (*deed, *reason, ".")


# What an event does. An illegal one may hold anything that a trace can.


def _run_deed(event: events.Event) -> Sentence:
    match event:
        case events.Start(vertices, edges):
            size = f"{count(vertices, 'vertex', 'vertices')} and {count(len(edges), 'edge')}"
            return say("The run starts on {}", size)
        case events.Finish():
            return say("The run ends")
        case events.Call(name):
            return say("{} is called", _procedure(name))
        case events.Return(name):
            return say("{} returns", _procedure(name))
        case events.Case(name):
            return say("The case {} is named", (Name(printable(name)),))
        case events.Enter():
            return say("The recursion enters a graph")
        case events.Leave():
            return say("The recursion leaves this graph")
        case events.BaseCase():
            return say("All edges are colored at once")
        case events.Partition(first, second):
            sizes = f"a left half L of {len(first)} and a right half R of {len(second)}"
            return say("The edges are dealt into {}", sizes)
        case events.Combine():
            return say("The colorings of the two halves are put together")
        case events.Prune():
            return say("The colors are pruned and renumbered")
    return ()


def _coloring_deed(names: Naming, event: events.Event) -> Sentence:
    match event:
        case events.ColorEdge(edge, color):
            return say("Edge {} gets color {}", names.edge(edge), Swatch(color))
        case events.UncolorEdge(edge):
            return say("Edge {} loses its color", names.edge(edge))
        case events.Shift(center, leaves):
            leaf = names.vertex(leaves[-1]) if leaves else "no leaf"
            return say("The fan at {} is shifted from {}", names.vertex(center), leaf)
        case events.Flip(alpha, beta, vertices):
            path, colors = names.path(*vertices), (Swatch(alpha), Swatch(beta))
            return say("Colors {} and {} are flipped on the path {}", *colors, path)
        case events.FindPath(vertices):
            return say("P is the αβ-path {}", names.path(*vertices))
        case events.ExtendPath(vertices):
            return say("P goes on along {}", names.path(*vertices))
    return ()


def _fan_deed(names: Naming, event: events.Event) -> Sentence:
    vertex = names.vertex
    match event:
        case events.OpenFan(_, center, leaf):
            return say("A new c-fan has center {} and leaf {}", vertex(center), vertex(leaf))
        case events.ExtendFan(leaf):
            return say("The fan gains the leaf {}", vertex(leaf))
        case events.PrimeFan(beta):
            return say("The fan is primed by β = {}", Swatch(beta))
        case events.ChooseAlpha(alpha):
            return say("The collection will use α = {}", Swatch(alpha))
        case events.AddCFan(center):
            return say("The c-fan at {} joins the collection", vertex(center))
        case events.AddUFan(center, leaves):
            template = "A u-fan with center {} and leaves {} joins the collection"
            return say(template, vertex(center), names.vertices(leaves))
        case events.AddLeaf(center, leaf):
            return say("The u-fan at {} gains the leaf {}", vertex(center), vertex(leaf))
        case events.RemoveLeaf(center, leaf):
            return say("The u-fan at {} gives up the leaf {}", vertex(center), vertex(leaf))
        case events.DiscardFan(center):
            return say("The fan at {} leaves the collection", vertex(center))
        case events.OrderStages(colors):
            order = joined(((Swatch(color),) for color in colors), ", ")
            return say("The stages will take the colors in the order {}", order)
        case events.Enqueue(center, beta):
            return say("The fan at {} waits for the stage of {}", vertex(center), Swatch(beta))
        case events.Stage(beta):
            return say("The stage of β = {} begins", Swatch(beta))
        case events.PickFan(center):
            return say("The fan at {} is next to be activated", vertex(center))
    return say("The data structures are filled or emptied")


def _procedure(name: str) -> Sentence:
    known = descriptions.PROCEDURES.get(name)
    return (known.title if known else Name(printable(name)),)


# Why it is legal. Each reason has been checked by the monitor, or is read off its state.


def _run_reason(names: Naming, event: events.Event, before: Snapshot, after: Snapshot) -> Sentence:
    left, available = _uncolored(after), count(after.palette, "color")
    match event:
        case events.Start():
            return say(", with {} available and {}", available, left)
        case events.Finish():
            return say(" with a proper coloring: {} used, and {}", _used(after), left)
        case events.Return("disconnect-vertex"):
            return say(": neither end of P lies in a fan, and no fan is damaged")
        case events.Return():
            return say(", leaving {}", left)
        case events.Enter():
            degree = max_degree(names.ends[edge] for edge in after.colors)
            size = f"{count(len(after.colors), 'edge')} and maximum degree {degree}"
            return say(" with {}, which may use {}", size, available)
        case events.Leave():
            return say(", fully colored with {}", _used(before))
        case events.BaseCase():
            return say(", since no two of them meet")
        case events.Partition():
            return say(", and each half gets about half of the edges at every vertex")
        case events.Combine():
            return say(", with no color in both: {} in use, {} available", _used(after), available)
        case events.Prune() if None in after.colors.values():
            return say(": the rarest go until {} remain, which leaves {}", available, left)
        case events.Prune():
            return say(": the {} in use fit the budget, so no edge loses its color", _used(after))
    return ()


def _coloring_reason(
    names: Naming, event: events.Event, before: Snapshot, after: Snapshot
) -> Sentence:
    match event:
        case events.ColorEdge(edge) if before.colors[edge] is None:
            return say(", which was missing at both of its ends")
        case events.ColorEdge():
            return say(", which no other edge at either end has")
        case events.UncolorEdge():
            return say(", which cannot make two colors clash")
        case events.Shift(_, [_]):
            return say(", its first leaf, so no color has to move")
        case events.Shift(center, leaves):
            template = ": each color moves back to the leaf that lacks it, and {} is left uncolored"
            return say(template, names.path(center, leaves[-1]))
        case events.Flip(_, _, [_]):
            return say(", which has no edges, so nothing changes")
        case events.Flip() if after.damaged is not None:
            template = "; the coloring stays proper, but the fan that holds {} is damaged"
            return say(template, names.vertex(after.damaged))
        case events.Flip():
            return say(", which neither color continues, so the coloring stays proper")
        case events.FindPath() | events.ExtendPath() if after.path is not None:
            ends = dict.fromkeys((after.path.vertices[0], after.path.vertices[-1]))
            return _ends_in_fans(names, ends, after)
    return ()


def _ends_in_fans(names: Naming, ends: Iterable[int], state: Snapshot) -> Sentence:
    held = [end for end in ends if any(end in vertices_of(fan) for fan in state.fans)]
    if len(held) == 1:
        return say("; its end {} lies in a fan", names.vertex(held[0]))
    return say("; both of its ends lie in fans" if held else "; no end of it lies in a fan")


def _fan_reason(names: Naming, event: events.Event, after: Snapshot) -> Sentence:
    fan = after.fan
    if fan is None:
        return ()
    spokes = _colors_at(names, after, fan.center)
    match event:
        case events.OpenFan(alpha):
            template = ": the edge between them is uncolored, and {} lacks α = {}"
            return say(template, names.vertex(fan.center), Swatch(alpha))
        case events.ExtendFan(leaf):
            color = next(color for color, end in spokes.items() if end == leaf)
            template = ": edge {} has color {}, which is missing at the leaf before, {}"
            edge, previous = names.path(fan.center, leaf), names.vertex(fan.leaves[-2])
            return say(template, edge, Swatch(color), previous)
        case events.PrimeFan(beta) if beta in spokes:
            template = ", which is missing at the last leaf {} and colors the fan's edge {}"
            return say(template, names.vertex(fan.leaves[-1]), names.path(fan.center, spokes[beta]))
        case events.PrimeFan():
            template = ", which is missing at both the last leaf {} and the center {}"
            return say(template, names.vertex(fan.leaves[-1]), names.vertex(fan.center))
    return ()


def _collection_reason(
    names: Naming, event: events.Event, before: Snapshot, after: Snapshot, vouched: bool
) -> Sentence:
    fans = {fan.center: fan for fan in (*before.fans, *after.fans)}
    match event:
        case events.ChooseAlpha():
            return say(": no color is missing at more of the vertices that have an uncolored edge")
        case events.AddCFan() | events.AddUFan() | events.AddLeaf() if not vouched:
            return ()  # another program may add a fan before its step has made it one
        case events.AddCFan():
            return say(": it is primed, and shares no vertex with another fan")
        case events.AddUFan():
            return say(": its edges are uncolored, its center has α, and its leaves lack α")
        case events.AddLeaf():
            return say(", which lacks α and is joined to the center by an uncolored edge")
        case events.RemoveLeaf(center) if center in fans:
            return say(", and keeps {}", count(len(fans[center].leaves), "leaf", "leaves"))
        case events.DiscardFan(center) if center == before.picked:
            return say(", now that it has been activated")
        case events.DiscardFan():
            return say(", which harms no other fan")
        case events.OrderStages():
            return say(", which is every color but α")
        case events.Enqueue(center, beta) if isinstance(fan := fans.get(center), CFan):
            return say(", the color that primes it") if fan.beta == beta else ()
        case events.Enqueue(center, beta) if beta not in _colors_at(names, after, center):
            return say(", a color that its center lacks")
        case events.Stage():
            return say("; only paths of α and β may be flipped in it")
        case events.PickFan():
            return say(": it waits for this stage, and no fan is damaged")
    return ()


def _colors_at(names: Naming, state: Snapshot, vertex: int) -> dict[int, int]:
    """Each color at the vertex, with the neighbor that it leads to."""
    return {
        color: sum(names.ends[edge]) - vertex
        for edge, color in state.colors.items()
        if color is not None and vertex in names.ends[edge]
    }


def _used(state: Snapshot) -> str:
    return count(len(set(state.colors.values()) - {None}), "color")


def _uncolored(state: Snapshot) -> str:
    left = list(state.colors.values()).count(None)
    return f"{count(left, 'edge') if left else 'no edge'} uncolored"
