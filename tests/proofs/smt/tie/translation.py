"""From the code's values to meanings for the model's symbols, and from the model's values back."""

from itertools import pairwise

from edgecolor_invariants import fans as real
from edgecolor_invariants.colorings import max_degree
from tests.proofs.smt.lemmas.activate_collection import Stage
from tests.proofs.smt.lemmas.build_collection import Building
from tests.proofs.smt.logic import Concrete
from tests.proofs.smt.model.collections import Collection
from tests.proofs.smt.model.colorings import Coloring, Path
from tests.proofs.smt.model.fans import CFan, UFan


def vertices_of(edges):
    return range(max(map(max, edges)) + 1)


def world_of(edges, colors, meanings):
    color = {}
    for (u, v), value in zip(edges, colors, strict=True):
        color[u, v] = color[v, u] = value
    graph = {"adjacent": lambda u, v: (u, v) in color, "color": lambda u, v: color.get((u, v))}
    return Concrete(len(vertices_of(edges)), max_degree(edges) + 1, graph | meanings)


def _order_meanings(name, sequences):
    rank = {x: i for leaves in sequences for i, x in enumerate(leaves)}
    following = {x: y for leaves in sequences for x, y in pairwise(leaves)}
    preceding = {y: x for x, y in following.items()}
    return {
        f"{name}.precedes": lambda x, y: rank.get(x, 0) < rank.get(y, 0),
        f"{name}.next": lambda x: following.get(x, x),
        f"{name}.previous": lambda x: preceding.get(x, x),
    }


def fan_meanings(fan):
    meanings = {"alpha": fan.alpha, "fan.center": fan.center, "fan.leaf": fan.leaves.__contains__}
    if isinstance(fan, real.CFan):
        meanings |= {"fan.first": fan.leaves[0], "fan.last": fan.leaves[-1], "beta": fan.beta}
        meanings |= _order_meanings("fan", [fan.leaves])
    return meanings


def collection_meanings(alpha, fans):
    c_fans = {v: fan for v, fan in fans.items() if isinstance(fan, real.CFan)}
    return {
        "alpha": alpha,
        "fans.c_center": lambda v: v in c_fans,
        "fans.u_center": lambda v: v in fans and v not in c_fans,
        "fans.leaf": lambda v, x: v in fans and x in fans[v].leaves,
        "fans.first": lambda v: c_fans[v].leaves[0] if v in c_fans else v,
        "fans.last": lambda v: c_fans[v].leaves[-1] if v in c_fans else v,
        "fans.prime": lambda v: c_fans[v].beta if v in c_fans else None,
        **_order_meanings("fans", [fan.leaves for fan in c_fans.values()]),
    }


def path_meanings(name, vertices):
    ends = {f"{name}.start": vertices[0], f"{name}.end": vertices[-1]}
    return ends | {f"{name}.has": vertices.__contains__}


def plain_path(vertices):
    return {*vertices}, {vertices[0], vertices[-1]}


def plain(value, edges):
    """A value of the model, in the form in which a recording holds the code's."""
    vertices = vertices_of(edges)
    match value:
        case tuple():
            return tuple(plain(part, edges) for part in value)
        case Coloring():
            return tuple(value.color(u, v) for u, v in edges)
        case Path():
            return set(filter(value.has, vertices)), {value.start, value.end}
        case UFan():
            return real.UFan(value.alpha, value.center, frozenset(filter(value.leaf, vertices)))
        case CFan():
            leaves = [x for x in vertices if value.leaf(x)]
            return tuple(sorted(leaves, key=lambda y: sum(value.precedes(x, y) for x in leaves)))
        case Collection():
            return {v: _plain_fan(value, v, edges) for v in vertices if value.center(v)}
        case Building():
            return *plain((value.coloring, value.fans), edges), {*filter(value.waiting, vertices)}
        case Stage():
            return *plain((value.coloring, value.fans), edges), {*filter(value.settled, vertices)}
    raise TypeError(value)


def _plain_fan(fans, center, edges):
    if fans.u_center(center):
        return plain(fans.u_fan(center), edges)
    return real.CFan(fans.alpha, center, plain(fans.c_fan(center), edges), fans.prime(center))
