"""Compile the example and edited copies of it as one program, which is far quicker than many."""

import re

from tests.oracle.conform.support import EXAMPLES

SOURCE = (EXAMPLES / "color_many.cpp").read_text(encoding="utf-8")
# The copies share the head of the file and `Fan`, so that templates are instantiated once.
SHARED = re.compile(r"\A.*?// namespace trace\n|struct Fan \{.*?\n\};\n", re.DOTALL)


def edited(right, wrong, source=SOURCE):
    assert source.count(right) == 1, f"the example must have this exactly once: {right!r}"
    return source.replace(right, wrong)


def combined(sources):
    """The source of a program that runs `sources[NAME]` when its first argument is NAME."""
    copies = [
        f"namespace copy{number} {{\n{SHARED.sub('', source)}}}\n"
        for number, source in enumerate(sources.values())
    ]
    choices = [
        f'if (argv[1] == std::string("{name}")) return copy{number}::main(argc - 1, argv + 1);\n'
        for number, name in enumerate(sources)
    ]
    main = f"int main(int argc, char** argv) {{\n{''.join(choices)}return 2;\n}}\n"
    return "".join([*SHARED.findall(SOURCE), *copies, main])
