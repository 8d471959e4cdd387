"""What the paper does: one function for each procedure, with the same cases in the same order.

Read `template` and `algorithms` for §2 to §5, `coloring` for §6, `color_one` for §7 and §8, and
`color_many` for §9. The modules are for reading and testing; programs call `edgecolor`.
"""

__all__: list[str] = []
