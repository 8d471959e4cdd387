"""Reads the file of `--certificate`."""

import unicodedata
from collections.abc import Mapping

from edgecolor.base.errors import InputError
from edgecolor.formats import open_source
from edgecolor.formats.text.json_values import documents
from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["in_labels_of", "read_certificates"]


def read_certificates(path: str) -> list[Mapping[str, object]]:
    """One for each graph: bare, or inside what `minimize --json` prints."""
    with open_source(path, None, encoding_option="") as source:
        return [_certificate_in(document) for document in documents(source)]


def _certificate_in(document: object) -> Mapping[str, object]:
    found = document.get("certificate", document) if isinstance(document, dict) else document
    if not isinstance(found, dict):
        raise InputError("a certificate is a JSON object, such as `minimize --json` prints")
    return found


def in_labels_of(graph: LabeledGraph, certificate: Mapping[str, object]) -> Mapping[str, object]:
    """Most graph files hold only text, so 7 and "7" name one vertex, unless the graph has both."""
    labels = {graph.labels[end] for edge in graph.edges for end in edge}
    by_text = {_text(label): label for label in labels}

    def label(name: object) -> object:
        is_unknown = type(name) in (int, str) and name not in labels
        return by_text.get(_text(name), name) if is_unknown else name

    renamed = dict(certificate)
    if "vertex" in renamed:
        renamed["vertex"] = label(renamed["vertex"])
    if isinstance(vertices := renamed.get("vertices"), list):
        renamed["vertices"] = list(map(label, vertices))
    return renamed


def _text(label: object) -> str:
    return unicodedata.normalize("NFC", str(label))  # macOS stores accents apart
