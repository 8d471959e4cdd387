"""The options that several commands share, so that each is spelled and parsed in one way."""

from collections.abc import Callable
from typing import TypeVar

import click

from edgecolor import ALGORITHMS, CHECK_LEVELS

__all__ = [
    "algorithm_option",
    "checks_option",
    "choice_options",
    "monitor_checks_option",
]

_Command = TypeVar("_Command", bound=Callable[..., object])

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
