"""What the paper does in each step, in the words of a trace, for the message of a rejection.

`{v[0]}` is the vertex that the step turns on. Most keys are the names of `CASES`.
"""

__all__: list[str] = []

PLANS = {
    "activate-c-fan": "Activate-c-Fan at {v[0]} calls for a `flip` from there unless β is missing, "
    "a `shift`, a `color` with β and, in Color-Many, `discard-fan`",
    "activate-c-fan/I": "the flipped path did not end at the leaf before the edge that had β, so "
    "Case I of Activate-c-Fan calls for a `shift` from that leaf, {v[0]}",
    "activate-c-fan/II": "the flipped path ended at the leaf before the edge that had β, so Case "
    "II of Activate-c-Fan calls for a `shift` from the last leaf, {v[0]}",
    "growing": "the last leaf {v[0]} has α and is in no fan, which calls for `extend-fan` or "
    "`prime-fan`",
    "primed": "the fan at {v[0]} is primed, which calls for `add-c-fan`",
    "make-collection-fan/2": "the last leaf {v[0]} misses α, so step 2 of Make-Collection-Fan "
    "calls for a `shift` from it and a `color` with α",
    "merge-fans/I": "the last leaf {v[0]} is the center of a c-fan, so Case I of Merge-Fans calls "
    "for a `shift` from it, a `color` with α and `discard-fan`",
    "merge-fans/II": "the last leaf {v[0]} is a leaf of a c-fan, so Case II of Merge-Fans calls "
    "for a `shift` of both fans from it, `discard-fan` and `add-u-fan`",
    "merge-fans/III": "the last leaf {v[0]} is the center of a u-fan, so Case III of Merge-Fans "
    "calls for a `shift` from it and `add-leaf`",
    "merge-fans/IV": "the last leaf {v[0]} is a leaf of a u-fan, so Case IV of Merge-Fans calls "
    "for a `shift` from it, a `color` with α, `remove-leaf`, and `discard-fan` if one leaf is left",
    "activate-u-fan": "Activate-u-Fan at {v[0]} calls for a `flip` from there, a `color` with α, "
    "`remove-leaf` of that leaf and of one that ends the path, and `discard-fan` if under two are "
    "left",
    "disconnect-vertex/1": "P ends at {v[0]}, in a c-fan or a u-fan with two leaves, so Case 1 of "
    "Disconnect-Vertex calls for `discard-fan`",
    "disconnect-vertex/2": "P ends at {v[0]}, a leaf of a u-fan with over two leaves, so Case 2 of "
    "Disconnect-Vertex calls for `remove-leaf` of it",
    "disconnect-vertex/3a": "P ends at {v[0]}, the damaged center of a u-fan with over two leaves, "
    "so Case 3a of Disconnect-Vertex calls for `remove-leaf` of a leaf off P and a `color` of its "
    "edge with α",
    "disconnect-vertex/3b": "P ends at {v[0]}, the undamaged center of a u-fan with over two "
    "leaves, so Case 3b of Disconnect-Vertex calls for `remove-leaf` of a leaf off P, a `flip` "
    "from that leaf and a `color` of its edge with β",
    "disconnected": "neither {v[0]} nor the other end of P is in a fan, so Disconnect-Vertex must "
    "return",
}
