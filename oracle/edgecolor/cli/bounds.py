"""The options that say which colors a coloring may use."""

import re
from collections.abc import Callable
from typing import TypeVar

import click

from edgecolor import BOUNDS, Bound, Palette
from edgecolor.api.palettes import PALETTES
from edgecolor.cli.usage import completing

__all__ = ["bound_option", "palette_option", "per_color_option"]

_Command = TypeVar("_Command", bound=Callable[..., object])

_SPELLINGS = str.maketrans({"δ": "delta", "μ": "mu", "µ": "mu", "−": "-", " ": ""})


def bound_option(default: str) -> Callable[[_Command], _Command]:
    """Add the parameter `bound`. It is `None` if not given; `default` says what that means."""
    return click.option(
        "--bound",
        metavar="B",
        callback=_parse_bound,
        shell_complete=completing(lambda: BOUNDS),
        help=f"The most colors allowed: {', '.join(BOUNDS)} or a number.  [default: {default}]",
    )


def palette_option(default: Palette | None) -> Callable[[_Command], _Command]:
    """Add the parameter `palette`."""
    return click.option(
        "--palette",
        type=click.Choice(PALETTES),
        default=default,
        show_default=True,
        help="Where the colors start. -1 then means uncolored, as does 0 under from-1. "
        "With any, every integer is a color.",
    )


per_color_option = click.option(
    "--per-color",
    type=click.IntRange(min=1),
    metavar="N",
    help="No color may have more than N edges, as when a round has N courts.",
)


def _parse_bound(_: click.Context, __: click.Parameter, value: str | None) -> Bound | None:
    if value is None:
        return None
    plain = value.lower().translate(_SPELLINGS)
    if re.fullmatch("[0-9]{1,18}", plain):
        return int(plain)
    for name in BOUNDS:
        if name == plain:
            return name
    raise click.BadParameter(f"{value!r} is not {', '.join(BOUNDS)} or a number.")
