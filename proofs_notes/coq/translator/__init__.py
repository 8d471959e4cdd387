"""Translates the reference's Python to programs of `Python/Operations.v`, or refuses it.

The translation goes by syntax alone, and infers no types. `../subset.md` describes what it takes.
"""

from translator.model import model_of
from translator.names import Refusal

__all__ = ["Refusal", "model_of"]
