"""CrossHair on the real functions. proofs_notes/symbolic.md says how far each harness reaches."""
