"""The stages of Activate-Collection and their queues Q_1, …, Q_d (§9)."""

from edgecolor_invariants.events import Enqueue, OrderStages, Stage
from edgecolor_reference.bag import Bag
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan, Fan
from edgecolor_reference.kinds import Color
from edgecolor_reference.subgraph import colors_up_to

__all__ = ["Queues"]


class Queues:
    """When stage i runs, its queue is exactly the paper's Q_i.

    The paper keeps a u-fan in the Q_i of every color missing at its center, which can take
    quadratic space. Here it waits only for the first such stage, and moves on afterwards.
    """

    def __init__(self, coloring: Coloring) -> None:
        self._coloring, self._run = coloring, coloring.run
        self.order: list[Color] = []
        self.queue: dict[Color, Bag[Fan]] = {}
        self._stage = 0
        self._waits_for: dict[Fan, Color] = {}

    def order_stages(self, alpha: Color) -> None:
        """Fix β_1, …, β_d."""
        others = Bag([color for color in colors_up_to(self._coloring.palette) if color != alpha])
        while others:
            beta = self._run.choose("stage", others)
            others.remove(beta)
            self.order.append(beta)
            self.queue[beta] = Bag()
        self._run.steps += len(self.order)
        self._run.report(OrderStages, tuple(self.order))

    def begin_stage(self, stage: int) -> Bag[Fan]:
        """The live Q_i of a stage."""
        self._stage, beta = stage, self.order[stage]
        self._run.steps += 1
        self._run.report(Stage, beta)
        return self.queue[beta]

    def place(self, fan: Fan) -> None:
        """Move a fan to the queue of the first stage left that can activate it."""
        if isinstance(fan, CFan):
            assert fan.beta is not None
            beta = fan.beta
        else:
            # Each color passed over is on an edge at the center, and is never passed over again,
            # so all the searches for one fan take O(deg) time together.
            stage = self._stage
            while not self._coloring.is_missing(self.order[stage], at=fan.center):
                stage += 1
                self._run.steps += 1
            beta = self.order[stage]
        self.remove(fan)
        self.queue[beta].add(fan)
        self._waits_for[fan] = beta
        self._run.steps += 1
        self._run.report(Enqueue, fan.center, beta)

    def remove(self, fan: Fan) -> None:
        """Take a fan out of its queue, if it is in one."""
        if fan in self._waits_for:
            self.queue[self._waits_for.pop(fan)].remove(fan)
