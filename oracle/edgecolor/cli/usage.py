"""What helps a user to type a command: examples in `--help`, and shell completion."""

from collections.abc import Callable, Iterable

import click

__all__ = ["FILE", "ReadingOption", "completing", "subcommand"]

FILE = click.Path(readable=False, allow_dash=True)  # completes, and leaves the errors to us


class ReadingOption(click.Option):
    """An option that only an ambiguous file needs. `--help` lists these last, apart."""


class _Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        every = [p for p in self.get_params(ctx) if isinstance(p, click.Option)]
        for title, reading in (("Options", False), ("Reading files", True)):
            options = (p for p in every if isinstance(p, ReadingOption) == reading)
            if records := list(filter(None, (option.get_help_record(ctx) for option in options))):
                with formatter.section(title):
                    formatter.write_dl(records)

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_help_text(ctx, formatter)
        with formatter.section("Examples"):
            for example in (self.epilog or "").splitlines():
                formatter.write(f"  {example}\n")  # unwrapped, so that it can be pasted

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """The epilog holds the examples, which stand above the options."""


def subcommand(name: str, *examples: str) -> Callable[[Callable[..., object]], click.Command]:
    """As `click.command`. Each example is a whole command line."""
    return click.command(name, cls=_Command, epilog="\n".join(examples))


def completing(
    words: Callable[[], Iterable[str]],
) -> Callable[[click.Context, click.Parameter, str], list[str]]:
    """A `shell_complete` that offers these words. They are fetched only when the shell asks."""
    return lambda _, __, typed: [word for word in words() if word.startswith(typed)]
