"""Imports a second copy of the reference, which is metered and may be edited."""

import importlib
import sys
from functools import cache
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path

import edgecolor_reference
from tests.cost.meter import Meter
from tests.cost.rewriting import METER, metered_code

PACKAGE, FOLDER = edgecolor_reference.__name__, Path(edgecolor_reference.__path__[0])

_code = cache(metered_code)


class MeteredReference:
    """`sources` replaces the text of some files, by their path within the package."""

    def __init__(self, sources=None):
        self.meter, self._sources = Meter(), sources or {}
        ordinary = _unimport()
        sys.meta_path.insert(0, self)
        try:
            for name in "algorithms", "color_many", "color_one", "run", "subgraph":
                setattr(self, name, importlib.import_module(f"{PACKAGE}.{name}"))
        finally:
            sys.meta_path.remove(self)
            _unimport()
            sys.modules.update(ordinary)

    @classmethod
    def edited(cls, file, old, new):
        source = (FOLDER / file).read_text(encoding="utf-8")
        assert source.count(old) == 1
        return cls({file: source.replace(old, new)})

    def find_spec(self, name, path, target=None):
        if name.partition(".")[0] != PACKAGE:
            return None
        spec = PathFinder.find_spec(name, path or [str(FOLDER.parent)])
        if spec is not None:
            spec.loader = _Loader(name, spec.origin, self.meter, self._sources)
        return spec


def _unimport():
    names = [name for name in sys.modules if name.partition(".")[0] == PACKAGE]
    return {name: sys.modules.pop(name) for name in names}


class _Loader(SourceFileLoader):
    def __init__(self, name, path, meter, sources):
        super().__init__(name, path)
        self._meter, self._sources = meter, sources

    def exec_module(self, module):
        file = Path(self.path).relative_to(FOLDER).as_posix()
        source = self._sources.get(file) or self.get_source(self.name)
        setattr(module, METER, self._meter)
        exec(_code(source, self.path, file), vars(module))
