"""Holds each call, and the whole run, to its budget of steps."""

from collections import Counter
from itertools import chain
from typing import Protocol

from edgecolor_invariants import budgets, events
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_invariants.monitor.recursion import RecursionTracker
from edgecolor_invariants.violations import Names

__all__ = ["StepCounter"]

# The paper bounds these only as parts of the others.
UNTIMED = frozenset({"make-collection-fan", "merge-fans", "activate-u-fan"})
TIMED_IN_COLOR_MANY = frozenset({events.PickFan, events.FindPath, events.ExtendPath})


class StepCounter(Protocol):
    """What a run lets the monitor read of its work."""

    @property
    def steps(self) -> int:
        """The steps so far, in the units of `budgets`."""


class Timer:
    """All that the monitor knows about steps. It hears of an event once that has passed."""

    def __init__(
        self,
        counter: StepCounter,
        algorithm: str | None,
        recursion: RecursionTracker,
        checks: Counter[str],
    ) -> None:
        self._counter, self._algorithm = counter, algorithm
        self._recursion, self._checks = recursion, checks
        self._run_began = self._step_began = counter.steps  # a step of the template
        self._calls: list[tuple[int, int]] = []  # `steps` and `flipped` when each open call began
        self.flipped = 0  # edges, in the whole run
        self.degree = 0  # of the latest fan's center, if one was reported
        self._on_path = self._center_degrees = self._in_fans = 0  # for Lemma 20

    def call(self, name: str) -> None:
        """A procedure begins."""
        self._calls.append((self._counter.steps, self.flipped))
        if self._algorithm == "euler" and name in ("color-one", "color-many"):
            self._check_euler_repair(name, self._recursion.graph)

    def leave(self, name: str, in_fans: int) -> None:
        """A procedure returns, and the collection has `in_fans` vertices."""
        began, flipped_before = self._calls.pop()
        graph = self._recursion.graph
        degree, flipped = self.degree or graph.max_degree, self.flipped - flipped_before
        match name:
            case "make-primed-fan":
                rule, budget = "time-lemma-7", budgets.make_primed_fan(degree)
            case "activate-c-fan":
                rule, budget = "time-lemma-8", budgets.activate_c_fan(degree, flipped)
            case "color-one":
                rule, budget = "time-theorem-9", budgets.color_one(degree, flipped)
            case "random-color-one":
                rule, budget = (
                    "time-theorem-9",
                    budgets.random_color_one(degree, flipped, graph.max_degree),
                )
            case "greedy-color":
                rule, budget = "time-greedy-color", budgets.greedy_color(graph.max_degree)
            case "disconnect-vertex":
                rule, released = "time-lemma-20", self._in_fans - in_fans
                budget = budgets.disconnect_vertex(self._on_path, released, self._center_degrees)
            case "build-collection":
                rule, budget = "time-lemma-15", budgets.build_collection(len(graph.colors))
            case "activate-collection":
                rule, budget = "time-lemma-21", budgets.activate_collection(len(graph.colors))
            case _:
                rule, budget = "time-theorem-25", budgets.color_many(len(graph.colors))
        self._check(rule, name, began, budget)

    def after_collection_event(self, event: events.Event, in_fans: int) -> None:
        """Note the sizes that Lemmas 8 and 20 speak of."""
        if isinstance(event, events.PickFan):
            self.degree = self._recursion.graph.degree[event.center]
        elif isinstance(event, events.FindPath):
            self._on_path, self._center_degrees, self._in_fans = len(event.vertices), 0, in_fans
        elif isinstance(event, events.ExtendPath):
            self._on_path += len(event.vertices) - 1
            self._center_degrees += self._recursion.graph.degree[event.vertices[0]]

    def after_template_event(self, event: events.Event) -> None:
        """Partition and Prune each last from the template's event before."""
        if type(event) is events.Partition:
            budget = budgets.partition(len(event.first) + len(event.second))
            self._check("time-partition", "Partition", self._step_began, budget)
        elif type(event) is events.Prune:
            self._check("time-prune", "Prune", self._step_began, budgets.prune(len(event.colors)))
        self._step_began = self._counter.steps

    def finish(self, start: events.Start) -> None:
        """The run is over. Random-Euler-Color has no deterministic bound to be held to."""
        if self._algorithm is None:
            return
        m, n = len(start.edges), 1 + max(chain.from_iterable(start.edges), default=-1)
        match self._algorithm:
            case "greedy-euler":
                d = max_degree(start.edges)
                rule, budget = "time-theorem-1", budgets.greedy_euler_color(m, d)
            case "euler":
                rule, budget = "time-theorem-2", budgets.euler_color(m, n)
            case "vizing":
                rule, budget = "time-vizing", budgets.vizing_color(m, n)
            case _:
                return
        self._check(rule, "the run", self._run_began, budget)

    def _check(self, rule: str, subject: str, began: int, budget: int) -> None:
        self._checks[rule] += 1
        steps = self._counter.steps - began
        if steps > budget:
            sentence = subject + " took {steps} steps, but its budget is {budget}"
            raise Names().fault(rule, sentence, steps=steps, budget=budget)

    def _check_euler_repair(self, name: str, graph: ColoredGraph) -> None:
        """Theorem 2's constant is too large to bite, so check what its proof rests on."""
        self._checks["euler-repair"] += 1
        if self._recursion.depth == 0:
            raise graph.fault("euler-repair", f"{name} is called outside the recursion")
        uncolored, n = len(graph.uncolored), len(graph.degree)
        m, d = len(graph.colors), graph.max_degree
        if (name == "color-many") != (uncolored * n >= 2 * m * d):
            sentence = name + " is called with ℓ = {uncolored}, m = {m}, d = {d} and n = {n}"
            raise graph.fault("euler-repair", sentence, uncolored=uncolored, m=m, d=d, n=n)
