"""The child process of `conform --python`.

It prints an empty line once the function is loaded. Then it answers each graph on stdin with one
line of JSON: a list of colors, or the fields of a `Fault`. The lines of a trace come before that,
each indented by a space, and its list is empty.
"""

import faulthandler
import importlib
import json
import os
import sys
import sysconfig
import traceback
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from functools import partial, reduce
from io import StringIO
from pathlib import Path
from typing import Any, TextIO, get_args

from edgecolor.api.colors import take_colors
from edgecolor.api.values import as_integer
from edgecolor.base.uncolored import ROUNDED_MARKS
from edgecolor.conform.answer import OUT_OF_MEMORY
from edgecolor.graphs.given import GivenGraph
from edgecolor.traces import TraceWriter
from edgecolor_invariants.events import Event

__all__: list[str] = []

Edges = list[tuple[int, int]]
Colorer = Callable[..., Any]


def _serve(name: str, first_color: int, modes: list[str]) -> None:
    requests, replies = _take_standard_streams()
    faulthandler.enable()
    function = _load(name)
    print(file=replies, flush=True)
    for header in requests:
        vertices, count = map(int, header.split())
        rows = [[int(word) for word in next(requests).split()] for _ in range(count)]
        edges = [(row[0], row[1]) for row in rows]
        colors = [[row[2] for row in rows]] if "procedure" in modes else []
        call = partial(function, vertices, list(edges), *colors)
        record = _relay(call, replies) if "trace" in modes else _call(call, edges, first_color)
        sys.stdout.flush()
        sys.stderr.flush()
        print(json.dumps(record), file=replies, flush=True)


def _take_standard_streams() -> tuple[TextIO, TextIO]:
    """Keep the pipes for ourselves: the function reads nothing, and what it prints is stderr."""
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr  # line-buffered, so a hang does not swallow the last prints
    return requests, replies


def _load(name: str) -> Colorer:
    place, _, attribute = name.rpartition(":")
    if not place or not attribute:
        sys.exit("write MODULE:FUNCTION or FILE.py:FUNCTION")
    sys.argv = [place]
    sys.path.insert(0, os.getcwd())
    try:
        module = _import_file(Path(place)) if place.endswith(".py") else _import(place)
    except Exception as error:
        sys.exit(f"importing it failed.\n{_traceback(error)}")
    try:
        function: Any = reduce(getattr, attribute.split("."), module)
    except AttributeError:
        sys.exit(f"{getattr(module, '__file__', None) or place} has no {attribute!r}")
    if not callable(function):
        sys.exit(f"{attribute!r} is not a function")
    colorer: Colorer = function
    return colorer


def _import(module: str) -> object:
    _make_way_for(module.partition(".")[0])
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        if f"{module}.".startswith(f"{error.name}."):
            sys.exit(
                f"there is no module {module!r} in this folder, or installed for {sys.executable}"
            )
        raise


def _make_way_for(package: str) -> None:
    """Let the user's own edgecolor.py or random.py win over the module that is loaded here."""
    if Path(f"{package}.py").is_file() or Path(package, "__init__.py").is_file():
        for name in [name for name in sys.modules if name.partition(".")[0] == package]:
            del sys.modules[name]


def _import_file(path: Path) -> object:
    from importlib.util import module_from_spec, spec_from_file_location

    spec = spec_from_file_location(path.stem, path)
    if not path.is_file() or spec is None or spec.loader is None:
        sys.exit(f"there is no file {path}")
    sys.path.insert(0, str(path.resolve().parent))
    module = module_from_spec(spec)
    sys.modules.setdefault(path.stem, module)
    spec.loader.exec_module(module)
    return module


def _call(call: Callable[[], Any], edges: Edges, first_color: int) -> object:
    try:
        colors = call()
        if isinstance(colors, Iterator):  # a generator has yet to run
            colors = list(colors)
    except BaseException as error:  # sys.exit too, and the panic of a Rust extension
        return _crash(error)
    try:
        return _plain(take_colors(GivenGraph(edges), colors, first_color))
    except (ValueError, TypeError) as error:
        return _bad_output(f"the function returned no coloring of this graph: {error}", colors)


