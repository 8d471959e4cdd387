"""A pass over a dict also meets its deleted keys, which the proof does not count.

So these runs count them, as if CPython never cleared them away.
"""

import ast
from collections import Counter

import pytest

from tests.cost.growth import measure
from tests.cost.loading import FOLDER, MeteredReference
from tests.cost.workloads import METERED

pytestmark = pytest.mark.cost

PASSED_OVER = Counter()  # by the file that made the dict


class Watched(dict):
    deleted = 0

    def __init__(self, entries, file):
        super().__init__(entries)
        self._file = file

    def __delitem__(self, key):
        self.deleted += 1
        super().__delitem__(key)

    def pop(self, key, *default):
        self.deleted += key in self
        return super().pop(key, *default)

    def _passed(self, view):
        PASSED_OVER[self._file] += self.deleted
        return view

    def __iter__(self):
        return self._passed(super().__iter__())

    def items(self):
        return self._passed(super().items())

    def values(self):
        return self._passed(super().values())


class _Watching(ast.NodeTransformer):
    """Wraps each way to make a dict that the translator accepts."""

    def __init__(self, file):
        self._file = file

    def visit(self, node):
        node = self.generic_visit(node)
        called = ast.unparse(node.func) if isinstance(node, ast.Call) else None
        if isinstance(node, ast.Dict | ast.DictComp) or called in ("dict", "dict.fromkeys"):
            return ast.Call(ast.Name("Watched"), [node, ast.Constant(self._file)], [])
        return node


def watched_reference(edit=lambda source: source):
    sources = {}
    for path in FOLDER.rglob("*.py"):
        file = path.relative_to(FOLDER).as_posix()
        tree = _Watching(file).visit(ast.parse(edit(path.read_text(encoding="utf-8"))))
        sources[file] = f"from {__name__} import Watched\n{ast.unparse(tree)}"
    return MeteredReference(sources)


def passed_over(reference, workload):
    PASSED_OVER.clear()
    steps = measure(reference, workload, 2 * workload.small).steps
    return +PASSED_OVER, steps


def test_only_two_dicts_are_gone_through_after_a_deletion_and_the_steps_cover_it():
    """They are Prune's classes, of which at most three go, and `fan_of`, which is listed once."""
    reference, files = watched_reference(), set()
    for workload in METERED.values():
        counts, steps = passed_over(reference, workload)
        assert counts.total() <= steps
        files |= counts.keys()
    assert files == {"template.py", "color_many/collection.py"}


def test_a_bag_that_takes_the_first_key_of_its_dict_is_noticed():
    reference = watched_reference(
        lambda source: source.replace("iter(self._items)", "iter(self._position)")
    )
    counts, steps = passed_over(reference, METERED["vizing: dense"])
    assert counts["bag.py"] > steps
