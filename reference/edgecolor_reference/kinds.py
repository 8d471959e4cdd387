"""Vertices, edges and colors are all integers, which the type checker keeps apart."""

from typing import NewType

__all__ = ["Color", "Edge", "Vertex"]

Vertex = NewType("Vertex", int)  # 0..n-1
Edge = NewType("Edge", int)  # a position in the input, so parallel edges stay distinct
Color = NewType("Color", int)  # from 1
