"""The machinery of `edgecolor explore`. The command is the public interface.

Start states are listed (`enumeration`) or read (`reading`). From each, the real code is run
(`single_run`) along a tree of choices (`search`), less the branches that others stand for
(`reductions`, `fingerprint`, `stack`). `exploration` adds up the searches.
"""

__all__: list[str] = []
