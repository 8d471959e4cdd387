"""A worker's job: run the algorithms on the graphs of one shard."""

import hashlib
import json
import shlex
import traceback
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import edgecolor
import edgecolor_invariants
import edgecolor_reference
from edgecolor.api.options import Algorithm, Bound
from edgecolor.base.errors import InputError
from edgecolor.exhaustive.sweep.shards import Settings, Shard
from edgecolor.exhaustive.sweep.tally import Failure, Tally
from edgecolor.formats import graph6
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = ["check_shard", "code_fingerprint", "reproducing_command"]

_FOR_MULTIGRAPHS: Algorithm = "greedy-euler"


@dataclass(frozen=True)
class _Fault:
    rule: str
    message: str
    witness: dict[str, object]


def check_shard(shard: Shard) -> Tally:
    """A failed run is counted and the shard goes on; a line that is no graph is an `InputError`."""
    tally = Tally(graphs=len(shard.lines), code=Counter({code_fingerprint(): len(shard.lines)}))
    for line, text in shard.lines:
        try:
            n, edges = graph6.decode(text)
            algorithms = _algorithms_for(edges, shard.settings.algorithms)
        except InputError as error:
            raise InputError(f"{shard.source_name}, line {line}: {error}") from None
        for algorithm in algorithms:
            fault = _run(LabeledGraph(range(n), edges), algorithm, shard.settings, tally)
            if fault is not None:
                pairs = [[u, v] for u, v in edges]
                failure = Failure(line, text, n, pairs, algorithm, **vars(fault))
                tally.add(Tally(failed_runs=1, failures=[failure]))
    return tally


def reproducing_command(failure: Failure, settings: Settings) -> str:
    """A shell command that repeats the failed run, and nothing else."""
    # printf, because some shells' echo would interpret the backslashes of graph6.
    return (
        f"printf '%s\\n' {shlex.quote(failure.graph)} | edgecolor sweep --graphs - "
        f"--algorithm {shlex.quote(failure.algorithm)} --checks {settings.checks} "
        f"--choices {settings.choices} --seed {settings.seed} --jobs 1"
    )


@cache
def code_fingerprint() -> str:
    """A hash of the source of the algorithms and the checkers, which a sweep is evidence about."""
    digest = hashlib.sha256()
    for package in (edgecolor_invariants, edgecolor_reference):
        for path in sorted(Path(package.__path__[0]).rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def _algorithms_for(
    edges: Sequence[tuple[int, int]], wanted: Sequence[Algorithm]
) -> Sequence[Algorithm]:
    for u, v in edges:
        if u == v:
            raise InputError(f"vertex {u} has a loop, and a loop cannot be colored")
    if len(set(map(frozenset, edges))) == len(edges):
        return wanted
    if _FOR_MULTIGRAPHS not in wanted:
        raise InputError(f"parallel edges need --algorithm {_FOR_MULTIGRAPHS}")
    return [_FOR_MULTIGRAPHS]


def _run(
    graph: LabeledGraph, algorithm: Algorithm, settings: Settings, tally: Tally
) -> _Fault | None:
    """Count one run in `tally` and say what went wrong in it, if anything."""
    tally.runs[algorithm] += 1
    bound: Bound = "2delta-1" if algorithm == _FOR_MULTIGRAPHS else "delta+1"
    try:
        result = edgecolor.color(graph, algorithm, settings.checks, settings.choices, settings.seed)
        # The run has checked its own state; this checks what a caller receives.
        verdict = edgecolor.verify(graph, result.colors, bound)
    except InvariantViolation as error:
        return _broken_rule(error.violation)
    except MemoryError:
        raise  # it says nothing about the algorithm, so it must not be recorded
    except Exception as error:  # the graph is known to be good, so the fault is ours
        return _crash(error)
    tally.checks.update(result.checks)
    tally.cases.update(result.cases)
    return None if verdict.ok else _broken_rule(verdict.violations[0])


def _broken_rule(violation: Violation) -> _Fault:
    # Through JSON, so that a failure is the same before and after it is recorded.
    witness = json.loads(json.dumps(violation.witness, default=repr))
    return _Fault(violation.rule, str(violation), witness)


def _crash(error: Exception) -> _Fault:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = f"{Path(frame.filename).name}, line {frame.lineno}, in {frame.name}"
    return _Fault("crash", f"crash: {error!r} at {place}", {})
