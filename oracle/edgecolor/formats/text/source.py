"""The one place where input is opened: a file or stdin, compressed or not, streamed as text."""

import io
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain
from pathlib import Path

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.text.decoding import decode, marked_encoding
from edgecolor.formats.wording import printable

Lines = Iterator[tuple[int, str]]

_CHUNK = 2**16
_GZIP = b"\x1f\x8b"
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Excel workbook; save the sheet as CSV",
    b"BZh91AY": "compressed with bzip2; unpack it first",
    b"\xfd7zXZ": "compressed with xz; unpack it first",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it first",
}


class Source:
    """Text that can be looked into, and then read once: by chunks, by lines or whole."""

    def __init__(
        self, chunks: Iterator[str], extension: str, notes: list[str], size: int = 0, rows: int = 0
    ) -> None:
        """`size` in bytes and `rows` in lines are 0 where they are not known in advance."""
        self._size, self._rows = size, rows
        self._chunks = chunks
        self._head = ""
        self.extension = extension
        self.notes = notes
        self.marked_encoding: str | None = None

    def head(self, enough: Callable[[str], bool] = lambda head: False) -> str:
        """The first 64 KiB or so; less if that is `enough`, so that a slow pipe is not held up."""
        while len(self._head) < _CHUNK and not enough(self._head):
            chunk = next(self._chunks, None)
            if chunk is None:
                break
            self._head += chunk
        return self._head

    def chunks(self) -> Iterator[str]:
        return chain([self._head], self._chunks)

    def text(self) -> str:
        limits.check_document(self._size)
        parts = []
        size = 0
        for chunk in self.chunks():
            size += len(chunk)
            limits.check_document(size)
            parts.append(chunk)
        return "".join(parts)

    def rows(self) -> Lines:
        """The lines of a table, each of which is taken for an edge in checking the limits."""
        limits.check_size(0, self._rows)
        return self.lines()

    def lines(self, limit: int = limits.LINE) -> Lines:
        """Numbered lines with their ends, which may be LF, CRLF or CR."""
        number = 1
        unfinished: list[str] = []
        size = 0
        for chunk in self.chunks():
            lines = io.StringIO(chunk, newline="").readlines()
            tail = lines.pop() if lines and not chunk.endswith(("\n", "\r")) else ""
            if size + len(lines[0] if lines else tail) > limit:
                raise InputError(f"line {number}: longer than the limit of {limit:,} characters")
            if lines:
                lines[0] = "".join([*unfinished, lines[0]])
                unfinished, size = [], 0
                yield from enumerate(lines, number)
                number += len(lines)
            unfinished.append(tail)
            size += len(tail)
        if size:
            yield number, "".join(unfinished)


def source_name(path: str) -> str:
    """What messages call this input."""
    return "stdin" if path == "-" else printable(path)


def extension(path: str) -> str:
    """The extension in lower case, not counting `.gz`."""
    return Path(path.lower().removesuffix(".gz")).suffix


@contextmanager
def open_source(
    path: str, usual: str | None, encoding_option: str, encoding: str | None = None
) -> Iterator[Source]:
    """Open a path or `-`. Every failure inside the block is given the name of the input.

    `encoding` is the user's, and is obeyed. `usual` is that of a file with no byte-order mark.
    """
    name = source_name(path)
    try:
        if path == "-" and sys.stdin is None:
            raise InputError("it is closed")
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as stream:
            raw = stream if isinstance(stream, io.BufferedIOBase) else io.BytesIO(stream.read())
            notes: list[str] = []
            content, *size = _content(raw)
            start = next(content, b"")
            chunks = decode(chain([start], content), encoding, usual, encoding_option, notes)
            source = Source(chunks, extension(path), notes, *size)
            source.marked_encoding = marked_encoding(start)
            yield source
    except InputError as error:
        separator = ", " if str(error).startswith(("line ", "record ")) else ": "
        raise InputError(f"{name}{separator}{error}") from None
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from error
    except MemoryError:
        raise InputError(f"{name}: there is not enough memory to read it") from None


@contextmanager
def located(line: Callable[[], int]) -> Iterator[None]:
    """Give a failure inside the block the number of the line that was being read."""
    try:
        yield
    except InputError as error:
        if str(error).startswith("line "):
            raise
        raise InputError(f"line {max(line(), 1)}: {error}") from None


def _content(stream: io.BufferedIOBase) -> tuple[Iterator[bytes], int, int]:
    """The bytes, decompressed, with their number and that of their lines if these are known."""
    start = stream.read(2) + stream.read1(_CHUNK)
    for magic, kind in _NOT_TEXT.items():
        if start.startswith(magic):
            raise InputError(f"this is {kind}")

    def chunks() -> Iterator[bytes]:
        raw = chain([start], iter(lambda: stream.read1(_CHUNK), b""))
        return _gunzip(raw) if start.startswith(_GZIP) else raw

    size = lines = 0
    if stream.seekable():  # a dry run is cheap, and refuses a file before any of it is parsed
        position = stream.tell()
        for chunk in chunks():
            size, lines = size + len(chunk), lines + chunk.count(b"\n")
            if size > limits.DOCUMENT and not start.startswith(_GZIP):
                break  # this much is enough to know, and a device may have no end
        stream.seek(position)
    return chunks(), size, lines


def _gunzip(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Decompress piece by piece, counting; the `gzip` module hides how much it has consumed."""
    inflater = zlib.decompressobj(wbits=31)
    consumed = produced = 0
    for data in chunks:
        consumed += len(data)
        while data := data.lstrip(b"\0") if inflater.eof else data:
            if inflater.eof:  # gzip files may be joined end to end
                inflater = zlib.decompressobj(wbits=31)
            try:
                piece = inflater.decompress(data, _CHUNK)
            except zlib.error as error:
                raise InputError(f"the gzip data is damaged ({error})") from None
            produced += len(piece)
            limits.check_expansion(consumed, produced)
            yield piece
            data = inflater.unused_data if inflater.eof else inflater.unconsumed_tail
    if not inflater.eof:
        raise InputError("the gzip data is truncated")
