"""Writing a file so that readers see the old content or the whole new one, never a part."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from edgecolor.base.errors import InputError
from edgecolor.base.signals import unwinding_on_stop

__all__ = ["replacing", "would_overwrite"]


@contextmanager
def replacing(path: str | Path) -> Iterator[TextIO]:
    """Open a UTF-8 stream whose content replaces `path` only if the block ends normally."""
    if Path(path).exists() and not Path(path).is_file():  # a device or pipe cannot be renamed over
        with _open(Path(path), "w", shown_as=path) as stream:
            yield stream
        return
    target = Path(path).resolve()
    draft = target.with_name(f".{uuid.uuid4().hex}.part")
    with unwinding_on_stop():  # a hidden draft of a long trace can be gigabytes
        try:
            with _open(draft, "x", shown_as=path) as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def would_overwrite(output: str, other: str) -> bool:
    """Whether writing `output` would replace the input `other`, under any name or as `-`."""
    source = 0 if other == "-" else other  # stdin's descriptor
    return os.path.isfile(output) and os.path.isfile(source) and os.path.samefile(output, source)


def _open(path: Path, mode: str, shown_as: str | Path) -> TextIO:
    try:
        if mode == "x":
            return path.open("x", encoding="utf-8", newline="")
        return path.open("w", encoding="utf-8", newline="")
    except OSError as error:
        raise InputError(f"cannot write {shown_as}: {error.strerror}") from error
