"""Color-Many (§9): color Ω(ℓ/d) edges in O(m) time, with many disjoint fans that share one α."""

from edgecolor_reference.color_many.outline import color_many

__all__ = ["color_many"]
