"""The pictures by which results and verdicts show themselves in Jupyter."""

from edgecolor.drawing import notebook_svg as picture

__all__ = ["picture"]
