"""The benchmark: `python -m tests.benchmarks [SECTION...]` prints Markdown tables (Linux only)."""

import argparse
import os
import platform
from importlib.metadata import version

from tests.benchmarks import crossover, tables

SECTIONS = {
    section.__name__: section
    for section in (
        crossover.crossover,
        tables.algorithms,
        tables.checking,
        tables.peers,
        tables.scaling,
        tables.verifying,
        tables.starting,
    )
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of: {', '.join(SECTIONS)}")
    parser.add_argument("--plot", help="draw the crossover in this file")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")

    peers = ", ".join(f"{name} {version(name)}" for name in ("networkx", "rustworkx"))
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {peers}")
    for name in arguments.sections or SECTIONS:
        rows = SECTIONS[name]()
        heading = next(rows)
        print(f"\n{_markdown(heading)}\n{_markdown(['---'] * len(heading))}")
        for row in rows:
            print(_markdown(row), flush=True)
    if arguments.plot:
        crossover.plot(arguments.plot)


def _markdown(cells):
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    main()
