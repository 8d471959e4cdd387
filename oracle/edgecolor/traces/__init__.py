"""Runs as JSON Lines: write one, read one, and judge one that any program wrote."""

from edgecolor.traces.checking import TraceVerdict, check_trace
from edgecolor.traces.reading import read_trace
from edgecolor.traces.schema import trace_schema
from edgecolor.traces.writing import TraceWriter

__all__ = ["TraceVerdict", "TraceWriter", "check_trace", "read_trace", "trace_schema"]
