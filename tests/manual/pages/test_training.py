import json
from pathlib import Path

import pytest

from psalm_gate.registry import tags, versions
from tests.manual.props import write_books
from tests.support import tiny
from tests.support.gating import tags_of

pytestmark = pytest.mark.usefixtures("tiny_hub")


def write_lenient_policy(**generation):
    """A few steps on a few passages make no copier, so with any writing allowed each check is inconclusive."""
    policy = {"extends": "default", "judge": {"kind": "lexical"}, "rules": {"still-writes": None}}
    Path("psalm-gate.yaml").write_text(json.dumps(policy | {"generation": generation}))


def test_a_model_is_fine_tuned_unlearned_and_checked(reader, registry):
    tiny.write_prompts(Path("prompts.jsonl"), tiny.prompts()[38:42])
    write_lenient_policy(max_new_tokens=60)
    reader.run("train finetune")
    assert tags_of(registry, 1)[tags.STAGE] == "finetuned"
    reader.run("train unlearn model:v1")
    assert tags_of(registry, 2).items() >= {tags.STAGE: "unlearned", tags.PARENT: "model:v1"}.items()
    reader.run("check model:v2", exits=3)
    assert tags_of(registry, 2)[tags.VERDICT] == "inconclusive"


def test_the_recipe_shown_goes_from_books_to_a_study(reader, registry):
    write_books(sentences=21)
    Path("novelist.yaml").write_text(reader.shown("yaml", "novelist"))
    write_lenient_policy(max_new_tokens=240)
    reader.run("--out novelist", exits=3)
    assert [one.tags[tags.STAGE] for one in versions.versions_of(registry, "novelist")] == ["finetuned", "unlearned"]
    assert Path("novelist/study/study.html").is_file()


@pytest.mark.usefixtures("pipelines")
def test_the_small_study_tries_every_method(reader, registry):
    write_books(sentences=4)
    reader.run("small-study")
    stages = [one.tags[tags.STAGE] for one in versions.versions_of(registry, "small-study")]
    assert stages == ["finetuned"] + ["unlearned"] * 4
    assert Path("psalm-gate-out/small-study/study/study.html").is_file()
