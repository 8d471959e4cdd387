"""`edgecolor vectors`."""

import os

import click

from edgecolor.base.errors import InputError
from edgecolor.cli.output import json_option, print_json
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.formats.wording import printable
from edgecolor.vectors import write_vectors
from edgecolor.vectors.schemas import VERSION

__all__ = ["command"]


@subcommand("vectors", "edgecolor vectors -o tests/vectors")
@click.option(
    "-o", "--output", metavar="DIR", type=FILE, required=True, help="The folder; made if need be."
)
@json_option
def command(output: str, as_json: bool) -> None:
    """Write JSON test vectors, each file with its JSON Schema.

    They hold graphs with Δ and bounds; valid and invalid colorings, fans, shifts and
    α-collections; and start states for every branch of Color-Many.
    Every run writes the same bytes.
    """
    if output in ("", "-"):
        raise InputError("the vectors are several files; give -o the name of a folder")
    counts = write_vectors(output)
    if as_json:
        print_json({"version": VERSION, "folder": output, "files": counts})
    else:
        for name, count in counts.items():
            click.echo(f"{printable(os.path.join(output, name))}: {count} vectors")
