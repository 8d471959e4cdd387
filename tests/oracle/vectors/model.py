"""The definitions as the guide gives them, clause by clause, read from a vector's JSON alone."""

from itertools import combinations, pairwise

NO_EDGE = object()


def coloring_faults(vector):
    colored = list(zip(vector["edges"], vector["colors"], strict=True))
    clauses = {
        "no-clash": not any(
            c is not None and c == d and set(e) & set(f)
            for (e, c), (f, d) in combinations(colored, 2)
        ),
        "every-edge": None not in vector["colors"],
        "at-most-bound": len(set(vector["colors"]) - {None}) <= vector.get("bound", 0),
    }
    return _broken(clauses)


def fan_faults(vector, fan=None):
    fan = fan or vector["fan"]
    alpha, beta, center, leaves = fan["alpha"], fan["beta"], fan["center"], fan["leaves"]
    color_of = dict(zip(map(frozenset, vector["edges"]), vector["colors"], strict=True))
    spokes = [color_of.get(frozenset((center, leaf)), NO_EDGE) for leaf in leaves]

    def missing(vertex):
        present = {color for ends, color in color_of.items() if vertex in ends}
        return set(range(1, vector["max_degree"] + 2)) - present

    clauses = {"distinct": len(set(leaves)) == len(leaves), "neighbors": NO_EDGE not in spokes}
    if fan["kind"] == "u-fan":
        clauses |= {
            "two-leaves": len(leaves) >= 2,
            "uncolored": set(spokes) <= {None, NO_EDGE},
            "alpha-at-center": alpha not in missing(center),
            "alpha-missing-at-leaves": all(alpha in missing(leaf) for leaf in leaves),
        }
        return _broken(clauses)
    clauses |= {
        "alpha-missing": alpha in missing(center),
        "has-leaf": bool(leaves),
        "first-uncolored": set(spokes[:1]) <= {None, NO_EDGE},
        "later-colored": None not in spokes[1:],
        "missing-at-leaf-before": all(
            color in {None, NO_EDGE, *missing(before)}
            for (before, _), (_, color) in pairwise(zip(leaves, spokes, strict=True))
        ),
    }
    if fan["kind"] == "primed-c-fan":
        clauses |= {
            "has-beta": beta is not None,
            "beta-missing-at-last": beta in {None, *missing(leaves[-1])},
            "beta-at-center-or-on-fan": beta in {None, *missing(center), *spokes},
        }
    return _broken(clauses)


def shift_faults(vector):
    position = {frozenset(edge): i for i, edge in enumerate(vector["edges"])}
    spokes = [position[frozenset((vector["center"], leaf))] for leaf in vector["leaves"]]
    before, after = vector["colors"], vector["colors_after"]
    fan = {"kind": "c-fan", "alpha": vector["max_degree"] + 1, "beta": None} | vector
    clauses = {
        "takes-next-color": all(after[edge] == before[next_] for edge, next_ in pairwise(spokes)),
        "last-uncolored": after[spokes[-1]] is None,
        "others-unchanged": all(
            after[i] == before[i] for i in set(position.values()) - set(spokes)
        ),
    }
    return _broken(clauses) | fan_faults(vector, fan)


def collection_faults(vector):
    fans = vector["fans"]
    vertices = [{fan["center"], *fan["leaves"]} for fan in fans]
    clauses = {
        "one-alpha": all(fan["alpha"] == vector["alpha"] for fan in fans),
        "disjoint": all(a.isdisjoint(b) for a, b in combinations(vertices, 2)),
        "members": not any(fan_faults(vector, fan) for fan in fans),
    }
    return _broken(clauses)


def _broken(clauses):
    return {clause for clause, holds in clauses.items() if not holds}
