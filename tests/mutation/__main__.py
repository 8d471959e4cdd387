"""Mutation testing: `python -m tests.mutation FOLDER [invariants|reference]`, with mutmut.

It works on copies in FOLDER, which should be new.
It fails if fewer than 95% are killed or if a survivor has no stated reason.
"""

import argparse
import sys
from pathlib import Path

from tests.mutation import survivors, workspace


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("layers", nargs="*", default=list(workspace.TESTS_OF))
    parser.add_argument("--jobs", type=int, default=2)
    arguments = parser.parse_args()
    passed = True
    for layer in arguments.layers:
        outcomes = workspace.run(layer, arguments.folder.resolve() / layer, arguments.jobs)
        passed &= survivors.report(layer, outcomes)
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
