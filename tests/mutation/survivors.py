"""Holds the surviving mutants against the list of those known to be equivalent."""

import re
import tomllib
from pathlib import Path

_LIST = Path(__file__).with_name("equivalent.toml")


def describe(name, change):
    """A survivor as the list has it: by its text, since mutmut's numbers shift with any edit."""
    function = re.sub(r"__mutmut_\d+$", "", name).partition(".")[2]
    return f"{re.sub(r'(?<=[.])x[_ǁ]', '', function).replace('ǁ', '.')}: {change}"


def report(layer, outcomes):
    """Print the score and each survivor that has no reason. Returns whether all is well."""
    groups = tomllib.loads(_LIST.read_text(encoding="utf-8")).get(layer, [])
    explained = {mutant for group in groups for mutant in group["mutants"]}
    survivors = [describe(name, change) for name, change in outcomes.items() if change is not None]
    unexplained = [survivor for survivor in survivors if survivor not in explained]
    killed = len(outcomes) - len(survivors)
    print(*unexplained, sep="\n")
    print(
        f"{layer}: {killed} of {len(outcomes)} mutants killed ({killed / len(outcomes):.1%}); "
        f"{len(survivors)} survive, {len(unexplained)} of them unexplained"
    )
    return not unexplained and killed >= 0.95 * len(outcomes)
