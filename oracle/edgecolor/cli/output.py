"""What every command shares: exit codes, results on stdout, notes and progress on stderr."""

import json
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from enum import IntEnum
from typing import TextIO

import click

__all__ = [
    "Exit",
    "budget_progress",
    "flush_or_abandon",
    "json_option",
    "note",
    "print_json",
    "print_report",
    "progress",
]


class Exit(IntEnum):
    """The exit codes of every command."""

    OK = 0
    WRONG = 1
    BAD_INPUT = 2
    OUR_FAULT = 3
    INTERRUPTED = 130
    READER_GONE = 141  # what a shell shows for SIGPIPE


json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")


def note(text: str) -> None:
    """Tell the user something that is not the result. A note that is lost changes no verdict."""
    try:
        click.echo(text, err=True)
    except OSError:
        flush_or_abandon(sys.stderr)


def flush_or_abandon(stream: TextIO) -> None:
    """Leave nothing for Python's last flush, whose failure would replace the exit code."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def print_json(record: Mapping[str, object]) -> None:
    """Print one object on one line."""
    click.echo(json.dumps(record, default=repr))


def print_report(text: str, *, newline: bool = True) -> None:
    """A console gets its own encoding. A pipe or a file gets UTF-8, whatever the locale."""
    click.echo(text if sys.stdout.isatty() else text.encode(), nl=newline)


@contextmanager
def progress(label: str, total: int | None, unit: str) -> Iterator[Callable[[float], object]]:
    """Yield `advance(amount)`, which moves a bar that shows on a terminal after one second."""
    if not sys.stderr.isatty():
        yield lambda amount: None
        return
    from tqdm import tqdm

    with tqdm(desc=label, total=total, unit=f" {unit}", delay=1, leave=False) as bar:
        yield bar.update


@contextmanager
def budget_progress(
    label: str,
) -> Iterator[tuple[Callable[[float], object], Callable[[str], object]]]:
    """Yield `spend(fraction)` and `show(status)`, for a search that may end at any time."""
    if not sys.stderr.isatty():
        yield (lambda fraction: None), (lambda status: None)
        return
    from tqdm import tqdm

    layout = "{desc}: {percentage:.0f}% of the budget spent in {elapsed}{postfix}"
    with ExitStack() as opened:
        bar, status = None, ""

        def spend(fraction: float) -> None:
            nonlocal bar
            if bar is None:  # only now: making one takes as long as a small search
                new = tqdm(desc=label, total=1, bar_format=layout, delay=1, leave=False, miniters=0)
                bar = opened.enter_context(new)
            bar.set_postfix_str(status, refresh=False)
            bar.update(min(fraction, 1 - bar.n))

        def show(text: str) -> None:
            nonlocal status
            status = text

        yield spend, show
