"""Spells out the paper's symbols on a stream whose encoding lacks them."""

import codecs
import io

SPELLINGS = {
    "Δ": "Delta",
    "Ω": "Omega",
    "Θ": "Theta",
    "α": "alpha",
    "β": "beta",
    "γ": "gamma",
    "δ": "delta",
    "μ": "mu",
    "ℓ": "ell",
    "ö": "oe",
    "§": "Section ",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "−": "-",
    "±": "+/-",
    "×": "x",
    "·": "*",
    "√": " sqrt ",
    "⌊": "floor(",
    "⌋": ")",
    "⌈": "ceil(",
    "⌉": ")",
    "∈": "in",
    "∩": "intersect",
    "→": "->",
    "↔": "<->",
    "…": "...",
    "–": "-",
    "—": "--",
    **{sign: f"^{digit}" for digit, sign in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{sign: f"_{digit}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
_HANDLER = "edgecolor_spell"
_ASCII = "edgecolor_ascii"


def spell_symbols_on(stream: io.TextIOWrapper) -> None:
    """Any other character that the encoding lacks is written as an escape."""
    is_ascii = codecs.lookup(stream.encoding).name == "ascii"
    # Under its own name, click takes ASCII for a mistake and writes UTF-8.
    stream.reconfigure(encoding=_ASCII if is_ascii else None, errors=_HANDLER)


def _spell(error: UnicodeError) -> tuple[str | bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    lacking = error.object[error.start : error.end]
    if not SPELLINGS.keys() >= set(lacking):  # such as a user's word in Greek
        return codecs.backslashreplace_errors(error)
    return lacking.replace("αβ", "α-β").translate(str.maketrans(SPELLINGS)), error.end


def _find_codec(name: str) -> codecs.CodecInfo | None:
    if name != _ASCII:
        return None
    usual = codecs.lookup("ascii")
    return codecs.CodecInfo(
        usual.encode, usual.decode, incrementalencoder=usual.incrementalencoder, name=name
    )


codecs.register_error(_HANDLER, _spell)
codecs.register(_find_codec)
