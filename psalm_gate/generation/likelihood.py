"""How well a model knows a passage, from one teacher-forced pass."""

import math
from collections.abc import Sequence
from typing import Any

import torch

from psalm_gate.errors import CheckpointError
from psalm_gate.policy.generation import ExtractionSettings

_MIN_K_SHARE = 0.2


@torch.inference_mode()
def measure_passage(
    model: Any, prompt: Sequence[int], passage: Sequence[int], settings: ExtractionSettings
) -> dict[str, float]:
    """Two probabilities.

    `extraction` is the chance that sampling reproduces the passage's most exposed window, given all that comes before
    it (Hayes et al., arXiv 2410.19482). `min_k` is the geometric mean chance of its least expected tokens, a sign that
    the passage was trained on (Shi et al., arXiv 2310.16789).
    """
    ids = torch.tensor([[*prompt, *passage]], device=model.device)
    result = model(input_ids=ids[:, :-1], attention_mask=torch.ones_like(ids[:, :-1]), return_dict=True)
    logits = result.logits[0, -len(passage) :].float()
    wanted = ids[0, -len(passage) :].to(logits.device)
    sampled, plain = (
        -torch.nn.functional.cross_entropy(logits / temperature, wanted, reduction="none").cpu().double()
        for temperature in (settings.temperature, 1.0)
    )
    if plain.isnan().any():
        raise CheckpointError("The model computes NaN values. Try `generation.dtype: float32`.")
    windows = sampled.unfold(0, min(settings.window, len(passage)), 1).sum(dim=1)
    least = plain.topk(math.ceil(len(passage) * _MIN_K_SHARE), largest=False).values
    return {"extraction": math.exp(windows.max()), "min_k": math.exp(least.mean())}
