"""The Coq proof: that it checks, that it can fail, and that its model is the Python."""
