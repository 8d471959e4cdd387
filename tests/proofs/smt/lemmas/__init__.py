"""Each lemma is a function from a world to a `Claim`; each module lists its own in `LEMMAS`."""
