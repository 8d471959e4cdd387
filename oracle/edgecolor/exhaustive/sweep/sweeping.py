"""Running a sweep: recall the shards that are finished, hand out the rest, add everything up."""

from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path

from edgecolor.exhaustive.sweep.checking import code_fingerprint, reproducing_command
from edgecolor.exhaustive.sweep.checkpoint import Checkpoint
from edgecolor.exhaustive.sweep.shards import Plan, Shard
from edgecolor.exhaustive.sweep.sources import Miscount
from edgecolor.exhaustive.sweep.tally import Tally
from edgecolor.exhaustive.sweep.workers import Workers, in_process

__all__ = ["Report", "sweep"]

REPORT_VERSION = 1


@dataclass
class Report:
    """The outcome of a sweep that ran to its end."""

    plan: Plan
    tally: Tally = field(default_factory=Tally)
    shards: int = 0
    resumed_graphs: int = 0

    @property
    def ok(self) -> bool:
        """Whether every run passed."""
        return self.tally.failed_runs == 0

    @property
    def graphs_by_other_code(self) -> int:
        """How many graphs were colored by a copy of edgecolor that differs from this one."""
        return self.tally.graphs - self.tally.code[code_fingerprint()]

    def as_dict(self) -> dict[str, object]:
        """The report, ready for JSON."""
        return {
            "version": REPORT_VERSION,
            "ok": self.ok,
            **self.tally.as_dict(),
            "failures": [
                {**asdict(failure), "command": reproducing_command(failure, self.plan.settings)}
                for failure in self.tally.failures
            ],
            "shards": self.shards,
            "resumed_graphs": self.resumed_graphs,
            "graphs_by_other_code": self.graphs_by_other_code,
            "sweep": self.plan.description(),
        }


def sweep(
    plan: Plan,
    workers: Workers = in_process,
    state_directory: Path | None = None,
    advance: Callable[[int], object] = lambda graphs: None,
) -> Report:
    """Run the plan to its end, calling `advance` with the number of graphs in each shard done."""
    report = Report(plan)
    checkpoint = Checkpoint(state_directory, plan.description()) if state_directory else None

    def count(tally: Tally) -> None:
        report.tally.add(tally)
        report.shards += 1
        advance(tally.graphs)

    def count_recalled(tally: Tally) -> None:
        report.resumed_graphs += tally.graphs
        count(tally)

    shards = _unfinished(plan.shards(), checkpoint, count_recalled) if checkpoint else plan.shards()
    for shard, tally in workers(shards):
        if checkpoint:
            checkpoint.record(shard, tally)
        count(tally)
    if plan.source.count not in (None, report.tally.graphs):
        raise Miscount(
            f"{report.tally.graphs:,} graphs were checked, "
            f"but {plan.source.name} has {plan.source.count:,}"
        )
    return report


def _unfinished(
    shards: Iterator[Shard], checkpoint: Checkpoint, recalled: Callable[[Tally], None]
) -> Iterator[Shard]:
    """The shards still to run. None is released until every finished one has proved the same."""
    unconfirmed = set(checkpoint.finished)
    held_back = []
    while unconfirmed:
        shard = next(shards, None)
        if shard is None:
            raise checkpoint.refusal("it had more graphs")
        if shard.index in unconfirmed:
            unconfirmed.remove(shard.index)
            recalled(checkpoint.recall(shard))
        else:
            held_back.append(shard)
    yield from held_back
    yield from shards
