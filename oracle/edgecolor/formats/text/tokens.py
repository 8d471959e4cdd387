"""A scanner for GML and DOT, with one token of lookahead."""

import re

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote


class Tokens:
    """The current token has a `kind`, the name of the group that matched it, and a `text`."""

    def __init__(self, text: str, gap: str, kinds: str) -> None:
        self._text = text
        self._pattern = re.compile(rf"(?:{gap})*+(?:{kinds}|(?P<end>\Z)|(?P<mark>.))", re.DOTALL)
        self._counted = 0
        self._line = 1
        self.start = self.end = 0
        self.kind = self.text = ""
        self.take()

    def take(self) -> str:
        """Return the text of the current token and move to the next."""
        taken = self.text
        match = self._pattern.match(self._text, self.end)
        assert match is not None  # the pattern matches anything
        self.kind = str(match.lastgroup)
        self.text = match[self.kind]
        self.start, self.end = match.span(self.kind)
        return taken

    def accept(self, mark: str) -> bool:
        """Move past `mark` if it comes next."""
        found = self.text == mark
        if found:
            self.take()
        return found

    def expect(self, mark: str) -> None:
        if not self.accept(mark):
            raise self.unexpected(f"'{mark}'")

    def unexpected(self, wanted: str) -> InputError:
        if self.kind == "end":
            return InputError(f"expected {wanted}, but the file ends: it is empty or truncated")
        if self.text == '"':
            return InputError("a quotation mark is never closed: the file may be truncated")
        return InputError(f"expected {wanted}, but found {quote(self.text)}")

    def take_balanced(self, opening: str, closing: str) -> str:
        """Take the text between the current `opening` mark and the `closing` one that fits it."""
        depth = 0
        for mark in re.compile(f"[{opening}{closing}]").finditer(self._text, self.start):
            depth += 1 if mark[0] == opening else -1
            if depth == 0:
                inside = self._text[self.end : mark.start()]
                self.end = mark.end()
                self.take()
                return inside
        raise InputError(f"'{opening}' is never closed: the file may be truncated")

    def line(self) -> int:
        """The line of the current token."""
        self._line += self._text.count("\n", self._counted, self.start)
        self._counted = self.start
        return self._line
