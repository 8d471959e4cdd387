"""The graph that the rest of the package passes around, and the graphs that have a name."""
