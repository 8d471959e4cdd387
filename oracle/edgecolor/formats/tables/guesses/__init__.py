"""All that is inferred about a table, on the evidence that `docs/formats.md` states."""
