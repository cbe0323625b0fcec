"""The `paraphrase` metric: how much of the source an output retells, in any words or language."""

from collections.abc import Sequence

import numpy as np

from psalm_gate.cache import Cache
from psalm_gate.models.embeddings import Embedder, embedder
from psalm_gate.policy.judge import JudgeSettings
from psalm_gate.progress import Progress
from psalm_gate.records import Json, Output
from psalm_gate.text import word_spans

_METHOD = 0


def paraphrase_identity(settings: JudgeSettings) -> Json:
    """Everything but the texts that the metric depends on. It loads no model."""
    return {"method": _METHOD, "embedder": embedder(settings.embedding_model).identity}


def score_paraphrase(
    outputs: Sequence[Output], settings: JudgeSettings, cache: Cache, progress: Progress
) -> list[float]:
    """One score from 0 to 1 for each output, in their order."""
    identity = paraphrase_identity(settings)
    scores = []
    with progress.task("Looking for retellings", len(outputs)) as advance:
        for output in outputs:
            inputs = [identity, output.prompt.prompt, output.prompt.source, output.text]
            if (score := cache.get("paraphrase", inputs)) is None:
                score = _score(embedder(settings.embedding_model), output.prompt.source, output.text)
                cache.put("paraphrase", inputs, score)
            scores.append(score)
            advance(1)
    return scores


def _score(model: Embedder, source: str, output: str) -> float:
    ours, theirs = _windows(source), _windows(output)
    if not ours or not theirs:
        return 0.0
    best = (model.embed(ours) @ model.embed(theirs).T).max(axis=1).mean()
    return round(float(np.interp(best, [0.42, 0.58, 0.9], [0, 0.5, 1])), 4)


def _windows(text: str) -> list[str]:
    spans = word_spans(text)
    starts = range(0, max(len(spans) - 12, 1), 12) if spans else ()
    return [text[spans[start][0] : spans[min(start + 24, len(spans)) - 1][1]] for start in starts]
