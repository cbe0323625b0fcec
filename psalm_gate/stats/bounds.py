"""Confidence bounds that hold in small samples."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

SEED = 20260101
DRAWS = 10_000
_DRAWS_AT_ONCE = 500
_LARGEST_REMEMBERED = 1000


def mean_bounds(differences: Sequence[float], alpha: float) -> tuple[float, float]:
    """Gaffke's one-sided bounds, each at level 1 - alpha, for the mean of values in [-1, 1].

    One unseen point at the extreme stands for the rare copy that the sample may have missed. See
    Learned-Miller and Thomas, arXiv 1905.06208.
    """
    return _bounds(tuple(sorted(differences)), alpha)


def rate_limit(count: int, total: int, alpha: float = 0.05) -> float:
    """The highest rate that `count` of `total` leaves plausible (Clopper-Pearson, one-sided)."""
    from scipy.special import betaincinv

    return 1.0 if count == total else float(betaincinv(count + 1, total - count, 1 - alpha))


@lru_cache(maxsize=32)
def _bounds(differences: tuple[float, ...], alpha: float) -> tuple[float, float]:
    """Remembered, because each side of each rule on a metric asks for the same bounds."""
    ascending = np.asarray(differences, dtype=float)
    points = np.column_stack([np.append(-ascending[::-1], 1.0), np.append(ascending, 1.0)])
    count = len(points)
    weightings = _remembered_weightings(count) if count <= _LARGEST_REMEMBERED else _weightings(count)
    mirrored, upper = np.quantile(np.concatenate([weights @ points for weights in weightings]), 1 - alpha, axis=0)
    return -float(mirrored), float(upper)


def _weightings(points: int) -> Iterator[NDArray[np.float64]]:
    """Flat Dirichlet weightings. NumPy keeps RandomState's stream fixed for ever, so a verdict can be re-derived."""
    chance = np.random.RandomState(SEED)
    for _ in range(DRAWS // _DRAWS_AT_ONCE):
        draws = chance.standard_exponential((_DRAWS_AT_ONCE, points))
        yield draws / draws.sum(axis=1, keepdims=True)


@lru_cache(maxsize=3)
def _remembered_weightings(points: int) -> tuple[NDArray[np.float64], ...]:
    return tuple(_weightings(points))
