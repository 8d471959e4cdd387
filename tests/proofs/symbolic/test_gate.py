"""Nothing short of a finished proof reaches the tests as CONFIRMED."""

from tests.proofs.symbolic.unknowns import every, negated, some

_LIMIT = 100


def has_an_unmeetable_assumption(unknowns):
    number = unknowns.integer()
    unknowns.assume(number != number)
    return True


def has_ten_paths(unknowns):
    return unknowns.pick(range(10)) < 10


def fails_for_one_number(unknowns):
    return unknowns.between(0, 10**9) != 123_456_789


def promises_falsely(number):
    """post: _ == 0"""
    return number


def leans_on_a_false_contract(unknowns):
    return promises_falsely(unknowns.integer()) == 0


def raises(unknowns):
    assert unknowns.integer() != 7
    return True


def never_ends(_):
    while True:
        pass


def compares_the_connectives(unknowns):
    a, b, plain = unknowns.integer() > 0, unknowns.integer() > 0, unknowns.pick([False, True])
    formulas = [every([a, b, plain]), some([a, b, plain]), negated(a), every([]), some([])]
    meanings = [all([a, b, plain]), any([a, b, plain]), not a, True, False]
    return [bool(formula) for formula in formulas] == meanings


def test_an_unmeetable_assumption_is_not_confirmed(prover):
    assert prover.run(has_an_unmeetable_assumption, cpu_limit=_LIMIT).verdicts == ["CANNOT_CONFIRM"]


def test_an_unfinished_search_is_not_confirmed(prover):
    assert prover.run(has_ten_paths, cpu_limit=_LIMIT, most_paths=9).verdicts == ["CANNOT_CONFIRM"]
    assert prover.run(has_ten_paths, cpu_limit=_LIMIT, most_paths=10).verdicts == ["CONFIRMED"]


def test_one_bad_input_in_a_billion_is_found(prover):
    outcome = prover.run(fails_for_one_number, cpu_limit=_LIMIT)
    assert (outcome.verdicts, outcome.counterexample) == (["POST_FAIL"], [123_456_789])


def test_a_callee_is_run_and_its_contract_is_not_assumed(prover):
    assert prover.run(leans_on_a_false_contract, cpu_limit=_LIMIT).verdicts == ["POST_FAIL"]


def test_a_failed_assertion_is_not_confirmed(prover):
    assert prover.run(raises, cpu_limit=_LIMIT).verdicts == ["EXEC_ERR"]


def test_a_harness_that_never_ends_is_stopped(prover):
    outcome = prover.run(never_ends, cpu_limit=1)
    assert outcome.verdicts == []
    assert "limit of 1 CPU seconds" in outcome.detail


def test_the_branch_free_connectives_mean_all_any_and_not(prover):
    assert prover.run(compares_the_connectives, cpu_limit=_LIMIT).verdicts == ["CONFIRMED"]
