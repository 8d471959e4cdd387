"""Mutation testing with mutmut: `python -m tests.mutation FOLDER [invariants|reference]`.

It works on copies in FOLDER, which should be new. It fails if fewer than 95% are killed, if a
survivor has no stated reason, or if a listed survivor is gone. For a few files:

    python -m tests.mutation FOLDER invariants --only "monitor/*.py" --tests tests/invariants
"""

import argparse
import sys
from pathlib import Path

from tests.mutation import survivors, workspace


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("layers", nargs="*", default=list(workspace.TESTS_OF))
    parser.add_argument("--only", nargs="+", default=["**/*.py"], help="globs within the package")
    parser.add_argument("--tests", nargs="+", help="in place of the layer's own quick tests")
    parser.add_argument("--jobs", type=int, default=2)
    arguments = parser.parse_args()
    passed = True
    for layer in arguments.layers:
        files = workspace.files_of(layer, arguments.only)
        if not files:
            parser.error(f"{layer} has no file that matches {' or '.join(arguments.only)}")
        folder, tests = (
            arguments.folder.resolve() / layer,
            arguments.tests or workspace.TESTS_OF[layer],
        )
        passed &= survivors.report(
            layer, files, workspace.run(layer, files, tests, folder, arguments.jobs)
        )
    sys.exit(0 if passed else 1)


if __name__ == "__main__":
    main()
