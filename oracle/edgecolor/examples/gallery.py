"""The examples that `explain --case` shows. In each, every shift and every flip moves a color.

A smallest example of a case of Color-Many has hardly a colored edge, so its fans have one leaf
and its shifts do nothing. These are larger. Some of their edges serve only to keep α = 1 the color
that is missing at the most incomplete vertices, as Step 1 demands.
"""

from edgecolor.examples.catalogue import Example, example

__all__ = ["gallery_example"]


def gallery_example(case: str) -> Example:
    """The example of one of `edgecolor_invariants.CASES`, or the "tour" of Color-Many."""
    if case in _COLOR_MANY:
        return Example.parse(case, "color-many", *_COLOR_MANY[case])
    if case == "random-color-one":
        return Example.parse(case, case, "01 02:1 23", "")
    return example(case)


_ONE_U_FAN = "01:4 02 03:2 13:1 16:2 24:3 25:1 37:3 45:2 57 67:4"

# The start state and the choices.
_COLOR_MANY = {
    "tour": (
        "01 02:2 03:3 12:1 14 3f:1 45:5 4f:3 58 5f:4 68 69:2 6f:5 78 7a:4 "
        "8c:1 9d:1 ab:1 ae be:3 ce:2 de:4",
        "0101020230200000101010000011020102",
    ),
    "color-many": ("01:3 12 13:1 23:2 25:4 34:3 46 56 57:2 67:1", "01010000000010001"),
    "make-collection-fan/2": ("01:2 02:3 03 13:1 23:4", ""),
    "merge-fans/I": ("01 02:4 04:2 13:4 15:1 24:3 35:3 45", "0101"),
    "merge-fans/II": (_ONE_U_FAN, "0000000001"),
    "merge-fans/III": (
        "01 02:5 03:3 04:4 14:2 16:1 23:1 25:3 34:5 35:4 46 56",
        "00000002002011001",
    ),
    "merge-fans/IV": (
        "01:4 02 12 13:5 14:3 25:2 27:1 34:1 36:3 45:5 46:4 57 67",
        "01000102102000011001",
    ),
    "activate-u-fan": (_ONE_U_FAN, "00000000001001"),
    "activate-u-fan/own-leaf": (_ONE_U_FAN, "0000000002"),
    "disconnect-vertex/1": (
        "02:3 12 13:4 14:2 26:1 34:1 37:2 45:3 56 57:4 67",
        "0000001010000010001",
    ),
    "disconnect-vertex/2": (
        "01:4 02 03:5 12:1 16:3 23 24:2 35:3 45:5 46 56:1 57:4 67",
        "01000101101000001101",
    ),
    "disconnect-vertex/3a": (
        "01:1 02 03 13:4 24:5 25:3 34:2 37:3 45:1 56:5 58:4 67 78 79:1 89:2",
        "000100010010010000110101",
    ),
    "disconnect-vertex/3b": (
        "02 03:5 12 13:4 14:3 25:2 27:1 34:1 36:3 45:5 46:4 57 67",
        "0100010210200100110102",
    ),
    "disconnect-vertex/replace-leaf": (
        "01:1 02 03 06:2 13:4 24:5 25:3 34:2 39:3 45:1 56:5 57:4 69 79 89:1",
        "000000010010000000110102",
    ),
}
