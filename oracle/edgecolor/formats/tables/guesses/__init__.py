"""All that is guessed about a table: its separator, its header, its columns, and whether it is one.

A guess is made only where no option answers it. `docs/formats.md` states each.
"""
