"""Follows Color-Many (§9), in files that mirror its procedures.

`bookkeeping` and `audit` serve the strict monitor alone. All else is what the paper promises.
"""

__all__: list[str] = []
