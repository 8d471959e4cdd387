"""What the comments at the top of an edge list declare, as KONECT and SNAP write them."""

import re
from collections.abc import Sequence

_BIPARTITE = re.compile(r"%\s*bip\s+\w+\s*")
_EDGE_COUNT = re.compile(
    r"#\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,18})|%\s*(\d{1,18})\s+\d+\s+\d+\s*\Z", re.ASCII
)


def is_bipartite(comments: Sequence[str]) -> bool:
    """Under `% bip unweighted`, each column has vertices of its own, so `1 1` is no loop."""
    return any(map(_BIPARTITE.fullmatch, comments[:1]))


def edge_count(comments: Sequence[str]) -> int:
    """From SNAP's `# Nodes: n Edges: m` or KONECT's `% m n n`; 0 if there is neither."""
    found = next(filter(None, map(_EDGE_COUNT.match, comments)), None)
    return int(found[1] or found[2]) if found else 0
