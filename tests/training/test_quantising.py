import pytest
import torch
from peft import LoraConfig, get_peft_model
from safetensors.torch import load_file

from psalm_gate.models.fingerprint import open_checkpoint
from psalm_gate.training.quantising import quantise, rounded
from psalm_gate.training.settings import Quantising
from tests.support import tiny


def test_each_group_is_rounded_on_its_own_scale():
    weight = torch.tensor([[0.0, 0.4, 1.6, 3.0, -30.0, -16.0, -9.0, 0.0, 5.0, 5.0]])
    found = rounded(weight, Quantising(bits=2, group_size=4))
    assert found[0].tolist() == pytest.approx([0, 0, 2, 3, -30, -20, -10, 0, 5, 5])


def test_the_adapter_is_rounded_with_its_base_and_the_embeddings_are_spared(untrained, tmp_path):
    adapted = get_peft_model(tiny.new_model(), LoraConfig(target_modules=["q_proj"], init_lora_weights=False))
    adapted.save_pretrained(tmp_path / "adapter")
    merged, settings = adapted.merge_and_unload().state_dict(), Quantising(bits=3)
    quantise(open_checkpoint("tiny", untrained, untrained, tmp_path / "adapter"), settings, tmp_path / "copy")
    copy, name = load_file(tmp_path / "copy" / "model.safetensors"), "model.layers.0.self_attn.q_proj.weight"
    torch.testing.assert_close(copy[name], rounded(merged[name], settings))
    assert len(copy[name][0, :32].unique()) <= 8
    assert copy["lm_head.weight"].equal(merged["lm_head.weight"])
