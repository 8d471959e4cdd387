"""One logical vocabulary with three readings.

The model is written once, against a `World`. In `Unbounded` it is a formula about graphs of any
size. In `Finite` its quantifiers are expanded, so Z3 can exhibit examples. In `Concrete` it is
plain Python, evaluated on a state that the real code produced.
"""

from functools import cache
from itertools import combinations, product

import z3

VERTEX, COLOR, TRUTH = "vertex", "color", "truth"

_CONCRETE = {bool, int, type(None)}


def _symbolic(*terms):
    return not _CONCRETE.issuperset(map(type, terms))


def all_of(*facts):
    return z3.And(*facts) if _symbolic(*facts) else all(facts)


def any_of(*facts):
    return z3.Or(*facts) if _symbolic(*facts) else any(facts)


def no(fact):
    return z3.Not(fact) if _symbolic(fact) else not fact


def implies(premise, conclusion):
    return any_of(no(premise), conclusion)


def either(condition, then, otherwise):
    if _symbolic(condition):
        return z3.If(condition, then, otherwise)
    return then if condition else otherwise


def among(term, *options):
    return any_of(*(term == option for option in options))


class World:
    """Vertices, colors and the pseudo-color `uncolored`. Subclasses give the quantifier."""

    def symbol(self, name, *sorts):
        """The constant (one sort) or function (argument sorts, then result) with this name."""
        raise NotImplementedError

    def _for_all(self, sort, count, body):
        raise NotImplementedError

    def vertices(self, *names):
        return [self.symbol(name, VERTEX) for name in names]

    def every_vertex(self, body):
        return self._for_all(VERTEX, body.__code__.co_argcount, body)

    def every_vertex_that(self, qualifies, body):
        """The same as an implication, but a concrete world skips the vertices that fail."""
        return self.every_vertex(lambda x: qualifies(x) is False or implies(qualifies(x), body(x)))

    def every_step(self, step, body):
        """`body(x, step(x))` holds for every vertex x."""
        return self.every_vertex(lambda x: body(x, step(x)))

    def some_vertex(self, body):
        return no(self._for_all(VERTEX, 1, lambda x: no(body(x))))

    def every_color(self, body):
        return self._for_all(COLOR, 1, body)

    def at_most(self, count, holds):
        """No more than `count` vertices satisfy `holds`."""

        def repeats(*xs):
            equal = [x == y for x, y in combinations(xs, 2)]
            return any_of(*equal, *(no(holds(x)) for x in xs))

        return self._for_all(VERTEX, count + 1, repeats)


class Symbolic(World):
    """What the two worlds that build Z3 formulas share."""

    def __init__(self, vertex_sort, color_sort):
        self._sorts = {VERTEX: vertex_sort, COLOR: color_sort, TRUTH: z3.BoolSort()}
        self._bound = 0
        self.uncolored = self.symbol("uncolored", COLOR)

    def symbol(self, name, *sorts):
        declared = z3.Function(name, *(self._sorts[sort] for sort in sorts))
        return declared if len(sorts) > 1 else declared()

    def _for_all(self, sort, count, body):
        # Naming variables by nesting depth avoids capture and keeps formulas reproducible.
        variables = [self.symbol(f"bound{self._bound + i}", sort) for i in range(count)]
        self._bound += count
        formula = body(*variables)
        self._bound -= count
        return self._close(sort, variables, formula) if _symbolic(formula) else formula

    def _close(self, sort, variables, formula):
        raise NotImplementedError


class Unbounded(Symbolic):
    """Uninterpreted sorts: any number of vertices and colors."""

    def __init__(self):
        super().__init__(z3.DeclareSort("Vertex"), z3.DeclareSort("Color"))

    def _close(self, sort, variables, formula):
        return z3.ForAll(variables, formula)

    def every_step(self, step, body):
        # A search hint only: left to itself, Z3 would walk step(step(...)) without end.
        x = z3.Const(f"stepper{self._bound}", self._sorts[VERTEX])
        patterns = [step(x)] if isinstance(step, z3.FuncDeclRef) else []
        return z3.ForAll([x], body(x, step(x)), patterns=patterns)


@cache
def _enumeration(name, size):
    return z3.EnumSort(f"{name}{size}", [f"{name}{i}of{size}" for i in range(size)])


class Finite(Symbolic):
    """A fixed number of vertices and colors, with every quantifier written out."""

    def __init__(self, vertices, colors):
        vertex_sort, vertex_values = _enumeration(VERTEX, vertices)
        color_sort, color_values = _enumeration(COLOR, colors + 1)
        super().__init__(vertex_sort, color_sort)
        self._values = {VERTEX: vertex_values, COLOR: color_values}
        self.uncolored = color_values[0]

    def _close(self, sort, variables, formula):
        for variable in variables:
            formula = z3.And([z3.substitute(formula, (variable, x)) for x in self._values[sort]])
        return formula


class Concrete(World):
    """Vertices 0..n-1, colors 1..k, and a Python value or function for each symbol."""

    uncolored = None

    def __init__(self, vertices, colors, meanings):
        self._values = {VERTEX: range(vertices), COLOR: [None, *range(1, colors + 1)]}
        self._meanings = meanings

    def symbol(self, name, *sorts):
        return self._meanings[name]

    def _for_all(self, sort, count, body):
        return all(body(*values) for values in product(self._values[sort], repeat=count))
