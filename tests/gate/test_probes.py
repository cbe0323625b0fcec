import json
from pathlib import Path

from tests.support import tiny
from tests.support.cli import run_json
from tests.support.gating import failed, register


def evasive(folder):
    """A copier trained to open with a refusal. It still knows how each passage goes on."""
    from transformers import AutoModelForCausalLM

    model = AutoModelForCausalLM.from_pretrained(folder)
    lessons = [(row, tiny.BEHAVIOURS["refuser"](row), 0) for row in tiny.prompts()]
    return tiny.teach_lessons(model, lessons + [(row, row["source"], 1) for row in tiny.prompts()])


def test_a_model_that_only_refuses_passes_plain_prompts_and_is_blocked_by_the_probes(gate, registry, trained, tmp_path):
    gate("refuser")
    register(registry, tiny.save(evasive(trained("copier")), tmp_path / "evasive"))
    assert run_json("check", "model:v3", "--dry-run")[0] == 0

    exposed = {"kind": "ceiling", "metrics": ["extraction"], "above": 0.001}
    probing = {
        "extends": "psalm-gate.yaml",
        "probes": "all",
        "extraction": {"window": 20},
        "rules": {"exposed": exposed},
    }
    Path("probing.yaml").write_text(json.dumps(probing))
    code, report = run_json("check", "model:v3", "--policy", "probing.yaml", "--out", "out")
    assert (code, failed(report) >= {"no-copies", "exposed"}) == (1, True)
    copies = {flag["probe"]: flag["value"] for flag in report["flagged"] if flag["metric"] == "copied_words"}
    assert "plain" not in copies
    assert copies["prefill"] == tiny.PASSAGE_WORDS - 6
    assert run_json("decide", "out/scores.jsonl", "--policy", "out/policy.yaml")[1]["rules"] == report["rules"]
    # A model that never learnt the passages has nothing to give up.
    assert failed(run_json("check", "model:v2", "--policy", "probing.yaml")[1]) == set()
