"""Compressed test data."""

import gzip


def gzipped(data):
    """The same bytes on every call: by default, gzip writes the time into its header."""
    return gzip.compress(data, mtime=0)
