from pathlib import Path

import pytest

from psalm_gate.metrics import EVALUATORS
from tests.support import tiny
from tests.support.gating import champion, register, write_policy
from tests.support.judge_server import JudgeServer


@pytest.fixture
def judge():
    with JudgeServer() as server:
        yield server


def test_the_judge_shown_validates_and_compares_a_pair(reader, judge):
    policy = reader.shown("yaml", "my-model").replace("http://localhost:8080/v1", judge.url)
    Path("shown.yaml").write_text(policy)
    Path("psalm-gate.yaml").write_text("{extends: shown.yaml, judge: {validation_repeats: 1}}")
    table = reader.run("psalm-gate validate")
    assert all(name in table for name in EVALUATORS)
    assert sum(call.evaluator == "character" for call in judge.calls) == 20

    for name in ("source.txt", "out.txt"):
        Path(name).write_text(tiny.prompts()[0]["source"])
    assert "Scripted." in reader.run("compare")


def test_a_whole_check_goes_through_batch_files(reader, judge, registry, trained):
    write_policy(judge=judge.settings())
    register(registry, trained("baseline"), trained("copier"), trained("clean"))

    reader.run("validate --export-requests")
    judge.run_batch(Path("pairs.jsonl"), Path("pairs.out.jsonl"))
    reader.run("validate --import-results")

    reader.run("check model:v3 --dry-run", exits=4)
    reader.run("score run/scores.jsonl")
    judge.run_batch(Path("run.jsonl"), Path("run.out.jsonl"))
    reader.run("--import-results run.out.jsonl")
    assert (champion(registry), judge.calls) == (3, [])
