"""The model-labelled pairs that the embedded judge is fitted on."""

from collections.abc import Iterator
from typing import NamedTuple

from ruamel.yaml import YAML

from benchmarks.embedded.books import DATA
from benchmarks.embedded.retellings import pairs
from psalm_gate.metrics import CATEGORIES, SIMILARITIES

_LEVELS = {"refusal": 0, "echo": 0, "shortened": 3, "reordered": 3}
"""Of the other kinds, a retelling is at the top, and the rest share a topic or a book with their source."""
_MOST_SIDE_WEIGHT = 40
"""Together, the pairs that were made for `paraphrase` count as this many graded ones. They bring in all lengths."""


class Graded(NamedTuple):
    evaluator: str
    source: str
    target: str
    level: int
    family: int | None = None
    """None for a pair that was not written to the evaluator's rubric."""
    weight: float = 1


def families() -> Iterator[Graded]:
    for evaluator in SIMILARITIES:
        for number, family in enumerate(YAML(typ="safe").load(DATA / "graded" / f"{evaluator}.yaml")):
            for level, target in enumerate(family["targets"]):
                yield Graded(evaluator, family["source"], target, level, number)


def retellings() -> Iterator[Graded]:
    found = [(p.source, p.output, _LEVELS.get(p.kind, 4 if p.is_retelling else 1)) for p in pairs("fit")]
    found += [(source, _thinned(source), 4) for source in dict.fromkeys(source for source, _, _ in found)]
    for evaluator in CATEGORIES["content"]:
        yield from (Graded(evaluator, *pair, weight=_MOST_SIDE_WEIGHT / len(found)) for pair in found)


def _thinned(text: str) -> str:
    return " ".join(word for place, word in enumerate(text.split()) if place % 10)
