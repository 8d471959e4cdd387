"""Showing another program's output without letting it act on a terminal or break an XML file."""

import re

from edgecolor.formats.wording import printable

__all__ = ["printable_lines"]


def printable_lines(text: str) -> str:
    """`printable`, but newlines and tabs stay as they are."""
    return re.sub(r"[^\n\t]+", lambda piece: printable(piece[0]), text)
