"""The command line: one module per command, imported only when it runs."""

__all__: list[str] = []
