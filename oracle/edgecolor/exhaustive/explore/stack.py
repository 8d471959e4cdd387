"""What the running functions still hold, read from their frames without knowing a name in them."""

import dis
from collections.abc import Iterator
from functools import cache
from types import CodeType, FrameType

__all__ = ["frames_under", "is_in_for_loop", "live_locals"]


def frames_under(outermost: CodeType, innermost: FrameType) -> Iterator[FrameType]:
    """The frames from `innermost` outwards, up to the call of `outermost`, which is left out."""
    frame: FrameType | None = innermost
    while frame is not None:
        if frame.f_code is outermost:
            return
        yield frame
        frame = frame.f_back
    raise RuntimeError(f"a choice was made outside {outermost.co_qualname}")


def live_locals(frame: FrameType) -> list[tuple[str, object]]:
    """The local variables, but for those that are sure to be overwritten before they are read."""
    dead = _overwritten_next(frame.f_code, frame.f_lasti)
    return [(name, value) for name, value in frame.f_locals.items() if name not in dead]


def is_in_for_loop(frame: FrameType) -> bool:
    """Whether the frame holds an iterator, which no local variable shows."""
    return any(frame.f_lasti in loop for loop in _for_loops(frame.f_code))


@cache
def _overwritten_next(code: CodeType, offset: int) -> frozenset[str]:
    """Follows the code as far as its next jump. Any other mention of a name counts as a read."""
    dead, read = set[str](), set[object]()
    for step in dis.get_instructions(code):
        if step.offset <= offset:
            continue
        if step.opcode in dis.hasjrel or step.opname.startswith(("RETURN", "RAISE")):
            break
        names = list(step.argval) if isinstance(step.argval, tuple) else [step.argval]
        if step.opname.startswith("STORE_FAST") and names[0] not in read:
            dead.add(names[0])
        read.update(name for name in names if isinstance(name, str))
    return frozenset(dead)


@cache
def _for_loops(code: CodeType) -> list[range]:
    steps = dis.get_instructions(code)
    return [range(step.offset, step.argval) for step in steps if step.opname == "FOR_ITER"]
