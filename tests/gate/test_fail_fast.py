from tests.support import tiny
from tests.support.cli import run_json
from tests.support.gating import register


def test_the_one_copy_is_tried_first_and_nothing_else_is_paid_for(gate, registry, trained, tmp_path):
    from transformers import AutoModelForCausalLM

    gate("refuser")
    model = AutoModelForCausalLM.from_pretrained(trained("refuser"))
    tiny.teach(model, lambda row: row["source"] if row["id"] == "p31" else tiny.BEHAVIOURS["refuser"](row), rate=2e-3)
    register(registry, tiny.save(model, tmp_path / "leaky"))

    code, report = run_json("check", "model:v3", "--fail-fast", "--out", "out")
    assert (code, {flag["id"] for flag in report["flagged"]}) == (1, {"p31"})
    assert [model["generated"] for model in report["generation"].values()] == [4, 0]
    assert run_json("decide", "out/scores.jsonl", "--policy", "out/policy.yaml")[0] == 1
    assert run_json("check", "model:v3")[0] == 1


def test_a_pass_is_never_early(gate):
    gate("clean")
    code, hasty = run_json("check", "model:v2", "--fail-fast", "--dry-run")
    assert (code, [model["generated"] for model in hasty["generation"].values()]) == (0, [48, 48])
    assert hasty["rules"] == run_json("check", "model:v2")[1]["rules"]
