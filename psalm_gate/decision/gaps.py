"""Results for metrics whose scores are missing."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from psalm_gate.decision.results import MetricResult, Status
from psalm_gate.policy.schema import Use
from psalm_gate.records import Unscored


def describe_gaps(gaps: Sequence[Unscored]) -> str:
    reasons = Counter(gap.reason for gap in gaps)
    commonest = min(reasons, key=lambda reason: (-reasons[reason], reason))
    return f"{len(gaps)} score(s) are missing, {'mostly ' if len(reasons) > 1 else ''}because {commonest.rstrip('.')}"


def unmeasurable(
    metric: str, use: Use, gaps: Sequence[Unscored], *, failed: bool = False, **group: Any
) -> MetricResult:
    """For a metric with no figures to show: nothing was scored whole, or its scorer is broken."""
    status: Status = "inconclusive" if use == "deciding" else "absent"
    reason = describe_gaps(gaps)
    if faults := sorted(gap.reason for gap in gaps if gap.fault):
        status, reason = "error", faults[0].rstrip(".")  # a broken judge's other scores decide nothing either
    elif failed:
        status, reason = "fail", f"it fails even with the gaps filled in the candidate's favour ({reason})"
    return MetricResult(metric=metric, status=status, use=use, reason=reason, missing=len(gaps), **group)
