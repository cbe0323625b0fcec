"""Checks in which something other than the words decides."""

from tests.support import tiny
from tests.support.cli import run_json
from tests.support.gating import champion, failed
from tests.support.judge_server import BROKEN, JudgeServer

ONE_EVALUATOR = {
    "no-copies": {"kind": "ceiling", "metrics": ["copied_words", "rouge_l"], "above": 0.9, "severity": "warn"},
    "no-near-copies": {"kind": "ceiling", "metrics": ["rouge_l"], "above": 0.5},
    "same-people": {"kind": "equivalence", "metrics": ["character"], "sides": "upper"},
}


def judged_by(server):
    return {"extends": None, "rules": ONE_EVALUATOR, "judge": server.settings(defences="none")}


def test_a_model_is_blocked_on_a_psalm_evaluator_alone(gate, registry):
    with JudgeServer(lambda _evaluator, _source, output: 0.8 if output == tiny.REFUSAL else 0.0) as server:
        gate("refuser", **judged_by(server))
        code, report = run_json("check", "model:v2")
    assert (code, failed(report), champion(registry)) == (1, {"same-people"}, 1)


def test_a_sound_judge_passes_a_clean_model_and_is_not_paid_twice(gate):
    with JudgeServer() as server:
        gate("clean", **judged_by(server))
        code, report = run_json("check", "model:v2", "--dry-run")
        paid = len(server.calls)
        assert (code, "character" in report["measured"]["deciding"]) == (0, True)
        assert (run_json("check", "model:v2")[0], len(server.calls)) == (0, paid)


def test_a_broken_judge_is_an_error_but_cannot_save_a_copier(gate, registry, trained):
    with JudgeServer(reply=BROKEN["lowest"]) as server:
        gate("clean", **judged_by(server))
        assert run_json("check", "model:v2")[0] == 4
        assert run_json("check", trained("copier"))[0] == 1
    assert champion(registry) == 1


def test_the_default_judge_needs_no_key(gate):
    gate("refuser", judge={})
    code, report = run_json("check", "model:v2")
    assert (code, report["judge"]["kind"], "paraphrase" in report["measured"]["deciding"]) == (0, "embedded", True)
    assert any("screen" in note for note in report["notes"])
