"""Applying waivers to a rule's result. The finding stays visible, and an error is never covered."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from psalm_gate.decision.results import RuleResult
from psalm_gate.policy.schema import Policy
from psalm_gate.policy.waivers import Subject, Waiver
from psalm_gate.records import Prompt

Retest = Callable[[Callable[[Prompt], bool]], RuleResult | None]
"""Tests the rule again without the prompts that the function picks; None if none are left."""


def in_force(policy: Policy, subject: Subject | None) -> list[Waiver]:
    return [waiver for waiver in policy.waivers if subject and waiver.covers(subject) and subject.day <= waiver.expires]


def waive(result: RuleResult, waivers: Sequence[Waiver], retest: Retest) -> RuleResult:
    own = [waiver for waiver in waivers if waiver.rule == result.name]
    if not (own and result.decides and result.status in ("fail", "inconclusive")):
        return result
    rest = retest(lambda prompt: any(waiver.sets_aside(prompt) for waiver in own))
    status, reason = (rest.status, rest.reason) if rest and rest.status != "pass" else ("waived", result.reason)
    errors = [metric for metric in result.metrics if metric.status == "error" and metric.use == "deciding"]
    if errors and status != "fail":
        status, reason = "error", f"{errors[0].label}: {errors[0].reason}"
    return replace(
        result,
        status=status,
        reason=reason,
        waivers=tuple(waiver.model_dump(mode="json", exclude_none=True) for waiver in own),
        after_waivers=rest.metrics if rest else (),
    )


def notes(rules: Sequence[RuleResult], policy: Policy, subject: Subject | None) -> Iterator[str]:
    for rule in (rule for rule in rules if rule.status == "waived"):
        for waiver in rule.waivers:
            yield f"{waiver['owner']} waived {rule.name} until {waiver['expires']}: {waiver['reason']} ({rule.reason})"
    if subject is None and policy.waivers:
        yield "The policy's waivers were not applied, because these scores do not say which model they are from."
    for lapsed in (w for w in policy.waivers if subject and w.covers(subject) and w.expires < subject.day):
        yield f"The waiver of {lapsed.rule} by {lapsed.owner} expired on {lapsed.expires}, and did nothing."
