"""Keeps the released names of modules importable after they have moved."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "edgecolor.api.running": "edgecolor.api.algorithms",
    "edgecolor.api.watched": "edgecolor.api.monitored_run",
    "edgecolor.assertions": "edgecolor.api.assertions",
    "edgecolor.atomic": "edgecolor.base.atomic",
    "edgecolor.errors": "edgecolor.base.errors",
    "edgecolor.formats.graph6": "edgecolor.formats.graphs.graph6",
    "edgecolor.labeled": "edgecolor.graphs.labeled",
    "edgecolor.named": "edgecolor.graphs.named",
    "edgecolor.signals": "edgecolor.base.signals",
}


class _Forwarder:
    """Python asks it last, so only about modules that it has not found."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])


sys.meta_path.append(_Forwarder())
