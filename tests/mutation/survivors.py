"""Holds the surviving mutants against the list of those known to be equivalent."""

import re
import tomllib
from pathlib import Path

_LIST = Path(__file__).with_name("equivalent.toml")


def describe(name, change):
    """A survivor as the list has it: by its text, since mutmut's numbers shift with any edit."""
    function = re.sub(r"__mutmut_\d+$", "", name).partition(".")[2]
    return f"{re.sub(r'(?<=[.])x[_ǁ]', '', function).replace('ǁ', '.')}: {change}"


def _is_in(mutant, files):
    """A function's name begins with that of its module."""
    return mutant.startswith(tuple(".".join(file.with_suffix("").parts) + "." for file in files))


def report(layer, files, outcomes):
    """Print the score, and where the list is wrong. Returns whether all is well."""
    groups = tomllib.loads(_LIST.read_text(encoding="utf-8")).get(layer, [])
    explained = {mutant for group in groups for mutant in group["mutants"]}
    survivors = [describe(name, change) for name, change in outcomes.items() if change is not None]
    unexplained = [survivor for survivor in survivors if survivor not in explained]
    killed = len(outcomes) - len(survivors)
    gone = sorted(mutant for mutant in explained - set(survivors) if _is_in(mutant, files))
    print(*unexplained, *(f"listed, but no survivor: {mutant}" for mutant in gone), sep="\n")
    print(
        f"{layer}: {killed} of {len(outcomes)} mutants killed ({killed / len(outcomes):.1%}); "
        f"{len(survivors)} survive, {len(unexplained)} of them unexplained"
    )
    return not unexplained and not gone and killed >= 0.95 * len(outcomes)
