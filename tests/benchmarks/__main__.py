"""The benchmark: `python -m tests.benchmarks [SECTION...]` prints Markdown tables (Linux only)."""

import argparse
import os
import platform
from importlib.metadata import version

from tests.benchmarks import bounds, phases, targets


def main():
    sections = {section.__name__: section for section in targets.SECTIONS}
    parser = argparse.ArgumentParser(description=__doc__)
    names = [*sections, "phases", "bounds"]
    parser.add_argument("sections", nargs="*", help=f"of: {', '.join(names)}")
    parser.add_argument("--plot", help="draw steps against the bounds in this file")
    arguments = parser.parse_args()
    chosen = arguments.sections or names
    if unknown := set(chosen) - set(names):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")

    peers = ", ".join(f"{name} {version(name)}" for name in ("networkx", "rustworkx"))
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {peers}\n")
    if not sections.keys().isdisjoint(chosen):
        print(targets.HEADER)
    for name in sections:
        for row in sections[name]() if name in chosen else ():
            print(row, flush=True)
    if "phases" in chosen:
        print("", *phases.table(), sep="\n", flush=True)
    if "bounds" in chosen:
        series = bounds.measure_all()
        print("", *bounds.table(series), sep="\n")
        if arguments.plot:
            bounds.plot(series, arguments.plot)


if __name__ == "__main__":
    main()
