"""What the embedded judge measures, and the fitted constants that turn a measurement into a level."""

import bisect
import functools
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from psalm_gate.records import Json

FITTED_FILE = Path(__file__).with_name("fitted.json")

Scale = Literal["style", "voice", "phrases", "sentences"]


@functools.cache
def fitted() -> Json:
    """Written by `benchmarks/embedded/judge.py`: four `cuts` for each scale, and each style feature's `spread`."""
    constants: Json = json.loads(FITTED_FILE.read_text(encoding="utf-8"))
    return constants


@dataclass(frozen=True)
class Signal:
    """One sub-dimension's measurement. A higher `likeness` is more alike, so a distance is given negated."""

    scale: Scale
    likeness: float
    reasoning: str

    @property
    def level(self) -> int:
        return bisect.bisect(fitted()["cuts"][self.scale], self.likeness)


class NoSignalError(Exception):
    """These texts give an evaluator nothing to measure. The message says why."""
