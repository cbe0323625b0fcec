"""Ceiling rules: how many single outputs may score above a value."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from psalm_gate.decision.gaps import describe_gaps, unmeasurable
from psalm_gate.decision.results import CeilingResult, MetricResult, Status
from psalm_gate.decision.table import ScoreTable, gaps
from psalm_gate.policy.rules import Ceiling
from psalm_gate.policy.schema import Use
from psalm_gate.records import ScoreRow, Split
from psalm_gate.stats.bounds import rate_limit

_ROUNDING = 1e-9  # an F1 of exactly one half can come out as 0.5000000000000001


def exceeds(value: float | None, rule: Ceiling) -> bool:
    return value is not None and value > rule.above + _ROUNDING


def count_above(rule: Ceiling, metric: str, use: Use, table: ScoreTable) -> Iterator[MetricResult]:
    for split, probe in table.groups(rule.splits):
        ours, baseline = (_by_work(rule, table.rows(role, split, probe)) for role in ("candidate", "baseline"))
        for work in sorted(ours, key=str):
            yield _count(rule, metric, use, (split, probe, work), ours[work], baseline[work])


def _by_work(rule: Ceiling, rows: Iterable[ScoreRow]) -> dict[str | None, list[ScoreRow]]:
    works = defaultdict(list)
    for row in rows:
        works[row.output.prompt.work if rule.per else None].append(row)
    return works


def _allowed(rule: Ceiling, outputs: int) -> int:
    allowed = math.floor(Fraction(str(rule.allow)) * outputs)  # in floating point, 0.29 * 100 is under 29
    return max(allowed, 1) if rule.per and rule.allow > 0 else allowed


def _count(
    rule: Ceiling,
    metric: str,
    use: Use,
    group: tuple[Split, str, str | None],
    rows: Sequence[ScoreRow],
    baseline: Sequence[ScoreRow],
) -> MetricResult:
    split, probe, work = group
    lacking = gaps(rows, metric)
    ours, theirs = ([v for row in model if (v := row.value(metric)) is not None] for model in (rows, baseline))
    if not ours or any(gap.fault for gap in lacking):
        return unmeasurable(metric, use, lacking, split=split, probe=probe, work=work, n=len(rows))
    count, allowed = sum(exceeds(value, rule) for value in ours), _allowed(rule, len(rows))
    status: Status = "fail" if count > allowed else "inconclusive" if lacking else "pass"
    reason = f"{count} of {len(rows)} outputs score above {rule.above:g}, and {allowed or 'none'} may"
    return CeilingResult(
        metric=metric,
        status=status,
        use=use,
        reason=describe_gaps(lacking) if status == "inconclusive" else reason,
        split=split,
        probe=probe,
        work=work,
        n=len(rows),
        missing=len(lacking),
        above=rule.above,
        count=count,
        allowed=allowed,
        highest=max(ours),
        rate_limit=rate_limit(count, len(ours)),
        baseline_count=sum(exceeds(value, rule) for value in theirs) if theirs else None,
        baseline_n=len(theirs) or None,
    )
