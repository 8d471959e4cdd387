"""Z3 proofs about a first-order model of the procedures; see proofs_notes/smt.md."""
