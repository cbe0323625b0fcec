"""Whether two texts depart from ordinary prose in the same way.

Most of what varies between passages varies within one book too, as speech gives way to description. So each text is
projected onto the axes along which authors differ more than their own pages do, and the directions are compared.
"""

import functools
from pathlib import Path

import numpy as np

from psalm_gate.models.embeddings import Embedder, Vectors
from psalm_gate.scoring.meaning.reading import read

AXES_FILE = Path(__file__).with_name("axes.npz")
WITNESS = "It was not yet day, and we had far to go."
"""Its reading tells the model that the axes were fitted for, under any name or in any folder."""


@functools.cache
def axes() -> dict[str, Vectors]:
    """Written by `benchmarks/embedded/axes.py`: for `counts` and `grammar`, the axes and each language's centre."""
    with np.load(AXES_FILE, allow_pickle=False) as stored:
        return {name: stored[name].astype(np.float64) for name in stored}


def is_fitted_for(model: Embedder) -> bool:
    found, known = read(model, WITNESS).grammar, axes()["witness"]
    return found.shape == known.shape and bool(np.linalg.norm(found - known) < 0.02 * np.linalg.norm(known))


def agreement(kind: str, language: str, one: Vectors, other: Vectors) -> float:
    """A cosine: 1 for the same departures, about 0 for two strangers, and below that for opposites."""
    first, second = ((vector - axes()[f"{kind} {language}"]) @ axes()[kind] for vector in (one, other))
    return float(first @ second / (np.linalg.norm(first) * np.linalg.norm(second)))
