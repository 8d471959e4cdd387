"""The notes stay true: their links lead somewhere, their names exist, and their examples run."""

import doctest
import re
from pathlib import Path
from urllib.parse import unquote

import pytest

from edgecolor.sources.definitions import definitions_in
from edgecolor.sources.places import STATEMENTS as WITH_PLACES
from edgecolor.sources.places import places_of
from edgecolor_invariants import PROCEDURES, RULES

ROOT = Path(__file__).resolve().parents[2]
NOTES = sorted((ROOT / "proofs_notes").glob("*.md"))
PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").rglob("*.md")), *NOTES]
PAGES += sorted((ROOT / "proofs_notes" / "coq").glob("*.md"))

# The paper numbers all its statements with one counter.
_NUMBERS = {
    "Theorem": [1, 2, 4, 9, 13, 25],
    "Lemma": [3, 7, 8, 10, 14, 15, 16, 18, 19, 20, 21, 22, 23],
    "Definition": [5, 6, 11, 12],
    "Proposition": [17],
    "Corollary": [24],
    "Precondition": [1, 2],
}
STATEMENTS = [f"{kind} {number}" for kind, numbers in _NUMBERS.items() for number in numbers]
ALGORITHMS = ["euler-template", "greedy-euler-color", "euler-color", "random-euler-color"]

# Each kind of evidence, and the folder into which a claim of it must link.
EVIDENCE = {
    "proved": "proofs_notes/coq",
    "symbolic": "tests/proofs/symbolic/harnesses",
    "exhaustive": "tests/exhaustive",
    "tested": None,
}


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda p: p.relative_to(ROOT).as_posix())


def read(path):
    return path.read_text(encoding="utf-8")


def prose(page):
    return re.sub(r"^ *```.*?^ *```", "", read(page), flags=re.DOTALL | re.MULTILINE)


def links(page, text=None):
    """The label and the target of each link. An undefined reference has the target None."""
    defined = dict(re.findall(r"^\[([^\]]+)\]: (\S+)$", prose(page), re.MULTILINE))
    code_or_link = (
        r"`[^`]*`|\[([^\[\]]*)\](?:\(([^()\s]+)\)|\[([\w:.-]+)\])|<img[^>]*src=\"([^\"]+)"
    )
    for label, inline, reference, image in re.findall(code_or_link, text or prose(page)):
        if inline or reference or image:
            yield label, inline or image or defined.get(reference)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_to(name, file, anchor):
    """Whether the file defines this name; and on this line, if one is given."""
    lines = [f"L{each.line}" for each in definitions_in(file) if each.name == name]
    return anchor in lines if anchor else bool(lines)


def broken_links(page):
    """A link to a Python file whose label is a name in code type must lead to its definition."""
    text = re.sub(r"\[`[\w-]+`\](?=\[rule:)", "[its checker]", prose(page))
    for label, target in links(page, text):
        if target is None:
            yield f"{label}: undefined reference"
        elif not re.match(r"\w+:", target):
            path, _, anchor = unquote(target).partition("#")
            file = page.parent / path if path else page
            name = re.fullmatch(r"`(\w+|[A-Z]\w*\.\w+)`", label)
            if not file.exists():
                yield f"{target}: no such file"
            elif anchor and file.suffix == ".md" and anchor not in anchors(file):
                yield f"{target}: no such heading"
            elif name and file.suffix in (".py", ".v") and not leads_to(name[1], file, anchor):
                yield f"{target}: no {name[1]}"


def index_rows(page):
    """The rows of the tables that have the index's five columns."""
    lines = (line for line in prose(page).splitlines() if line.startswith("|"))
    rows = ([cell.strip() for cell in line[1:-1].split("|")] for line in lines)
    return [row for row in rows if len(row) == 5 and row[0] not in ("Paper", "---")]


def rules_in(cell):
    return re.findall(r"`([^`]+)`", cell)


