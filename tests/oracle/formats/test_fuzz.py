"""Damaged files give a sound result or an InputError, which is exit 2, and nothing else."""

import random
from collections import Counter

import pytest

from edgecolor.base.errors import InputError
from edgecolor.formats import FORMATS
from tests.oracle.formats import test_colorings, test_edge_list, test_versions
from tests.oracle.formats.files import match_all, read, read_all
from tests.oracle.formats.test_formats import SAMPLES
from tests.support.compression import gzipped

PIECES = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"#%&',-/0:;<=>?[\\]{|}~\x1b\x85\xe9\xff"),
    *("²", "٣", "\ufeff", "\u2028", "9" * 30, "9" * 5000, "-1", "1e999", "null", "true", "[]"),
    *("{}", "\\ud800", "&#0;", "&x;", "/*", "--", "color", "source,target\n", "graph", "sep=,\n"),
]
ROUNDS = [150, pytest.param(10_000, marks=pytest.mark.deep)]


def damaged(samples, rng):
    data = rng.choice(samples).encode()
    for _ in range(rng.randint(1, 3)):
        start = rng.randint(0, len(data))
        end = rng.choice([start, start, start + 1, start + rng.randint(0, 12), len(data)])
        other = rng.choice(samples).encode()
        piece = rng.choice([rng.choice(PIECES), b"", other[rng.randint(0, len(other)) :][:20]])
        data = data[:start] + (piece.encode() if isinstance(piece, str) else piece) + data[end:]
    return gzipped(data)[: rng.choice([None, -5])] if rng.random() < 0.05 else data


def fuzz(samples, rounds, seed, attempt):
    rng = random.Random(seed)
    outcomes = Counter()
    for _ in range(rounds):
        data = damaged(samples, rng)
        try:
            attempt(data, rng)
        except InputError as error:
            message = str(error).replace("\n  --", " --")  # a question has a line for each answer
            outcomes["refused" if message.isprintable() else f"unprintable: {message!r}"] += 1
        except Exception as error:
            error.add_note(f"input: {data!r}")
            raise
        else:
            outcomes["read"] += 1
    assert set(outcomes) == {"read", "refused"}


@pytest.mark.parametrize("rounds", ROUNDS)
@pytest.mark.parametrize("format", FORMATS)
def test_graph_readers(format, rounds):
    def attempt(data, rng):
        for found in read_all(data, format=rng.choice([format, format, None])):
            n, edges = len(found.graph.labels), found.graph.edges
            assert all(0 <= u < n and 0 <= v < n and u != v for u, v in edges)
            assert len(edges) + found.merged + found.loops == len(found.records)
            assert "".join(found.notes).isprintable()

    samples = [text for kind, text, _, _ in SAMPLES if kind == format]
    fuzz(samples or list(test_edge_list.SPELLINGS.values()), rounds, format, attempt)


@pytest.mark.parametrize("rounds", ROUNDS)
@pytest.mark.parametrize("seed", range(4))
def test_coloring_readers(seed, rounds):
    graph = read(test_colorings.PATH)

    def attempt(data, rng):
        for matched in match_all(graph, data):
            assert len(matched.colors) == 3
            assert "".join(map(str, matched.mismatches + matched.notes)).isprintable()

    samples = [
        *test_colorings.SPELLINGS.values(),
        *(sample.read_text("utf-8") for sample in test_versions.FROZEN),
    ]
    fuzz(samples, rounds, seed, attempt)
