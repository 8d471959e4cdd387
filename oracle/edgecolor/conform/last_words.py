"""What a crashed program's stderr shows: where it happened, and whether memory ran out."""

import re

__all__ = ["crash_site", "ran_out_of_memory"]

_OUT_OF_MEMORY = re.compile(
    r"MemoryError|bad_alloc|out of memory|memory allocation of \d+ bytes failed"
    r"|cannot allocate memory|OutOfMemory",
    re.IGNORECASE,
)
_PYTHON_FRAME = re.compile(r'File "(?P<file>[^"\n]+)", line (?P<line>\d+)')
# As assert, the sanitizers, Rust, Go, Java and Node write it.
_FRAME = re.compile(r"(?<![^\s(])(?P<file>[^\s():]+\.[A-Za-z]{1,5}):(?P<line>\d+)")
_RUNTIME = re.compile(r"/usr/(lib|include|local/go)|/rustc/|/lib/python3|java\.base/|libsanitizer")
_CPP_EXCEPTION = re.compile(r"after throwing an instance of '([^'\n]+)'")


def ran_out_of_memory(stderr: str) -> bool:
    """Whether the program says that it was refused memory, in the words of a common runtime."""
    return bool(_OUT_OF_MEMORY.search(stderr))


def crash_site(stderr: str) -> str:
    """The innermost line of the program's own source that is named, or else what C++ threw."""
    lines = [line for line in stderr.splitlines() if not _RUNTIME.search(line)]
    if "RecursionError" in stderr or "StackOverflowError" in stderr:
        return "a deep recursion"  # the line on which the stack ends is a matter of chance
    if "most recent call last" in stderr:
        lines.reverse()
    for pattern in (_PYTHON_FRAME, _FRAME):
        for found in filter(None, map(pattern.search, lines)):
            return f"{found['file'].rpartition('/')[2]}:{found['line']}"
    thrown = _CPP_EXCEPTION.search(stderr)
    return f"a throw of {thrown[1]}" if thrown else ""
