"""The one function that decides each definition of the paper.

Each returns the first broken clause as a `Flaw`, which `wording` puts into a sentence.
`proofs_notes/coq` proves them from this source, so these modules keep to a subset of Python.
"""

__all__: list[str] = []
