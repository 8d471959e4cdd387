"""The speed targets. Each section yields the rows of a Markdown table."""

from functools import cache, partial

from tests.benchmarks import measure as tasks
from tests.benchmarks.measure import command_seconds, measure
from tests.support import families

HEADER = "| Measure | Ours | Against | Result | Target | Met |\n" + "| --- " * 6 + "|"
FAMILY_SIZE = 20_000
MILLION = 10**6


@cache
def edges_of(family, m):
    return family(m)


@cache
def ours(family, m, algorithm="random-euler", checks="final"):
    repeats = 3 if m < MILLION else 1
    return measure(partial(tasks.ours, algorithm, checks), partial(edges_of, family, m), repeats)


def other(prepare, family, m):
    return measure(prepare, partial(edges_of, family, m), repeats=3)


def row(name, mine, theirs, result, target, met):
    verdict = "" if met is None else "yes" if met else "**no**"
    return f"| {name} | {mine} | {theirs} | {result} | {target} | {verdict} |"


def at_most(name, mine, theirs, limit, unit="s"):
    ratio = mine / theirs
    sides = (f"{mine:.2f} {unit}", f"{theirs:.2f} {unit}")
    return row(name, *sides, f"{ratio:.1f}×", f"≤ {limit}×", ratio <= limit)


def faster(name, mine, theirs, at_least):
    ratio = theirs / mine
    result = f"{ratio:.1f}× faster" if ratio >= 1 else f"{1 / ratio:.1f}× slower"
    target, met = (
        ("none", None) if at_least is None else (f"≥ {at_least}× faster", ratio >= at_least)
    )
    return row(name, f"{mine:.2f} s", f"{theirs:.2f} s", result, target, met)


def peers():
    networkx = ("NetworkX greedy on the line graph", tasks.networkx_greedy)
    rustworkx = ("rustworkx Misra-Gries", tasks.rustworkx_misra_gries)
    for graph, family, m, (peer, prepare), at_least in [
        ("G(5,000, 50,000)", families.sparse, 50_000, networkx, 2),
        ("K600", families.complete, 179_700, rustworkx, 1),
        ("a star of 2,000 leaves", families.star, 2_000, rustworkx, 5),
        ("G(5,000, 50,000)", families.sparse, 50_000, rustworkx, None),
    ]:
        mine, theirs = ours(family, m).seconds, other(prepare, family, m).seconds
        yield faster(f"`final` on {graph}, against {peer}", mine, theirs, at_least)


def checking():
    for family in families.FAMILIES:
        local, final = (ours(family, FAMILY_SIZE, checks=level) for level in ("local", "final"))
        yield at_most(
            f"`local` against `final`, {family.__name__}", local.seconds, final.seconds, 4
        )


def deterministic():
    for family in families.FAMILIES:
        euler, random = (ours(family, FAMILY_SIZE, name) for name in ("euler", "random-euler"))
        name = f"`euler` against `random-euler`, {family.__name__}"
        yield at_most(name, euler.seconds, random.seconds, 2.5)


def tenfold(family, m):
    small, large = (ours(family, size, checks="local") for size in (m, 10 * m))
    name = f"{10 * m:,} edges against {m:,} under `local`, {family.__name__}"
    yield at_most(f"{name}: time", large.seconds, small.seconds, 20)
    yield at_most(f"{name}: memory", large.megabytes, small.megabytes, 12, "MB")


def scaling():
    """Several sizes, which tell a step in the cost from a trend."""
    for m in (2_000, FAMILY_SIZE, MILLION // 10):
        yield from tenfold(families.sparse, m)
    for m in (2_000, FAMILY_SIZE):
        yield from tenfold(families.star, m)


def million():
    cost = ours(families.sparse, MILLION, checks="local")
    peak = cost.peak_megabytes
    name = "10⁶ edges under `local`, sparse"
    yield row(name, f"{cost.seconds:.0f} s", "", f"{peak:,.0f} MB", "< 2 GB", peak < 2000)


def verifying():
    mine, bare = (other(f, families.sparse, MILLION) for f in (tasks.our_verify, tasks.bare_verify))
    yield at_most("`verify` on 10⁶ edges, against a bare loop", mine.seconds, bare.seconds, 3)


def starting():
    bare = command_seconds("-c", "pass")
    for arguments in (["--help"], ["color", "petersen"]):
        mine = command_seconds("-m", "edgecolor", *arguments)
        name = f"`edgecolor {' '.join(arguments)}`, against `python -c pass`"
        more = mine - bare
        yield row(name, f"{mine:.2f} s", f"{bare:.2f} s", f"+{more:.2f} s", "≤ +0.3 s", more <= 0.3)


SECTIONS = [
    peers,
    checking,
    deterministic,
    scaling,
    million,
    verifying,
    starting,
]
