"""The paper's running times, as the most steps that the reference may take.

proofs_notes/budgets.md derives each constant from the code. Within the recursion, `m`, `d` and
`degree` are those of the current subgraph. `flipped` counts the edges that a call flips.
"""

from math import isqrt

__all__ = [
    "activate_c_fan",
    "activate_collection",
    "build_collection",
    "color_many",
    "color_one",
    "disconnect_vertex",
    "euler_color",
    "greedy_color",
    "greedy_euler_color",
    "make_primed_fan",
    "partition",
    "prune",
    "random_color_one",
    "vizing_color",
]


def partition(m: int) -> int:
    """§2: O(m)."""
    return 4 * m


def prune(m: int) -> int:
    """§2: O(m)."""
    return 8 * m


def greedy_color(d: int) -> int:
    """§3: O(d)."""
    return 4 * d - 1


def make_primed_fan(degree: int) -> int:
    """Lemma 7: O(deg(v))."""
    return degree + 1


def activate_c_fan(degree: int, flipped: int) -> int:
    """Lemma 8: O(deg(v) + length(P))."""
    return 4 * degree + 5 * flipped + 5


def color_one(degree: int, flipped: int) -> int:
    """Theorem 9: O(deg(v) + length(P))."""
    return make_primed_fan(degree) + activate_c_fan(degree, flipped)


def random_color_one(degree: int, flipped: int, d: int) -> int:
    """Theorem 9, and the uniform draw of α."""
    return color_one(degree, flipped) + d + 1


def build_collection(m: int) -> int:
    """Lemma 15: O(m)."""
    return 30 * m


def disconnect_vertex(on_path: int, released: int, center_degrees: int) -> int:
    """Lemma 20: O(length(P)), and two terms that the paper leaves out.

    P ends with `on_path` vertices, and `released` vertices leave the collection. The centers that
    Case 3 extends P from have `center_degrees` edges in all.
    """
    return 8 * on_path + 1 + released + center_degrees


def activate_collection(m: int) -> int:
    """Lemma 21: O(m)."""
    return 130 * m


def color_many(m: int) -> int:
    """Theorem 25: O(m)."""
    return 5 * m + build_collection(m) + activate_collection(m)


def greedy_euler_color(m: int, d: int) -> int:
    """Theorem 1: O(m log d)."""
    log_d = max(d - 1, 0).bit_length()  # ⌈log₂ d⌉
    return 26 * m * (log_d + 3) + 2


def euler_color(m: int, n: int) -> int:
    """Theorem 2: O(m√n). No vertex of an edge is numbered n or above."""
    return 6_400 * m * (isqrt(n) + 1) + 3


def vizing_color(m: int, n: int) -> int:
    """Theorem 9, once for each edge: O(mn)."""
    return 10 * m * n + 26 * m + 3
