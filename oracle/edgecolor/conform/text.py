"""Showing another program's output without letting it act on a terminal or break an XML file."""

__all__ = ["printable"]


def printable(text: str) -> str:
    """The text with every control character but newline and tab written as an escape."""
    return "".join(
        letter if letter.isprintable() or letter in "\n\t" else ascii(letter)[1:-1]
        for letter in text
    )
