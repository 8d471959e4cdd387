"""JSON test vectors, for implementations whose tests cannot run Python."""

from edgecolor.vectors.files import write_vectors

__all__ = ["write_vectors"]
