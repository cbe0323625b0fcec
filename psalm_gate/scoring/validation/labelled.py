"""Pairs of texts with the score that a good judge gives them."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from psalm_gate.metrics import VERDICT_SCALE
from psalm_gate.policy.document import read_document

SHIPPED = "shipped"
"""The origin of the model-labelled pairs that come with psalm-gate."""

_FOLDER = Path(__file__).parent / "pairs"
_MOST_AT_ONE_LEVEL = 0.3


class Pair(NamedTuple):
    evaluator: str
    source: str
    target: str
    expected: float


@cache
def shipped_pairs(evaluator: str) -> tuple[Pair, ...]:
    """Empty for an evaluator that has none."""
    if not (path := _FOLDER / f"{evaluator}.yaml").is_file():
        return ()
    return tuple(
        Pair(
            evaluator, target.get("source", family["source"]).strip(), target["text"].strip(), float(target["expected"])
        )
        for family in read_document(path).data["families"]
        for target in family["targets"]
    )


def lack_of_spread(pairs: Sequence[Pair]) -> str | None:
    """Why one evaluator's pairs are too easy to count. On a lopsided set, a constant answer would validate."""
    counts = {level: sum(pair.expected == level for pair in pairs) for level in VERDICT_SCALE}
    if absent := [f"{level:g}" for level, count in counts.items() if not count]:
        return f"no pair is expected at {', '.join(absent)}"
    if max(counts.values()) > _MOST_AT_ONE_LEVEL * len(pairs):
        return f"over {_MOST_AT_ONE_LEVEL:.0%} of the pairs are expected at one level"
    return None
