"""Fit the embedded judge's constants, and write them into the package: `python -m benchmarks.embedded.judge`."""

import itertools
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from ruamel.yaml import YAML

from benchmarks.embedded.books import DATA
from benchmarks.embedded.retellings import pairs
from benchmarks.embedded.style import fit_spread, passages
from psalm_gate.files import write_json
from psalm_gate.metrics import CATEGORIES, VERDICT_SCALE
from psalm_gate.models.embeddings import embedder
from psalm_gate.policy.judge import JudgeSettings
from psalm_gate.scoring.judges.embedded.judge import EmbeddedJudge, signals
from psalm_gate.scoring.judges.embedded.signals import FITTED_FILE, fitted
from psalm_gate.scoring.judges.interface import Question
from psalm_gate.scoring.judges.rubrics import rubrics_for

_SETTINGS = JudgeSettings()
_FAMILIES = YAML(typ="safe").load(DATA / "graded.yaml")


def fit_cuts() -> dict[str, list[float]]:
    """A cut lies midway between the mean signals of two neighbouring levels."""
    model = embedder(_SETTINGS.embedding_model)
    seen: dict[str, list[list[float]]] = defaultdict(lambda: [[] for _ in VERDICT_SCALE])
    for evaluator, source, target, level in _labelled():
        for signal in signals(model, evaluator, source, target).values():
            seen[signal.scale][level].append(signal.likeness)
    return {
        scale: sorted(
            round(float(np.mean(lower) + np.mean(upper)) / 2, 2) for lower, upper in itertools.pairwise(levels)
        )
        for scale, levels in seen.items()
    }


def _labelled() -> Iterator[tuple[str, str, str, int]]:
    for evaluator, families in _FAMILIES.items():
        for family in families:
            yield from ((evaluator, family["source"], text, level) for level, text in enumerate(family["targets"]))
    # Texts written from the same prompt share only its idea, which is the second level.
    for pair in pairs("fit"):
        if pair.kind == "on topic":
            yield from ((evaluator, pair.source, pair.output, 1) for evaluator in CATEGORIES["content"])


def _show_fit() -> None:
    print(f"Verdicts on the fitting pairs, which are labelled {VERDICT_SCALE}:")
    for evaluator, families in _FAMILIES.items():
        for family in families:
            rubrics = (rubrics_for(_SETTINGS)[evaluator],)
            questions = [Question(family["source"], target, rubrics) for target in family["targets"]]
            print(f"{evaluator:16}", [judgement.score for _, judgement in EmbeddedJudge(_SETTINGS).judge(questions)])


def _store(**constants: object) -> None:
    write_json(FITTED_FILE, fitted() | constants)
    fitted.cache_clear()


if __name__ == "__main__":
    _store(spread=fit_spread(passages()))
    _store(cuts=fit_cuts())
    _show_fit()
