"""The meter sees the work inside Python's own operations, and changes no result."""

import pytest

from tests.cost.meter import Meter
from tests.cost.rewriting import METER, metered_code

SET_UP = """
import bisect, collections, copy, functools, heapq, itertools, operator, random
items = list(range(n)); others = list(items); frozen = tuple(items); bits = 1 << n
members = set(items); table = dict.fromkeys(items); line = collections.deque(items)
"""

LINEAR = """
list(items) | items.copy() | items[:] | items[::-1] | [*items] | {*items} | {**table} | dict(table)
items + [0] | [0] * n | items == others | -1 in items | -1 in table.values() | -1 in iter(items)
items.index(n - 1) | items.count(0) | items.remove(0) | items.pop(0) | items.insert(0, 1)
items.reverse() | items.sort() | sorted(items) | del items[0] | items[:0] = [1] | *_, last = items
max(items) | sum(range(n)) | min(enumerate(items)) | all(map(operator.ge, items, others))
frozen += (1,) | members - {0} | members ^ {0} | members.union([0]) | members.isdisjoint(items)
members.update(items) | others += items | others.extend(iter(items)) | bytearray(n) | bits + 1
next(itertools.islice(items, n - 1, None)) | next(filter(operator.not_, reversed(items)))
max([n - 1], key=items.index) | list(map(tuple, [items])) | f"{items}" | repr(table) | hash(frozen)
copy.copy(items) | heapq.heapify(items) | random.shuffle(items) | collections.Counter(items)
line.remove(n - 1) | list.index(items, n - 1) | functools.partial(sum, items)()
[item for item in items if item < 0] | any(item < 0 for item in items)
"""

CONSTANT = """
len(items) | items[-1] | items[:2] | items.append(0) | items.pop() | del items[-1] | items == []
items += [0] | items.extend([0]) | del items[n - 1 :] | 0 in members | 0 in table | 0 in range(n)
0 in table.keys() | table.get(0) | table.pop(0) | del table[0] | members.add(n) | members & {0}
{0} - members | members.update([0]) | members.isdisjoint({0}) | members -= {0} | line.popleft()
next(iter(items)) | next(reversed(items)) | next(enumerate(items)) | next(map(str, items))
any(items) | next(itertools.chain(items, others)) | random.choice(items) | max(n, 1) | divmod(n, 2)
functools.partial(len, items)()
isinstance(items, list) | next(item for item in items if item) | next(iter(table.values()))
"""


def statements(text):
    return [statement for line in text.strip().splitlines() for statement in line.split(" | ")]


def work_of(statement, n):
    meter, names = Meter(), {"n": n}
    exec(SET_UP, names)
    exec(metered_code(statement, "<test>", "test"), names | {METER: meter})
    return sum(meter.work.values())


@pytest.mark.parametrize("statement", statements(LINEAR))
def test_a_linear_operation_is_charged(statement):
    assert work_of(statement, 1000) > 900


@pytest.mark.parametrize("statement", statements(CONSTANT))
def test_a_constant_operation_is_not(statement):
    assert work_of(statement, 1000) == work_of(statement, 100) < 10


PROGRAM = """
class Stack(list):
    def __init__(self, *items):
        super().__init__(items)

stack, tally = Stack(3, 1, 2), {1: 0, 2: 0}
tally[stack.pop()] += 5
stack[1:] = (n * n for n in range(3))
del stack[0], tally[1]
match stack:
    case [0, *rest]:
        result = sorted(map(str, rest), key=len), tally, 0 < len(stack) <= 3, f"{stack!r:>12}"
"""


def test_the_rewritten_code_computes_the_same():
    plain, metered = {}, {METER: Meter()}
    exec(PROGRAM, plain)
    exec(metered_code(PROGRAM, "<test>", "test"), metered)
    assert metered["result"] == plain["result"] == (["1", "4"], {2: 5}, True, "   [0, 1, 4]")
