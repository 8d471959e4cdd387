"""Python's values as terms of the model, and the model's answers to programs."""

import re
from dataclasses import fields, is_dataclass

from tests.proofs.coq.tools import coqc


def term(value):
    match value:
        case None:
            return "Nothing"
        case bool():
            return f"Bool {str(value).lower()}"
        case int():
            return f"Int (N.to_nat {value})" if value > 100 else f"Int {value}"
        case str():
            return f'Text "{value}"'
        case _ if is_dataclass(value):
            names = sorted(field.name for field in fields(value))
            held = "; ".join(f'("{name}", {term(getattr(value, name))})' for name in names)
            return f'Object "{type(value).__name__}" None [{held}]'
    return f"Tuple {terms(value)}"


def terms(values):
    return f"[{'; '.join(map(term, values))}]"


def agreements(expected, folder):
    """For each program and value, whether the checkers' model returns that. A list is a tuple."""
    rows = "".join(f"Compute gives ({program}) ({term(value)}).\n" for program, value in expected)
    (folder / "Tie.v").write_text(
        "From Coq Require Import NArith.\n"
        "From EdgeColor Require Import Statements.Deciders Statements.Reading CheckersModel.\n"
        "Definition gives p expected :=\n"
        "  match execute model (fun _ _ _ => 0) 2000 p (initial_state []) with\n"
        "  Some (v, s) => same_value (held (now s) v) expected | None => false end.\n" + rows
    )
    agreed = [word == "true" for word in re.findall("true|false", coqc("Tie.v", folder))]
    assert len(agreed) == len(expected)
    return agreed
