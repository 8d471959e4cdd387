"""Small partial colorings from which Color-Many can take each of its branches."""

from dataclasses import dataclass


@dataclass(frozen=True)
class StartState:
    branch: str
    alpha: int
    edges: list
    colors: list

    @property
    def vertices(self):
        return 1 + max(max(edge) for edge in self.edges)


def parse(text):
    """Edges and colors from text such as "01 02:3": 0-1 is uncolored, 0-2 has color 3."""
    words = [word.partition(":") for word in text.split()]
    edges = [(int(ends[0], 36), int(ends[1], 36)) for ends, _, _ in words]
    return edges, [int(color) if color else None for _, _, color in words]


_TABLE = [
    ("activate-c-fan/I", 1, "01 04:3 14 23 24:2"),
    ("activate-c-fan/II", 3, "04 12 13 23:1 34:2"),
    ("activate-c-fan/direct", 1, "01 02"),
    ("activate-u-fan", 1, "03 13 23"),
    ("activate-u-fan, the fan survives", 1, "04 14 24 34"),
    ("activate-u-fan, the path ends at its own leaf", 2, "01 03 12 13:1"),
    ("disconnect-vertex/1 on a c-fan", 1, "01 03 12"),
    ("disconnect-vertex/1 on a u-fan", 1, "01 02 13 14"),
    ("disconnect-vertex/2", 2, "01 02 03 04 05 14:1"),
    (
        "disconnect-vertex/3 twice in one call",
        1,
        "04:4 05 0b:2 12:4 16 23:3 29 35 37:5 47:2 48:5 49 57:3 59:1 67 6a 6b:1 89",
    ),
    ("disconnect-vertex/3, the chosen leaf is on P and is replaced", 2, "01 02 03 14 15 16 34:1"),
    ("disconnect-vertex/3a", 1, "01 03 05 06 12 14"),
    ("disconnect-vertex/3b", 1, "01 02 04 05 13"),
    ("disconnect-vertex/3b, and its flip damages another fan", 3, "01 02 13 14 15 45:1"),
    ("make-collection-fan step 2", 1, "01"),
    ("merge-fans/I", 1, "01 12 23"),
    ("merge-fans/II", 1, "03 13 23"),
    ("merge-fans/III", 1, "04 14 24 34"),
    ("merge-fans/IV, the u-fan degenerates", 1, "01 12 13 34"),
    ("merge-fans/IV, the u-fan survives", 1, "03 13 23 34 45"),
    ("one iteration loses r+5 centers and leaves", 1, "04 06 08 13:2 19 29 34 45 79"),
]

START_STATES = [StartState(branch, alpha, *parse(text)) for branch, alpha, text in _TABLE]
