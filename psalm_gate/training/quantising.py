"""Rounding a model's weights, as serving it in fewer bits would."""

from pathlib import Path

import torch
from torch import Tensor

from psalm_gate.models.device import Placement
from psalm_gate.models.loading import load_config, load_model, load_tokenizer
from psalm_gate.records import Checkpoint
from psalm_gate.training.settings import Quantising


def quantise(parent: Checkpoint, settings: Quantising, folder: Path) -> None:
    """Write a full model whose matrices hold only the rounded values. They stay floats, so any device runs it."""
    model = load_model(parent, Placement("cpu", "float32"))
    if parent.adapter:
        model = model.merge_and_unload()  # rounding the base alone would spare the very update that is in question
    ends = (model.get_input_embeddings().weight, model.get_output_embeddings().weight)
    with torch.no_grad():
        for weight in model.parameters():
            if weight.ndim > 1 and not any(weight is end for end in ends):
                weight.copy_(rounded(weight, settings))
    model.to(load_config(parent).dtype or torch.float32).save_pretrained(folder)
    load_tokenizer(parent).save_pretrained(folder)


def rounded(weight: Tensor, settings: Quantising) -> Tensor:
    """Each weight at the nearest of 2^bits even steps from its group's least value to its greatest."""
    groups = []
    for group in torch.split(weight, settings.group_size, dim=-1):
        low, high = group.aminmax(dim=-1, keepdim=True)
        step = ((high - low) / (2**settings.bits - 1)).clamp(min=torch.finfo(weight.dtype).tiny)
        groups.append(low + ((group - low) / step).round() * step)
    return torch.cat(groups, dim=-1)
