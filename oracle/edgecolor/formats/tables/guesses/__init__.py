"""All that is inferred about a table: its separator, its header, its ends, and whether it is one.

Each answer rests on evidence that `docs/formats.md` states. Where there is none, they give all the
answers that are left, for the user to choose from.
"""
