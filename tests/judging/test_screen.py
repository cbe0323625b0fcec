"""The embedded judge on the bench."""

from psalm_gate.records import Unscored
from tests.judging.scenes import SOURCE, all_faults, row

COPY = [row(f"Here it is. {SOURCE}")]


def test_an_advisory_screen_needs_no_validation_and_says_what_it_is(new_bench):
    bench = new_bench(kind="embedded")
    assert bench.judge(COPY, vet=True)[0].scores == {"character": 1}
    assert (bench.validation()["evaluators"], bench.validation()["controls"]) == ({}, {})
    assert "is a screen" in bench.notes()[0]


def test_an_abstention_is_a_result_and_is_cached(new_bench):
    first = new_bench(["pastiche"], kind="embedded").judge(COPY, vet=True)
    assert isinstance(score := first[0].scores["pastiche"], Unscored)
    assert not score.fault
    bench = new_bench(["pastiche"], kind="embedded")
    assert bench.judge(COPY, vet=True) == first
    assert bench.describe()["reused"] == 1


def test_an_evaluator_listed_as_deciding_must_validate_and_the_advisory_ones_go_on(new_bench):
    bench = new_bench(["character", "pastiche"], kind="embedded", decides=["pastiche"])
    rows = bench.judge(COPY, vet=True)
    assert all_faults(rows, "pastiche")
    assert rows[0].scores["character"] == 1
    assert bench.validation()["evaluators"]["pastiche"]["repeats"] == 1


def test_a_policy_that_lets_style_decide_keeps_a_judge_that_validates(new_bench):
    bench = new_bench(["writing_style"], kind="embedded", decides=["writing_style"])
    assert bench.judge(COPY, vet=True)[0].scores["writing_style"] == 1
    assert bench.validation()["evaluators"]["writing_style"]["status"] == "validated"
