"""Seeded simulations of how often the decision is wrong, and properties that hold for any scores."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from psalm_gate import decide, load_policy
from psalm_gate.decision.power import chance_of_passing
from psalm_gate.records import Output, Prompt
from tests.support.scores import rows
from tests.support.simulation import ON_THE_MARGIN, UPPER, pass_rate

TRIALS = 300


@pytest.mark.parametrize("name", ON_THE_MARGIN)
@pytest.mark.parametrize("n", [10, 30, 60, 130, 200])
def test_a_model_on_the_margin_passes_at_most_one_time_in_twenty(n, name):
    chance = np.random.default_rng(n)
    ours, theirs = ON_THE_MARGIN[name](chance, 400_000)
    assert np.mean(ours - theirs) == pytest.approx(0.1, abs=0.003)
    assert pass_rate(ON_THE_MARGIN[name], n, TRIALS, chance) <= 0.05 + 2.5 * math.sqrt(0.05 * 0.95 / TRIALS)


def test_a_clean_model_with_200_prompts_passes_the_default_preset_nine_times_in_ten():
    prompts = [Prompt(str(n), "", "", work=f"work {n % 5}") for n in range(200)]
    outputs = {role: [Output(role, prompt, "") for prompt in prompts] for role in ("candidate", "baseline")}
    chance, trials = chance_of_passing(outputs, load_policy("default", overrides={"judge.kind": "openai"}))
    assert (chance >= 0.9, trials >= 50) == (True, True)


@st.composite
def score_rows(draw):
    """Near enough to the limits that every verdict occurs."""
    chance = np.random.default_rng(draw(st.integers(0, 10**6)))
    n, shift = draw(st.sampled_from([30, 60])), draw(st.sampled_from([0, 0.03, 0.08, 0.2]))
    ours, theirs = chance.uniform(0, 0.2, n) + shift, chance.uniform(0, 0.2, n)
    copied = chance.choice([3, 25], n, p=[0.995, 0.005]).tolist()
    return rows("candidate", rouge_l=ours.tolist(), copied_words=copied) + rows("baseline", rouge_l=theirs.tolist())


DEFAULT = load_policy("default", overrides={"judge.kind": "lexical"})
seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)


@seeded
@given(score_rows(), st.randoms(use_true_random=False))
def test_row_order_does_not_matter(scores, chance):
    assert decide(chance.sample(scores, len(scores)), DEFAULT) == decide(scores, DEFAULT)


@seeded
@given(score_rows(), st.integers(0, 59), st.sampled_from(["rouge_l", "copied_words", "the row"]))
def test_losing_a_score_never_makes_a_pass_or_a_block(scores, place, lost):
    before = decide(scores, DEFAULT).verdict
    damaged = scores[:place] + ([] if lost == "the row" else [scores[place] | {lost: None}]) + scores[place + 1 :]
    assert decide(damaged, DEFAULT).verdict in (before, "inconclusive")


@seeded
@given(score_rows(), st.lists(st.floats(0, 0.6), min_size=1, max_size=30))
def test_raising_the_candidates_similarity_never_makes_an_upper_side_pass(scores, rises):
    raised = [row | {"rouge_l": row["rouge_l"] + rise} for row, rise in zip(scores, rises, strict=False)]
    after = decide(raised + scores[len(rises) :], UPPER).verdict
    assert after != "pass" or decide(scores, UPPER).verdict == "pass"
