"""The version and the marks of the coloring files that we write."""

import re

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote

VERSION = 1
VERSION_KEY = "edgecolor_version"
DOT_COLOR_KEY = "edgecolor"  # `color` says how Graphviz paints the edge
TEXT_HEADING = f"# edgecolor coloring, version {VERSION}"
ANY_TEXT_HEADING = re.compile(r"\s*# edgecolor coloring, version (\S+)")


def check_version(version: object) -> None:
    """Refuse a file of a later version, whose meaning we cannot know."""
    if str(version).strip().removesuffix(".0") != str(VERSION):
        raise InputError(
            f"this file has format version {quote(version)}, and this edgecolor reads version "
            f"{VERSION}; upgrade edgecolor"
        )
