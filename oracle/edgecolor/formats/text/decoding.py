"""From bytes to text: what the file marks is followed, and a guess is never silent."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote

_MARKS = (  # UTF-32 first: its little-endian mark begins with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)["']""")
_DOT_COMMENT = rb"//[^\n]*+|\#[^\n]*+|/\*.*?\*/"
_DOT_CHARSET = re.compile(  # the attribute itself, and not the word in a name or a comment
    rb"""(?:\s|%b)*+(?i:strict\s+)?(?i:(?:di)?graph)\b[^{]*+\{
        (?:(?!(?:charset|"charset")\s*=)(?:"(?:[^"\\]|\\.)*+"|%b|\w++|.))*+
        "?charset"?\s*=\s*"?(?i:latin-?1|l1|iso[-_]?8859-1|iso-ir-100|(?P<big5>big-?5))\b"""
    % (_DOT_COMMENT, _DOT_COMMENT),
    re.VERBOSE | re.DOTALL,
)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")  # as the error handler `surrogateescape` leaves them
_COMMENT = re.compile(r"[ \t]{0,80}(?:c |[#%*]|/[/*])")  # in any of our formats
_NON_ASCII_RUN = re.compile("[^\0-\x7f]+")


def marked_encoding(start: bytes) -> str | None:
    """The encoding whose byte-order mark the file starts with."""
    return next((name for mark, name in _MARKS if start.startswith(mark)), None)


def decode(
    chunks: Iterator[bytes], encoding: str | None, usual: str | None, option: str, notes: list[str]
) -> Iterator[str]:
    """Decode a stream. `option` is the one that sets `encoding`; a guess is added to `notes`."""
    start = next(chunks, b"")
    marked = marked_encoding(start)
    known = encoding or marked or usual or _declared(start)
    decoder = _decoder(known)
    if encoding and marked and not codecs.lookup(encoding).name.startswith(marked[:6]):
        notes.append(f"it was read as {option} says, though it begins with the mark of {marked}")
    line = 1
    held = ""
    for chunk in chain([start], filter(None, chunks), [None]):
        try:
            text = held + decoder.decode(chunk or b"", final=chunk is None)
        except UnicodeError:
            advice = f"; name its encoding with {option}" if option else ""
            raise InputError(f"the text is truncated, or is not {known}{advice}") from None
        if not text.isascii():
            text = text if known else _western(text, line, option, notes)
            text = re.sub("(?m)^\ufeff+", "", text)  # joined files have a byte-order mark each
        if "\0" in text:
            line += text.count("\n", 0, text.index("\0"))
            raise InputError(f"line {line}: a NUL character; this is not a text file")
        line += text.count("\n")
        held = "\r" if chunk is not None and text.endswith("\r") else ""  # keep CRLF together
        yield text.removesuffix(held)


def _declared(start: bytes) -> str | None:
    if re.match(rb"([^\0]\0){2}", start):
        return "utf-16-le"
    if re.match(rb"(\0[^\0]){2}", start):
        return "utf-16-be"
    declaration = _XML_DECLARATION.match(start)
    # A declaration that reads as ASCII is not in UTF-16, whatever it says.
    if declaration and not declaration[1].lower().startswith(b"utf"):
        return declaration[1].decode()
    charset = _DOT_CHARSET.match(start)
    return charset and ("big5" if charset["big5"] else "latin-1")


def _decoder(encoding: str | None) -> codecs.IncrementalDecoder:
    if encoding is None:
        return codecs.getincrementaldecoder("utf-8")("surrogateescape")
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, such as zlib
        return codecs.getincrementaldecoder(encoding)()
    except (LookupError, ValueError):
        raise InputError(f"there is no encoding called {quote(encoding)}") from None


def _western(text: str, line: int, option: str, notes: list[str]) -> str:
    """Read bytes that are not UTF-8 as Windows-1252, if they look like accents in Latin words."""

    def repair(run: re.Match[str]) -> str:
        if not _STRAY_BYTE.search(run[0]):
            return run[0]
        raw = run[0].encode("utf-8", "surrogateescape")
        guess = _STRAY_BYTE.sub(lambda byte: _cp1252(byte[0]), run[0])
        harmless = _COMMENT.match(text, text.rfind("\n", 0, run.start()) + 1)
        if (len(raw) > 2 or "\ufffd" in guess) and not harmless:
            where = line + text.count("\n", 0, run.start())
            raise InputError(
                f"line {where}: the bytes {raw[:8].hex(' ')} are not UTF-8, and could be any of "
                f"several code pages; name the encoding with {option} (cp1252, cp1251, gbk, ...)"
            )
        return guess

    if not _STRAY_BYTE.search(text):
        return text
    note = f"the text is not UTF-8 and was read as Windows-1252; {option} names another encoding"
    if note not in notes:
        notes.append(note)
    return _NON_ASCII_RUN.sub(repair, text)


def _cp1252(stray: str) -> str:
    return stray.encode("utf-8", "surrogateescape").decode("cp1252", "replace")
