"""Ties the model to the code: its predicates to the checkers, its steps to the procedures."""
