"""One operation of each kind of dictionary, from any state that meets its invariant."""

from copy import deepcopy

from edgecolor_reference.dictionary import FlatDictionary, HashDictionary, TwoLevelDictionary
from tests.proofs.symbolic.stand_ins import Fields
from tests.proofs.symbolic.unknowns import every

NO_EDGE = -1


def dictionary_step(unknowns, vertices, palette, capacity):
    """Search, Insert and Delete act as on a plain table, and keep the invariant."""
    dictionary = TwoLevelDictionary(vertices, palette, capacity)
    starts_well = _invariant(dictionary, capacity) & (set(_contents(dictionary)) == {NO_EDGE})
    _fill_anyhow(unknowns, dictionary, capacity)
    expected = _contents(dictionary)
    keys = [(vertex, color) for vertex in range(vertices) for color in range(1, palette + 1)]
    index, key = unknowns.pick(enumerate(keys))

    operation, answers_well = unknowns.pick(["search", "insert", "delete"]), True
    if operation == "search":
        found = dictionary.search(*key)
        answers_well = expected[index] == (NO_EDGE if found is None else found)
    elif operation == "insert":
        edge = unknowns.integer()
        unknowns.assume(every([edge >= 0, expected[index] == NO_EDGE, dictionary._size < capacity]))
        dictionary.insert(*key, edge)
        expected[index] = edge
    else:
        dictionary.delete(*key)
        expected[index] = NO_EDGE

    contents = (found == due for found, due in zip(_contents(dictionary), expected, strict=True))
    return every([starts_well, answers_well, _invariant(dictionary, capacity), *contents])


def flat_dictionary_step(unknowns, vertices, palette):
    """The same for the flat array, whose `len` must count its entries."""
    return _step_by_interface(unknowns, FlatDictionary(vertices, palette), vertices, palette)


def hash_dictionary_step(unknowns, vertices, palette):
    """The same for the hash table."""
    return _step_by_interface(unknowns, HashDictionary(palette), vertices, palette)


def _step_by_interface(unknowns, dictionary, vertices, palette):
    """Insert any keys, make one operation, and then search for every key.

    The fields afterwards must be those that inserting the same entries gives. So every state that
    operations can reach is one that this harness starts from.
    """
    keys = [(vertex, color) for vertex in range(vertices) for color in range(1, palette + 1)]
    table = {key: _any_edge(unknowns) for key in keys if unknowns.pick([False, True])}
    afresh = deepcopy(dictionary)
    for key, edge in table.items():
        dictionary.insert(*key, edge)

    key = unknowns.pick(keys)
    if key not in table and unknowns.pick([False, True]):
        table[key] = _any_edge(unknowns)
        dictionary.insert(*key, table[key])
    else:
        dictionary.delete(*key)
        table.pop(key, None)

    for key, edge in table.items():
        afresh.insert(*key, edge)
    found = [dictionary.search(*key) is table.get(key) for key in keys]
    return every([*found, len(dictionary) == len(table), bool(vars(dictionary) == vars(afresh))])


def _any_edge(unknowns):
    edge = unknowns.integer()
    unknowns.assume(edge >= 0)
    return edge


def _fill_anyhow(unknowns, dictionary, capacity):
    for k in range(len(dictionary._block_of)):
        if dictionary._unused and unknowns.pick([False, True]):
            slots = [unknowns.integer() for _ in dictionary._unused.pop()]
            dictionary._block_of[k] = Fields(slots, NO_EDGE)
        dictionary._entries_in[k] = unknowns.integer()
    dictionary._size = unknowns.integer()
    unknowns.assume(_invariant(dictionary, capacity))


def _invariant(dictionary, capacity):
    """C counts the entries, a range has a block exactly if it has an entry, and E has the rest."""
    blocks = [block for block in dictionary._block_of if block is not None] + dictionary._unused
    conditions = [
        len(blocks) == len({id(block) for block in blocks}) == capacity,
        dictionary._size == sum(dictionary._entries_in),
        dictionary._size <= capacity,
        *(slot == NO_EDGE for block in dictionary._unused for slot in _slots(block)),
    ]
    for block, count in zip(dictionary._block_of, dictionary._entries_in, strict=True):
        if block is None:
            conditions.append(count == 0)
        else:
            conditions += [count > 0, count == sum(slot != NO_EDGE for slot in _slots(block))]
    return every(conditions)


def _contents(dictionary):
    """The edge under each key, in the order of the keys."""
    empty = [None] * dictionary._width
    blocks = (empty if block is None else block for block in dictionary._block_of)
    return [slot for block in blocks for slot in _slots(block)]


def _slots(block):
    if isinstance(block, Fields):
        return block.values
    return [NO_EDGE if slot is None else slot for slot in block]
