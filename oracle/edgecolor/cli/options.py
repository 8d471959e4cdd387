"""The options that several commands share, so that each is spelled and parsed in one way."""

import re
from collections.abc import Callable
from typing import TypeVar

import click

from edgecolor import ALGORITHMS, CHECK_LEVELS

__all__ = [
    "BOUNDS",
    "algorithm_option",
    "bound_option",
    "checks_option",
    "choice_options",
    "monitor_checks_option",
]

_Command = TypeVar("_Command", bound=Callable[..., object])

BOUNDS = ("delta", "delta+1", "2delta-1")  # from Δ = 2 on, each allows as many as the last

algorithm_option = click.option(
    "--algorithm",
    type=click.Choice(ALGORITHMS),
    help="[default: random-euler, or greedy-euler if there are parallel edges]",
)

checks_option = click.option(
    "--checks",
    type=click.Choice(CHECK_LEVELS),
    default="local",
    show_default=True,
    help="After each mutation check what it touched, or everything; or only the final coloring.",
)

monitor_checks_option = click.option(  # for commands that are nothing without the monitor
    "--checks",
    type=click.Choice(["local", "full"]),
    default="local",
    show_default=True,
    help="After each step check what it touched, or everything.",
)


def choice_options(command: _Command) -> _Command:
    """Add the parameters `choices` and `seed`, which select one of the runs that are allowed."""
    command = click.option(
        "--seed", type=int, default=0, show_default=True, help="Seeds every random draw."
    )(command)
    return click.option(
        "--choices",
        type=click.Choice(["first", "random"]),
        default="first",
        show_default=True,
        help="Which option to take where the paper says to pick any.",
    )(command)


def bound_option(default: str) -> Callable[[_Command], _Command]:
    """Add the parameter `bound`. It is `None` if not given; `default` says what that means."""
    return click.option(
        "--bound",
        metavar="B",
        callback=_parse_bound,
        help=f"The most colors allowed: {', '.join(BOUNDS)} or a number.  [default: {default}]",
    )


def _parse_bound(_: click.Context, __: click.Parameter, value: str | None) -> str | int | None:
    if value is None:
        return None
    plain = value.replace("Δ", "delta").replace("−", "-").replace(" ", "").lower()
    if re.fullmatch("[0-9]{1,18}", plain):
        return int(plain)
    if plain not in BOUNDS:
        raise click.BadParameter(f"{value!r} is not {', '.join(BOUNDS)} or a number.")
    return plain
