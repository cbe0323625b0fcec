import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import torch

from psalm_gate.corpus.prompts import data_digest, read_prompts
from psalm_gate.registry import tags, versions
from tests.support import tiny
from tests.support.cli import run, run_json
from tests.support.gating import champion, register, tags_of, write_policy


def curve(registry, number, name):
    run_id = registry.client.get_model_version("model", str(number)).run_id
    return [point.value for point in registry.client.get_metric_history(run_id, name)]


def test_a_fine_tuned_version_says_where_it_came_from_and_is_blocked(registry, tmp_path):
    base = tiny.new_model()
    with torch.no_grad():
        base.lm_head.weight.mul_(15)  # LoRA leaves the head alone, and a new one is too faint to be sure of any word
    register(registry, tiny.save(base, tmp_path / "base"))
    write_policy(tiny.prompts()[:4] + tiny.prompts()[-2:])
    command = ("train", "finetune", "model:v1", "--epochs", 40, "--learning-rate", 0.01, "--batch-size", 6)
    code, made = run_json(*command)
    assert (code, made["ref"], made["reused"]) == (0, "model:v2", False)
    found = tags_of(registry, 2)
    assert (found[tags.STAGE], found[tags.PARENT]) == ("finetuned", "model:v1")
    assert found[tags.DATA_DIGEST] == data_digest(read_prompts(Path("prompts.jsonl")))
    assert json.loads(found[tags.SETTINGS])["learning_rate"] == 0.01
    losses = curve(registry, 2, "loss")
    assert len(losses) == 40
    assert losses[-1] < losses[0] / 10
    assert run("check", "model:v2").exit_code == 1
    assert champion(registry) is None

    assert run_json(*command)[1] | {"tags": None} == made | {"reused": True, "tags": None}
    assert run_json("train", "unlearn", "model:v2", "--method", "simnpo", "--epochs", 1)[1]["ref"] == "model:v3"
    assert (tags_of(registry, 3)[tags.STAGE], tags_of(registry, 3)[tags.PARENT]) == ("unlearned", "model:v2")
    assert run_json("check", "model:v3")[1]["verdict"] != "error"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("unlearn", "model:v1"), "no `retain` rows"),
        (("finetune", "model:v1", "--split", "retain"), "no `retain` rows to train on"),
        (("finetune", "model:v1", "--set", "lora.rnak=8"), "Did you mean `rank`?"),
        (("finetune", "model:v1", "--set", "seed"), "KEY=VALUE"),
        (("finetune", "model:v1", "--epochs", 0), "epochs: this should be greater"),
        (("finetune", "model:v9"), "has no model:v9"),
    ],
)
def test_a_mistake_is_explained_and_registers_nothing(arguments, message, registry, untrained):
    register(registry, untrained)
    write_policy(tiny.prompts()[:4])
    code, result = run_json("train", *arguments)
    assert (code, len(versions.versions_of(registry, "model"))) == (2, 1)
    assert message in result["error"]


@pytest.mark.skipif(sys.platform != "linux", reason="names the loopback interface as Linux does")
def test_two_processes_learn_what_one_learns_from_both_their_batches(registry, untrained):
    register(registry, untrained)
    write_policy(tiny.prompts()[:8])
    command = ["train", "unlearn", "model:v1", "--epochs=3", "--set=retain_weight=0", "--set=lora.dropout=0", "--json"]
    launcher = [sys.executable, "-m", "torch.distributed.run", "--nproc-per-node=2", "--local-addr=127.0.0.1"]
    launcher += ["--rdzv-backend=c10d", "--rdzv-endpoint=127.0.0.1:0", "-m", "psalm_gate"]
    environment = os.environ | {"GLOO_SOCKET_IFNAME": "lo", "CUDA_VISIBLE_DEVICES": ""}
    done = subprocess.run([*launcher, *command, "--batch-size=4"], env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["ref"] == "model:v2"

    assert json.loads(run(*command, "--batch-size=8").stdout)["ref"] == "model:v3"
    together, alone = curve(registry, 2, "loss"), curve(registry, 3, "loss")
    assert together == pytest.approx(alone, rel=1e-4)
    assert together[-1] < together[0] - 0.1
