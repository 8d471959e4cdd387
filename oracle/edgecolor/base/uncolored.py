"""The integers that programs leave on an edge that they never colored."""

__all__ = ["ROUNDED_MARKS", "UNCOLORED_MARKS"]

# INT_MAX, UINT_MAX, LLONG_MAX and SIZE_MAX. -1 is not here, since it may be somebody's color.
UNCOLORED_MARKS = frozenset({2**31 - 1, 2**32 - 1, 2**63 - 1, 2**64 - 1})
ROUNDED_MARKS = {float(mark): mark for mark in UNCOLORED_MARKS}  # as an array of floats holds them
