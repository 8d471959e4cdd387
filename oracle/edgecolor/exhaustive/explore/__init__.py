"""The machinery of `edgecolor explore`. The command is the public interface.

Start states are listed (`states`) or read (`reading`). From each, the real code is run (`running`)
along a tree of choices (`search`), less the branches that others stand for (`reductions`,
`fingerprint`). `runner` adds up the searches.
"""

__all__: list[str] = []
