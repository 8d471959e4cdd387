"""The sections of the benchmark. Each yields the rows of one table, its heading first."""

from functools import cache, partial

from tests.benchmarks import measure as tasks
from tests.benchmarks.measure import in_fresh_process, measure
from tests.oracle.minimizer.graphs import named
from tests.support import families

FAMILY_SIZE = 20_000
ALGORITHMS = ("random-euler", "euler", "greedy-euler", "vizing")
TITLES = {
    families.sparse: "random, average degree 20",
    families.dense: "random, half of all pairs",
    families.regular: "regular, Δ near √n",
    families.complete: "complete",
    families.star: "star",
    families.power_law: "power law",
    families.star_and_cliques: "a star and many copies of K5",
}


@cache
def edges_of(family, m):
    return family(m)


def flower_snark(m):
    """Δ+1 colors are easy to find, and hard to prove the fewest."""
    return named(f"J{m // 6}")


def cost(prepare, family, m):
    return measure(prepare, partial(edges_of, family, m), repeats=50, enough=2)


@cache
def ours(family, m, algorithm="random-euler", checks="final"):
    return cost(partial(tasks.ours, algorithm, checks), family, m)


@cache
def local_and_final(family, m, algorithm):
    return in_fresh_process(tasks.local_and_final, algorithm, edges_of(family, m))


def figure(number):
    """Two significant digits, with no exponent."""
    return f"{float(f'{number:.2g}'):,g}"


def ratio(first, second):
    return figure(first.seconds / second.seconds)


def calls():
    graphs = {
        "Sparse, 20,000 edges": (families.sparse, FAMILY_SIZE),
        "K200": (families.complete, 19_900),
        "Star, 2,000 edges": (families.star, 2_000),
        "Snark, 1,806 edges": (flower_snark, 1_806),
    }
    yield "You want", "Call", *graphs
    quick, fewest = (partial(tasks.minimize, effort) for effort in (0, 1))
    local, final = (partial(tasks.ours, None, level) for level in ("local", "final"))
    for wish, call, prepare in [
        ("A checked coloring, soonest", "`minimize(g, effort=0)`", quick),
        ("The fewest colors", "`minimize(g)`", fewest),
        ("The paper's algorithm, every step checked", "`color(g)`", local),
        ("The same, only the result checked", '`color(g, checks="final")`', final),
        ("For comparison, unchecked", "rustworkx's Misra-Gries", tasks.rustworkx_misra_gries),
    ]:
        yield wish, call, *(f"{figure(cost(prepare, *g).seconds)} s" for g in graphs.values())


def checking():
    yield "Graph", *(f"`{name}`" for name in ALGORITHMS)
    graphs = {title: (family, FAMILY_SIZE) for family, title in TITLES.items()}
    for title, graph in (graphs | {"strip of triangles": (families.triangle_strip, 1_000)}).items():
        yield title, *(ratio(*local_and_final(*graph, name)) for name in ALGORITHMS)


def algorithms():
    yield "Graph", *(f"`{name}`" for name in ALGORITHMS[1:])
    for family, title in TITLES.items():
        default, *others = (local_and_final(family, FAMILY_SIZE, name)[1] for name in ALGORITHMS)
        yield title, *(ratio(other, default) for other in others)


def large():
    yield "On sparse graphs", "Figure"
    small, big = (ours(families.sparse, m, checks="local") for m in (10_000, 100_000))
    yield "`color` on 100,000 edges, over `color` on 10,000", ratio(big, small)
    yield "Peak memory of `color` on 100,000 edges", f"{big.peak_megabytes:,.0f} MB"
    mine, bare = (cost(f, families.sparse, 10**6) for f in (tasks.our_verify, tasks.bare_verify))
    yield "`verify` on a million edges, over a bare Python loop", ratio(mine, bare)
    greedy = cost(tasks.networkx_greedy, families.sparse, FAMILY_SIZE)
    subject = "NetworkX's greedy coloring of the line graph, over `color`, on 20,000 edges"
    yield subject, ratio(greedy, ours(families.sparse, FAMILY_SIZE, checks="local"))