def _relay(call: Callable[[], Any], replies: TextIO) -> object:
    """Pass each step on at once, so that those of a generator survive its crash or its hang."""
    try:
        steps = call()
        if isinstance(steps, str | bytes):
            steps = [steps]
        if isinstance(steps, Mapping) or not isinstance(steps, Iterable):
            return _bad_output("the function must return or yield events, or lines.", steps)
        for step in steps:
            for line in filter(str.strip, _as_text(step).split("\n")):
                print("", line.strip(), file=replies, flush=True)
    except BaseException as error:
        return _crash(error)
    return []


def _as_text(step: object) -> str:
    """Whatever is no event becomes a line that the judge will quote."""
    if isinstance(step, bytes):
        return step.decode(errors="backslashreplace")
    if isinstance(step, get_args(Event)):
        TraceWriter(written := StringIO())(step)
        return written.getvalue()
    return step if isinstance(step, str) else json.dumps(step, default=_as_json)


def _as_json(value: object) -> object:
    """For NumPy's numbers, and the sets and deques in which a port may keep its leaves."""
    if (whole := as_integer(value)) is not None:
        return whole
    if isinstance(value, Mapping):
        return dict(value)
    return list(value) if isinstance(value, Iterable) else repr(value)


def _bad_output(message: str, returned: object) -> object:
    return {"rule": "bad-output", "message": message, "witness": {"returned": repr(returned)[:100]}}


def _crash(error: BaseException) -> object:
    sys.stderr.write(_traceback(error))
    name = type(error).__name__
    said = " ".join(str(error).split())[:200]
    message = f"the function raised {name}{': ' if said else '.'}{said}"
    fault = {"rule": "crash", "message": message, "witness": {"exception": name}}
    if isinstance(error, MemoryError):
        return fault | {"kind": OUT_OF_MEMORY}
    shown, exact = _site(error)
    return fault | {"witness": {"exception": name, "site": shown}, "kind": name, "site": exact}


def _site(error: BaseException) -> tuple[str, str]:
    """The innermost line outside the libraries, and all that tells this crash from others."""
    frames = traceback.extract_tb(error.__traceback__)[1:]
    if isinstance(error, RecursionError):  # the line on which the stack ends is a matter of chance
        [(function, _)] = Counter(frame.name for frame in frames).most_common(1) or [("", 0)]
        return function, function
    own = [frame for frame in frames if not frame.filename.startswith(_LIBRARIES)] or frames
    shown = "".join(f"{Path(frame.filename).name}:{frame.lineno}" for frame in own[-1:])
    return shown, str([(each.filename, each.lineno, each.colno) for each in own[-1:] + frames[-1:]])


def _plain(colors: Iterable[Hashable]) -> list[int | str | None]:
    """The colors as JSON values that are equal exactly where the colors are."""
    names: dict[Hashable, int | str | None] = {None: None}
    taken = set()
    listed = list(colors)
    for color in listed:
        if color in names:
            continue
        if isinstance(color, float) and color in ROUNDED_MARKS:
            names[color] = ROUNDED_MARKS[color]
            continue
        if (whole := as_integer(color)) is not None and abs(whole) < 10**40:
            names[color] = whole
            continue
        name = (color if isinstance(color, str) else repr(color))[:20]
        names[color] = name = f"{name} #{len(names)}" if name in taken else name
        taken.add(name)
    return [names[color] for color in listed]


def _traceback(error: BaseException) -> str:
    """The traceback from the first frame that is the user's."""
    frame = error.__traceback__
    while frame and frame.tb_frame.f_globals.get("__name__", "").startswith(_OWN_FRAMES):
        frame = frame.tb_next
    return "".join(traceback.format_exception(type(error), error, frame))


_LIBRARIES = tuple(map(sysconfig.get_path, ("stdlib", "purelib", "platlib")))
_OWN_FRAMES = ("__main__", "importlib")

if __name__ == "__main__":
    _serve(sys.argv[1], int(sys.argv[2]), sys.argv[3:])
