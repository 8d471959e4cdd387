"""Graphs as SVG. It knows colors, fans and paths, but nothing of runs.

`layout` places the vertices and `placement` the labels. `contents` says what a picture shows,
`marks` how each thing looks, and `painter` puts them together. `figure` adds title and key.
"""

from edgecolor.drawing.coloring import coloring_svg, notebook_svg, require_drawable

__all__ = ["coloring_svg", "notebook_svg", "require_drawable"]
