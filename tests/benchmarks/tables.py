"""The sections of the benchmark. Each yields the rows of one table, its heading first."""

from functools import cache, partial

from tests.benchmarks import measure as tasks
from tests.benchmarks.measure import command_seconds, measure
from tests.support import families

FAMILY_SIZE = 20_000
MILLION = 10**6


@cache
def edges_of(family, m):
    return family(m)


def cost(prepare, family, m):
    repeats = max(3, 4_000 // m) if m <= 50_000 else 1
    return measure(prepare, partial(edges_of, family, m), repeats)


@cache
def ours(family, m, algorithm="random-euler", checks="final"):
    return cost(partial(tasks.ours, algorithm, checks), family, m)


def ratio(first, second):
    return f"{first.seconds / second.seconds:.2g}"


def algorithms():
    others = ("euler", "greedy-euler", "vizing")
    yield "Graph", *(f"`{name}`" for name in others)
    for family in families.FAMILIES:
        default = ours(family, FAMILY_SIZE)
        yield family.__name__, *(ratio(ours(family, FAMILY_SIZE, a), default) for a in others)


def checking():
    names = ("random-euler", "euler", "greedy-euler", "vizing")
    yield "Graph", *(f"`{name}`" for name in names)
    sizes = dict.fromkeys(families.FAMILIES, FAMILY_SIZE) | {families.triangle_strip: 1_000}
    for family, m in sizes.items():
        measured = partial(tasks.in_fresh_process, tasks.local_over_final)
        yield family.__name__, *(f"{measured(a, edges_of(family, m), 3):.1f}" for a in names)


def peers():
    networkx = ("NetworkX, greedy on the line graph", tasks.networkx_greedy)
    rustworkx = ("rustworkx, Misra-Gries", tasks.rustworkx_misra_gries)
    yield "Library", "Graph", "Its time / ours"
    for (peer, prepare), graph, family, m in [
        (networkx, "sparse, 50,000 edges", families.sparse, 50_000),
        (rustworkx, "sparse, 50,000 edges", families.sparse, 50_000),
        (rustworkx, "K600", families.complete, 179_700),
        (rustworkx, "star, 2,000 edges", families.star, 2_000),
    ]:
        yield peer, graph, ratio(cost(prepare, family, m), ours(family, m))


def scaling():
    small, large = (ours(families.sparse, m, checks="local") for m in (10_000, 100_000))
    yield "Time, 100,000 edges / 10,000", "Peak memory, MB"
    yield ratio(large, small), f"{large.peak_megabytes:,.0f}"


def verifying():
    mine, bare = (cost(f, families.sparse, MILLION) for f in (tasks.our_verify, tasks.bare_verify))
    yield "Edges", "`verify` / a bare loop"
    yield f"{MILLION:,}", ratio(mine, bare)


def starting():
    bare = command_seconds("-c", "pass")
    yield "Command", "Its time / `python -c pass`"
    for arguments in (["--help"], ["color", "petersen"]):
        mine = command_seconds("-m", "edgecolor", *arguments)
        yield f"`edgecolor {' '.join(arguments)}`", f"{mine / bare:.2g}"
