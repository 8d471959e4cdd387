"""The search behind `minimize`; `stages` is its outline. Nothing here is from the paper.

It is tuned for speed and is not trusted: its colorings and certificates are checked before use.
Vertices are 0..n-1, an edge is its position, and colors count from 0.
"""

__all__: list[str] = []
