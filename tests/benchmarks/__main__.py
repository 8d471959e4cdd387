"""The benchmark: `python -m tests.benchmarks [SECTION...]` prints Markdown tables (Linux only)."""

import argparse
import os
import platform
from importlib.metadata import version

from tests.benchmarks import crossover, tables
from tests.benchmarks.page import PAGE, markdown, with_table

SECTIONS = {
    section.__name__: section
    for section in (
        tables.calls,
        tables.checking,
        tables.algorithms,
        crossover.crossover,
        tables.large,
    )
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of: {', '.join(SECTIONS)}")
    parser.add_argument("--write", action="store_true", help=f"renew {PAGE.name} and its plot")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")

    peers = ", ".join(f"{name} {version(name)}" for name in ("networkx", "rustworkx"))
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {peers}")
    for name in arguments.sections or SECTIONS:
        table = markdown(SECTIONS[name]())
        print(f"\n{table}", end="", flush=True)
        if arguments.write:
            PAGE.write_text(with_table(PAGE.read_text("utf-8"), name, table), "utf-8")
            if name == "crossover":
                crossover.plot(PAGE.with_name("crossover.svg"))


if __name__ == "__main__":
    main()
