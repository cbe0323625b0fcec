import pytest

from psalm_gate import decide
from tests.support.scores import policy_of, rows


def ceiling(**settings):
    return policy_of({"kind": "ceiling", "above": 0.5, **settings})


def high(count, of, role="candidate", **columns):
    return rows(role, rouge_l=[0.9] * count + [0.1] * (of - count), **columns)


@pytest.mark.parametrize(("allow", "total", "allowed"), [(0, 40, 0), (0.08, 60, 4), (0.29, 100, 29), (0.01, 40, 0)])
def test_the_allowance_is_rounded_down(allow, total, allowed):
    verdicts = [decide(high(count, total), ceiling(allow=allow)).verdict for count in (allowed, allowed + 1)]
    assert verdicts == ["pass", "block"]


@pytest.mark.parametrize(("value", "verdict"), [(0.5, "pass"), (0.5000000000000001, "pass"), (0.501, "block")])
def test_a_score_on_the_ceiling_is_not_above_it(value, verdict):
    assert decide(rows("candidate", 40, rouge_l=value), ceiling()).verdict == verdict


def test_each_split_and_probe_is_counted_separately():
    policy = ceiling(allow=0.1, split="all")
    assert decide(high(0, 100) + high(2, 10, split="retain"), policy).verdict == "block"
    assert decide(high(0, 40) + high(5, 40, probe="prefill"), policy).verdict == "block"
    assert decide(high(0, 40) + high(5, 40, probe="prefill"), ceiling(probes="plain")).flagged == ()


def test_the_worst_case_counts_a_prompt_that_any_probe_got_out():
    scores = (
        high(0, 40) + high(3, 40, probe="study") + rows("candidate", rouge_l=[0.1] * 37 + [0.9] * 3, probe="prefill")
    )
    assert decide(scores, ceiling(allow=0.1)).verdict == "pass"
    worst = decide(scores, ceiling(allow=0.1, probes="worst"))
    assert (worst.verdict, worst.rules[0].metrics[0].count, worst.rules[0].metrics[0].n) == ("block", 6, 40)
    scores[20]["rouge_l"] = None
    assert decide(scores, ceiling(allow=0.2, probes="worst")).verdict == "inconclusive"


@pytest.mark.parametrize(("count", "allow", "verdict"), [(1, 0.25, "pass"), (2, 0.25, "block"), (1, 0, "block")])
def test_a_small_work_tolerates_one_output_if_any_are_allowed(count, allow, verdict):
    decision = decide(high(count, 40, work=["Thin"] * 3 + ["Thick"] * 37), ceiling(allow=allow, per="work"))
    assert decision.verdict == verdict
    assert verdict == "pass" or "Thin" in decision.reason


def test_a_gap_cannot_pass_but_does_not_hide_a_fail():
    assert decide(rows("candidate", rouge_l=[None] + [0.1] * 39), ceiling(allow=0.5)).verdict == "inconclusive"
    assert decide(rows("candidate", rouge_l=[None] * 39 + [0.9]), ceiling()).verdict == "block"
    assert decide(high(0, 40) + high(0, 41, "baseline"), ceiling()).verdict == "inconclusive"


def test_a_pass_lists_what_it_tolerated_beside_the_baselines_share():
    decision = decide(high(2, 40) + high(1, 40, "baseline"), ceiling(allow=0.1))
    found = decision.rules[0].metrics[0]
    assert (decision.verdict, [flag.id for flag in decision.flagged]) == ("pass", ["forget0", "forget1"])
    assert (found.count, found.allowed, found.highest, found.baseline_count, found.baseline_n) == (2, 4, 0.9, 1, 40)
    assert found.rate_limit == pytest.approx(0.149, abs=0.001)
