"""`python -m edgecolor`."""

from edgecolor.cli.main import main

if __name__ == "__main__":
    main(prog_name="edgecolor")