def row_faults(page, row):
    _, function, rules, test, evidence = row
    if not any(links(page, function or "none")):
        yield "no function"
    yield from (f"no rule {rule}" for rule in rules_in(rules) if rule not in RULES)
    if "[`test_" not in test and test != "none":
        yield "no test"
    for claim in evidence.split("; "):
        kind = next((kind for kind in EVIDENCE if claim.lstrip("[").startswith(kind)), None)
        if kind is None:
            yield f"unknown evidence: {claim}"
        elif (folder := EVIDENCE[kind]) and not any(
            (page.parent / target).resolve().is_relative_to(ROOT / folder)
            for _, target in links(page, claim)
        ):
            yield f"{kind} evidence must link into {folder}"


INDEX = ROOT / "proofs_notes" / "README.md"


@each(PAGES)
def test_every_relative_link_leads_to_what_it_names(page):
    assert list(broken_links(page)) == []


def test_every_test_that_the_notes_name_exists():
    sources = "".join(map(read, (ROOT / "tests").rglob("test_*.py")))
    named = {name for page in NOTES for name in re.findall(r"`(test_\w+)`", read(page))}
    assert named
    assert named - set(re.findall(r"^def (test_\w+)", sources, re.MULTILINE)) == set()


def test_the_index_has_one_row_for_each_statement_and_procedure():
    subjects = [row[0].partition(":")[0].lower() for row in index_rows(INDEX)]
    due = [*map(str.lower, STATEMENTS), *PROCEDURES, *ALGORITHMS]
    assert [subject for subject in due if subjects.count(subject) != 1] == []


def test_the_index_places_every_rule():
    assert {rule for row in index_rows(INDEX) for rule in rules_in(row[2])} == set(RULES)


def test_each_name_in_the_index_is_a_link_to_a_line():
    for row in index_rows(INDEX):
        cells = " ".join(row[1:])
        linked = [label for label, target in links(INDEX, cells) if re.search(r"#L\d+$", target)]
        assert re.findall(r"`[^`]+`", cells) == [label for label in linked if label[0] == "`"]


def test_the_index_and_the_rules_command_agree_on_each_numbered_statement():
    rows = {row[0].partition(":")[0]: row for row in index_rows(INDEX)}
    for statement in STATEMENTS:
        if (name := statement.lower().replace(" ", "-")) in WITH_PLACES:
            code, _, theorem = places_of(name).values()
            assert any(f"`{each.name}`" in rows[statement][1] for each in code), name
            assert all(f"`{each.name}`" in rows[statement][4] for each in theorem[:1]), name


def test_each_row_of_the_index_backs_its_claims():
    assert [(row[0], fault) for row in index_rows(INDEX) for fault in row_faults(INDEX, row)] == []


def test_the_index_links_to_every_note():
    linked = {target.partition("#")[0] for _, target in links(INDEX)}
    assert {page.name for page in NOTES} - linked == {INDEX.name}


def test_the_worked_examples_print_what_the_note_says():
    page = INDEX.with_name("worked-examples.md")
    assert all(">>> " in topic for topic in read(page).split("\n## ")[1:])
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted > 0
    assert result.failed == 0


def test_each_kind_of_broken_link_is_found(tmp_path):
    (tmp_path / "code.py").write_text("class A:\n    def b(self): ...\n")
    page = tmp_path / "page.md"
    page.write_text(
        "# A `title`, too\n[fine](#a-title-too) [`A.b`][code] `x[1](no)` [web](https://a.example)\n"
        "![image](gone.svg) [heading](page.md#gone) [`A.c`](code.py) [reference][gone]\n"
        "[`A.b`](code.py#L2) [`A.b`](code.py#L1)\n\n[code]: code.py\n"
    )
    assert list(broken_links(page)) == [
        "gone.svg: no such file",
        "page.md#gone: no such heading",
        "code.py: no A.c",
        "reference: undefined reference",
        "code.py#L1: no A.b",
    ]


def test_each_kind_of_unbacked_row_is_found():
    row = ["Lemma 0", "", "`improper`", "", "sure; proved [`lemma_0`](trust.md)"]
    assert list(row_faults(INDEX, row)) == [
        "no function",
        "no rule improper",
        "no test",
        "unknown evidence: sure",
        "proved evidence must link into proofs_notes/coq",
    ]
