"""The two one-sided t tests on paired differences."""

import math
from collections.abc import Sequence
from statistics import NormalDist, fmean, pstdev
from typing import Literal

import numpy as np

_NO_SPREAD = 1e-12


def one_sided_p(differences: Sequence[float], side: Literal["upper", "lower"], limit: float) -> float:
    """The p-value against the hypothesis that the mean lies at or beyond `limit` on that side."""
    from statsmodels.stats.weightstats import ttost_paired

    values = np.sort(np.asarray(differences, dtype=float))
    if len(values) < 2:
        return 1.0
    if np.ptp(values) < _NO_SPREAD:  # statsmodels gives NaN for equal differences on the limit
        room = limit - values[0] if side == "upper" else values[0] - limit
        return 0.0 if room > _NO_SPREAD else 1.0
    _, lower, upper = ttost_paired(values, np.zeros_like(values), limit, limit)
    return float((upper if side == "upper" else lower)[1])


def prompts_needed(differences: Sequence[float], limit: float, alpha: float) -> int | None:
    """About how many prompts would put the bound on the same side of `limit` as the mean, if scores stay as they are.

    The bound lies about z·sd/√n from the mean for the spread, plus ln(1/alpha)/n for the one unseen point.
    """
    room = abs(limit - fmean(differences))
    if room < 1e-6:
        return None
    spread, unseen = NormalDist().inv_cdf(1 - alpha) * pstdev(differences), math.log(1 / alpha)
    root = (spread + math.sqrt(spread**2 + 4 * room * unseen)) / (2 * room)
    return max(math.ceil(root**2), len(differences) + 1)
