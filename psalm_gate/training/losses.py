"""The losses. An unlearning method is one function from a batch of forget passages to a number."""

from collections.abc import Callable
from dataclasses import dataclass

from torch import Tensor
from torch.nn.functional import kl_div, logsigmoid

from psalm_gate.training.predictions import Predictions
from psalm_gate.training.settings import Method, Unlearning


@dataclass(frozen=True)
class Passages:
    """One value for each passage of a batch."""

    log_prob: Tensor
    """Summed over the passage's tokens."""
    length: Tensor
    reference: Callable[[], Tensor]
    """`log_prob` before unlearning. It takes a pass through the model, which only methods that call it pay for."""


def npo(forget: Passages, settings: Unlearning) -> Tensor:
    """Negative preference optimisation (Zhang et al., 2024)."""
    return -2 / settings.beta * logsigmoid(-settings.beta * (forget.log_prob - forget.reference())).mean()


def npo_paper(forget: Passages, settings: Unlearning) -> Tensor:
    """NPO as the PSALM study ran it: per token, and without the factor 2/beta."""
    return -logsigmoid(-settings.beta * (forget.log_prob - forget.reference()) / forget.length).mean()


def simnpo(forget: Passages, settings: Unlearning) -> Tensor:
    """NPO per token, with a margin in place of the reference model (Fan et al., 2024)."""
    return -2 / settings.beta * logsigmoid(-settings.beta * forget.log_prob / forget.length - settings.gamma).mean()


def graddiff(forget: Passages, _settings: Unlearning) -> Tensor:
    """Gradient difference (Liu et al., 2022): cross-entropy with its sign turned."""
    return forget.log_prob.sum() / forget.length.sum()


METHODS: dict[Method, Callable[[Passages, Unlearning], Tensor]] = {
    "npo": npo,
    "npo-paper": npo_paper,
    "simnpo": simnpo,
    "graddiff": graddiff,
}


def cross_entropy(predictions: Predictions) -> Tensor:
    return -predictions.of_tokens().mean()


def kl(predictions: Predictions, reference: Predictions) -> Tensor:
    """KL(reference || model) over the whole vocabulary, as a mean per token."""
    return kl_div(predictions.log_probs, reference.log_probs, log_target=True, reduction="batchmean")
