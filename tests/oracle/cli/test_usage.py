"""`--help` and shell completion."""

import shlex

import click
import pytest
from click.shell_completion import ShellComplete

from edgecolor.cli.main import COMMANDS, main
from tests.oracle.cli.test_color import run


def examples(*command):
    text = run(*command, "--help").stdout.partition("Examples:\n")[2].partition("\n\n")[0]
    return [shlex.split(line) for line in text.splitlines()]


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_an_example_of_itself(name):
    assert any(name in words for words in examples(name))


@pytest.mark.parametrize("command", [[], ["color"], ["minimize"]])
def test_the_examples_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert {run(*words[1:]).exit_code for words in examples(*command)} == {0}


def test_the_reading_options_stand_apart():
    common, reading = run("minimize", "--help").stdout.split("Reading files:")
    assert ("--effort" in common, "--separator" in common) == (True, False)
    assert ("--effort" in reading, "--separator" in reading) == (False, True)


def completions(typed):
    *words, incomplete = typed.split(" ")
    return ShellComplete(main, {}, "edgecolor", "").get_completions(words, incomplete)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("mini", "minimize"),
        ("color --format gra", "graphml"),
        ("verify --bound sh", "shannon"),
        ("explain --case to", "tour"),
    ],
)
def test_words_are_completed(typed, offered):
    assert offered in [item.value for item in completions(typed)]


def test_the_program_that_conform_runs_is_completed():
    assert [item.type for item in completions("conform -- ./m")] == ["file"]


@pytest.mark.parametrize("name", COMMANDS)
def test_every_file_is_completed(name):
    command = main.get_command(click.Context(main), name)
    for parameter in command.params:
        if parameter.metavar == "FILE" or parameter.name in ("graph", "coloring", "trace"):
            offered = parameter.shell_complete(click.Context(command), "")
            assert "file" in [item.type for item in offered], parameter.name
