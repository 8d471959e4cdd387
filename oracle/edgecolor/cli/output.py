"""What every command shares: exit codes, results on stdout, notes and progress on stderr."""

import json
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum

import click

__all__ = ["Exit", "json_option", "note", "print_json", "progress"]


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
    """Tell the user something that is not the result."""
    click.echo(text, err=True)


def print_json(record: Mapping[str, object]) -> None:
    """Print one object on one line."""
    click.echo(json.dumps(record, default=repr))


@contextmanager
def progress(label: str, total: int | None, unit: str) -> Iterator[Callable[[float], object]]:
    """Yield `advance(amount)`, which moves a bar that shows on a terminal after one second."""
    if not sys.stderr.isatty():
        yield lambda amount: None
        return
    from tqdm import tqdm

    with tqdm(desc=label, total=total, unit=f" {unit}", delay=1, leave=False) as bar:
        yield bar.update
