"""What one step minimises."""

import random
from collections.abc import Callable, Sequence
from typing import Any

import torch
from torch import Tensor

from psalm_gate.training import losses
from psalm_gate.training.examples import Example
from psalm_gate.training.predictions import Predictions, Reference, predict
from psalm_gate.training.settings import Unlearning

Objective = Callable[[Any, Sequence[Example], random.Random], dict[str, Tensor]]
"""From a model and a batch to `loss`, and any other values to draw as curves."""


def learn(model: Any, batch: Sequence[Example], _chance: random.Random) -> dict[str, Tensor]:
    return {"loss": losses.cross_entropy(predict(model, batch))}


class Unlearn:
    """A method's loss on the batch, plus a loss on as many retain passages, drawn at random."""

    def __init__(self, settings: Unlearning, retain: Sequence[Example], reference: Reference) -> None:
        self._settings = settings
        self._retain = retain
        self._reference = reference

    def __call__(self, model: Any, batch: Sequence[Example], chance: random.Random) -> dict[str, Tensor]:
        kept = chance.sample(self._retain, min(len(batch), len(self._retain)))
        forget, retain = predict(model, [*batch, *kept]).split(len(batch))
        lengths = torch.tensor(forget.lengths, device=forget.targets.device)
        passages = losses.Passages(forget.of_passages(), lengths, lambda: self._reference.of_passages(batch))
        forget_loss = losses.METHODS[self._settings.method](passages, self._settings)
        retain_loss = self._retain_loss(retain, kept) if kept else torch.zeros_like(forget_loss)
        return {
            "loss": forget_loss + self._settings.retain_weight * retain_loss,
            "forget_loss": forget_loss,
            "retain_loss": retain_loss,
            "forget_cross_entropy": -passages.log_prob.sum() / lengths.sum(),
        }

    def _retain_loss(self, retain: Predictions, kept: Sequence[Example]) -> Tensor:
        by_kl = self._settings.retain_loss == "kl"
        per_token = losses.kl(retain, self._reference.predict(kept)) if by_kl else losses.cross_entropy(retain)
        # NPO sums over a passage. A mean per token would weigh too little against that to keep anything.
        return per_token * len(retain.targets) / len(kept) if self._settings.method == "npo" else per_token
