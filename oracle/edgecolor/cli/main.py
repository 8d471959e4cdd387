"""The `edgecolor` command: finds the subcommand and maps failures to exit codes."""

import importlib
import io
import os
import shlex
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import click

from edgecolor.base.errors import InputError
from edgecolor.cli.output import Exit, flush_or_abandon, note
from edgecolor.cli.spelling import spell_symbols_on
from edgecolor_invariants.violations import InvariantViolation

__all__ = ["main"]

# The summaries live here so that `--help` imports no command.
COMMANDS = {
    "color": "Color the edges of a graph, checking every invariant on the way.",
    "minimize": "Color with the fewest colors, and prove that they are the fewest.",
    "verify": "Judge a coloring of a graph.",
    "rules": "List the invariants, or show one with its code and its theorem.",
    "conform": "Test another program and shrink the graphs it fails on.",
    "check-trace": "Judge every step of a recorded run.",
    "vectors": "Write JSON test vectors.",
    "explain": "Show a run step by step, in a web page or as text.",
    "sweep": "Run the algorithms on every graph of a size.",
    "explore": "Run a procedure along every sequence of choices.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = importlib.import_module(f"edgecolor.cli.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not ctx.resilient_parsing:
            from difflib import get_close_matches

            for meant in get_close_matches(args[0], COMMANDS, n=1):
                ctx.fail(f"No such command {args[0]!r}. Did you mean {meant!r}?")
        return super().resolve_command(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        _prepare_streams()
        with _exit_codes(ctx):  # --help and --version print from here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with _exit_codes(ctx):
            return super().invoke(ctx)


def _prepare_streams() -> None:
    """Python has `None` for a stream that the shell closed. Writing results to it must fail."""
    if sys.stderr is None:
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", errors="replace")
    if sys.stdout is None:
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            spell_symbols_on(stream)


@contextmanager
def _exit_codes(ctx: click.Context) -> Iterator[None]:
    """For most of these, click or Python would exit 1, which here means "judged wrong"."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()  # a result that cannot be written is an error
    except (click.exceptions.Exit, click.Abort):
        raise
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
        ctx.exit(Exit.BAD_INPUT)
    except InputError as error:
        note(f"error: {error}")
        ctx.exit(Exit.BAD_INPUT)
    except KeyboardInterrupt:
        note("interrupted")
        ctx.exit(Exit.INTERRUPTED)
    except BrokenPipeError:  # as after `| head`
        ctx.exit(Exit.READER_GONE)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        note(f"error: {place}{error.strerror or error}")
        ctx.exit(Exit.BAD_INPUT)
    except InvariantViolation as error:
        note(f"edgecolor broke one of its own invariants; your input is not at fault.\n{error}")
        _note_how_to_reproduce()
        ctx.exit(Exit.OUR_FAULT)
    except Exception:
        note(f"{traceback.format_exc()}This is a fault in edgecolor, not in your input.")
        _note_how_to_reproduce()
        ctx.exit(Exit.OUR_FAULT)
    finally:
        flush_or_abandon(sys.stdout)
        flush_or_abandon(sys.stderr)


def _note_how_to_reproduce() -> None:
    note(f"To reproduce it: {shlex.join(['edgecolor', *sys.argv[1:]])}")


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="edgecolor")
def main() -> None:
    """Edge coloring after Sinnamon (arXiv:1907.03201), with every invariant checked.

    \b
    Examples:
      edgecolor color petersen -o colors.csv
      edgecolor verify petersen colors.csv
      edgecolor minimize K6 --by-color

    \b
    Exit codes:
      0  done, and what was judged is right
      1  the judged coloring, trace or program is wrong
      2  bad usage or unreadable input
      3  one of edgecolor's own invariants broke
    """
