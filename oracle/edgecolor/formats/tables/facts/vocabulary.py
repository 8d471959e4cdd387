"""The names of columns that we know, without regard to case, accents and punctuation."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from importlib.resources import files
from itertools import product

from edgecolor.formats.text.names import by_key

# Names for the two ends, best first. A noun may be added to both: source_id, FromNodeId, node1.
_CLEAR = "source/target source/destination source/dest src/dst src/dest src/tgt src/trg from/to"
_CLEAR += " origin/destination origin/dest"
_DOUBTFUL = "u/v tail/head start/end parent/child sender/receiver control/target left/right"
_DOUBTFUL += " home/away 1/2 a/b i/j"  # these could as well be vertices
_NOUNS = "node|vertex|endpoint|name|label|airport|station|city|qubit|protein|gene|user|team|player"
_ROW_NUMBERS = re.compile("|id|no|nr|index|row|edge|edgeid|unnamed0")
_NEVER_ENDS = re.compile("weight|count|value|type|color|distance|cost|length|date|label")
_COLOR = re.compile("(?:edge)?colou?rs?(?:id|index)?")


def _words(cell: str) -> list[str]:
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", cell))
    return re.findall(r"[^\W\d_]+|\d+", re.sub("(?<=[a-z])(?=[A-Z])", " ", plain).casefold())


def _normal(cell: str) -> str:
    return "".join(_words(cell))


_LISTS = tomllib.loads(files(__package__).joinpath("words.toml").read_text("utf-8"))
_PARTIES = set(_words(" ".join([_NOUNS, *_LISTS["parties"].values()])))
_DETAILS = set(_words(" ".join(_LISTS["details"].values())))


def role(name: str) -> int:
    """1 if the name is known for an end of an edge, -1 if for another column, and otherwise 0."""
    words = {word for word in _words(name) if word[1:] and not word.isdigit()} - {"id"}
    if not words:
        return -(_normal(name) == "id")
    if not words - _PARTIES <= _DETAILS:
        return 0
    return 1 if words <= _PARTIES else -1


def numbers_rows(name: str) -> bool:
    return _ROW_NUMBERS.fullmatch(_normal(name)) is not None


def is_never_an_end(name: str) -> bool:
    return _NEVER_ENDS.fullmatch(_normal(name)) is not None


def named_ends(cells: Sequence[str], *, doubtful: bool) -> tuple[int, int] | None:
    """The columns whose names say that they are the two ends of an edge."""
    names = [_normal(cell) for cell in cells]
    stems = [re.sub("id$|^id|^v(?=[12])", "", re.sub(_NOUNS, "", name)) for name in names]
    spellings = [by_key((n, at) for at, n in enumerate(each)) for each in (cells, names, stems)]

    def found(pairs: str) -> Iterator[tuple[int, int]]:
        for pair, column in product(pairs.split(), spellings):
            u, v = pair.split("/")
            if u in column and v in column and (u not in ("1", "a") or names[column[u]] != u):
                yield column[u], column[v]

    clear = next(found(_CLEAR), None)
    # In `node1,node2,start,end` the later pair is of times.
    return clear if clear or not doubtful else min(found(_DOUBTFUL), key=min, default=None)


def named_color(cells: Sequence[str]) -> int | None:
    columns = by_key((cell, at) for at, cell in enumerate(cells) if _COLOR.fullmatch(_normal(cell)))
    return columns.get("color", min(columns.values(), default=None))
