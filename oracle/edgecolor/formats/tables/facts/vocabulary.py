"""The names of columns that we know, without regard to case, accents and punctuation."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from importlib.resources import files
from itertools import product

from edgecolor.formats.text.names import by_key


def _words(cell: str) -> list[str]:
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", cell))
    return re.findall(r"[^\W\d_]+|\d+", re.sub("(?<=[a-z])(?=[A-Z])", " ", plain).casefold())


def _normal(cell: str) -> str:
    return "".join(_words(cell))


_KNOWN = tomllib.loads(files(__package__).joinpath("words.toml").read_text("utf-8"))
_NOUNS = _KNOWN["ends"]["nouns"].replace(" ", "|")
_CLEAR, _DOUBTFUL = _KNOWN["ends"]["clear"].split(), _KNOWN["ends"]["doubtful"].split()
_ROW_NUMBERS = {"", *_KNOWN["names"]["index"].split()}
_NEVER_ENDS = set(_KNOWN["names"]["attribute"].split())
_SUFFIXES = {"id", "label"}  # alone they name a detail, but `team id` names a party
_PARTIES = set(_words(" ".join([_NOUNS, *_KNOWN["parties"].values()]))) - _SUFFIXES
_DETAILS = set(_words(" ".join(_KNOWN["details"].values()))) | _SUFFIXES
_COLOR = re.compile("(?:edge)?colou?rs?(?:id|index)?")


def role(name: str) -> int:
    """1 if the name is known for an end of an edge, -1 if for another column, and otherwise 0."""
    words = {word for word in _words(name) if word[1:] and not word.isdigit()}
    words = words - _SUFFIXES or words
    if not words or words - _PARTIES - _DETAILS:
        return 0
    return 1 if words <= _PARTIES else -1


def numbers_rows(name: str) -> bool:
    return _normal(name) in _ROW_NUMBERS


def is_never_an_end(name: str) -> bool:
    return _normal(name) in _NEVER_ENDS


def named_ends(cells: Sequence[str], *, doubtful: bool) -> tuple[int, int] | None:
    """The columns whose names say that they are the two ends of an edge."""
    names = [_normal(cell) for cell in cells]
    stems = [re.sub("id$|^id|^v(?=[12])", "", re.sub(_NOUNS, "", name)) for name in names]
    spellings = [by_key((n, at) for at, n in enumerate(each)) for each in (cells, names, stems)]

    def found(pairs: list[str]) -> Iterator[tuple[int, int]]:
        for pair, column in product(pairs, spellings):
            u, v = pair.split("/")
            if u in column and v in column and (u not in ("1", "a") or names[column[u]] != u):
                yield column[u], column[v]

    clear = next(found(_CLEAR), None)
    # In `node1,node2,start,end` the later pair is of times.
    return clear if clear or not doubtful else min(found(_DOUBTFUL), key=min, default=None)


def parties(names: Sequence[str]) -> tuple[int, int] | None:
    """The columns whose names are known for an end, if there are just two."""
    found = [at for at, name in enumerate(names) if role(name) > 0]
    return (found[0], found[1]) if len(found) == 2 else None


def named_color(cells: Sequence[str]) -> int | None:
    columns = by_key((cell, at) for at, cell in enumerate(cells) if _COLOR.fullmatch(_normal(cell)))
    return columns.get("color", min(columns.values(), default=None))
