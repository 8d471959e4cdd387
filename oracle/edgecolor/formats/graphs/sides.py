"""Two-sided graphs, whose left ends and right ends name different things."""

from collections.abc import Hashable, Iterable
from dataclasses import replace

from edgecolor.formats.records import Records

PREFIXES = _SHORT, _LONG = ("r", "c"), ("row ", "column ")


def with_sides_apart(records: Records, *, always: bool = False) -> Records:
    """If a name is on both sides, all get a prefix, so that any format can tell them apart.

    Names that are apart stay as they are. So what we write reads the same with the option or not.
    """
    left, right = (dict.fromkeys(pair[side] for pair in records.pairs) for side in (0, 1))
    if records.two_sided or (left.keys().isdisjoint(right) and not always):
        return records
    names = [str(records.labels[vertex]) for vertex in (*left, *right)]
    prefixes = _SHORT if always or all(map(str.isdigit, names)) else _LONG
    index: dict[Hashable, int] = {}

    def renamed(pair: Iterable[int]) -> tuple[int, int]:
        u, v = (
            index.setdefault(f"{prefix}{records.labels[end]}", len(index))
            for prefix, end in zip(prefixes, pair, strict=True)
        )
        return u, v

    pairs = list(map(renamed, records.pairs))
    note = (
        "the columns are the two sides of a bipartite graph, so their names begin with "
        f"{prefixes[0]!r} and {prefixes[1]!r}"
    )
    notes = [*records.notes, "its first comment says 'bip': " * always + note]
    return replace(records, labels=list(index), pairs=pairs, two_sided=True, notes=notes)
