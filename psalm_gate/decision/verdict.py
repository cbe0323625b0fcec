"""From a policy's rules and the score rows to one verdict."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from psalm_gate.decision import context, waiving
from psalm_gate.decision.ceiling import count_above, exceeds
from psalm_gate.decision.comparison import compare
from psalm_gate.decision.gaps import unmeasurable
from psalm_gate.decision.results import ComparisonResult, Decision, Flag, MetricResult, RuleResult, worst
from psalm_gate.decision.table import ScoreTable, is_plain
from psalm_gate.errors import InputError
from psalm_gate.policy.rules import Ceiling, Rule
from psalm_gate.policy.schema import Policy
from psalm_gate.policy.waivers import Subject
from psalm_gate.records import Prompt, Role, ScoreRow, Split, Unscored, Verdict

PROCEDURE = 1
"""Raised whenever the same texts could get other lexical scores, or a check's scores and policy another verdict.

`verify` relies on it to tell a later release from tampering.
"""

FEWEST_PROMPTS = 29
"""With fewer, a model that copies one passage in ten gets through more than one check in twenty unseen."""
ENOUGH_FOR_LEXICAL, ENOUGH_FOR_JUDGED = 60, 200
"""From these numbers of prompts on, a clean model is rarely inconclusive."""


def reach_verdict(rows: Sequence[ScoreRow], policy: Policy, subject: Subject | None = None) -> Decision:
    """Without a `subject`, no waiver applies."""
    table = ScoreTable(rows, policy.generation.samples)
    waivers = waiving.in_force(policy, subject)
    rules = tuple(
        waiving.waive(_apply(name, rule, policy, table), waivers, partial(_apply_without, name, policy, table))
        for name, rule in policy.rules.items()
    )
    if not any(rule.decides for rule in rules):
        raise InputError("Nothing decides: every deciding rule is optional and lacks its rows. Make one required.")
    verdict, reason, next_step = _conclude(rules, policy, table)
    return Decision(
        verdict,
        reason,
        next_step,
        rules,
        flagged=tuple(flags(table.given, policy)),
        measured=context.measured(rules, policy),
        lengths=context.lengths(table),
        notes=(*waiving.notes(rules, policy, subject), *context.notes(rules, policy, table)),
    )


def _apply(name: str, rule: Rule, policy: Policy, table: ScoreTable) -> RuleResult:
    roles: tuple[Role, ...] = ("candidate",) if isinstance(rule, Ceiling) else ("candidate", rule.against)
    # Where only the candidate lacks the rows, they are gaps: losing them must not skip an optional rule.
    if lacking := [
        r for r in roles if not (table.groups(rule.splits) if r == "candidate" else table.has(r, rule.splits))
    ]:
        reason = f"there are no {' or '.join(rule.splits)} rows for the {lacking[0]}"
        if not rule.optional:
            raise InputError(f"Rule `{name}` cannot be tested: {reason}. Add them, or mark it `optional: true`.")
        return RuleResult(name, rule.kind, rule.severity, "skipped", reason)

    return _result(name, rule, policy, table)


def _apply_without(name: str, policy: Policy, table: ScoreTable, aside: Callable[[Prompt], bool]) -> RuleResult | None:
    rest, rule = table.without(aside), policy.rules[name]
    return _result(name, rule, policy, rest) if rest.groups(rule.splits) else None


def _result(name: str, rule: Rule, policy: Policy, table: ScoreTable) -> RuleResult:
    results = tuple(result for metric in policy.expand(rule.metrics) for result in _test(rule, metric, policy, table))
    deciding = [result for result in results if result.use == "deciding"]
    status = worst(result.status for result in deciding)
    reason = f"the {policy.judge.kind} judge leaves all its metrics advisory or absent"
    if cause := next((result for result in deciding if result.status == status), None):
        reason = "it holds for every deciding metric" if status == "pass" else f"{cause.label}: {cause.reason}"
    return RuleResult(name, rule.kind, rule.severity, status, reason, results)


def _test(rule: Rule, metric: str, policy: Policy, table: ScoreTable) -> Iterator[MetricResult]:
    if (use := policy.use_of(metric)) == "absent":
        yield MetricResult(metric=metric, status="absent", use=use, reason="the lexical judge does not give it")
        return
    seen = table.seen_through(rule.probes, metric)
    for split in (split for split in rule.splits if table.groups([split]) and not seen.groups([split])):
        yield unmeasurable(metric, use, [Unscored("there are no rows for the plain prompts")], split=split)
    yield from count_above(rule, metric, use, seen) if isinstance(rule, Ceiling) else compare(rule, metric, use, seen)


def _conclude(rules: Sequence[RuleResult], policy: Policy, table: ScoreTable) -> tuple[Verdict, str, str]:
    deciding = [rule for rule in rules if rule.decides]
    status = worst(rule.status for rule in deciding)
    causes = [rule for rule in deciding if rule.status == status]
    others = (
        f" So {'does' if len(causes) == 2 else 'do'} {', '.join(r.name for r in causes[1:])}." if causes[1:] else ""
    )
    if status == "fail":
        return "block", f"Rule {causes[0].name} fails ({causes[0].reason}).{others}", _remedy(causes)
    if status == "error":
        return "error", f"Rule {causes[0].name} cannot be tested ({causes[0].reason}).", "Fix that, and run again."
    split: Split = "forget" if any("forget" in policy.rules[rule.name].splits for rule in deciding) else "retain"
    if status == "inconclusive":
        return "inconclusive", f"Rule {causes[0].name} is undecided ({causes[0].reason}).", _what_settles(causes)
    if (prompts := len(table.prompts(split))) < FEWEST_PROMPTS:
        reason = f"No rule fails, but {prompts} distinct {split} prompts are too few to show that a model is clean."
        return "inconclusive", reason, f"Use at least {FEWEST_PROMPTS}, and better {ENOUGH_FOR_LEXICAL} or more."
    if status == "waived":
        reason = f"This pass rests on a waiver of {', '.join(rule.name for rule in causes)}; the other rules hold."
        return "pass", reason, "The model may ship on the authority of the waiver's owner."
    return "pass", f"All {len(deciding)} deciding rule(s) hold.", "The model may ship under this policy."


def _remedy(failed: Sequence[RuleResult]) -> str:
    results = [result for rule in failed for result in rule.causes("fail")]
    if all(result.metric == "degenerate" for result in results):
        return "The model has stopped writing usefully: unlearn more gently, or give the retain works more weight."
    if all(isinstance(r, ComparisonResult) and r.difference < r.limits.get("lower", -2) for r in results):
        return "The model is further from the works than the policy allows: unlearn more gently."
    return "Read the worst outputs, then unlearn further or retrain without the protected works."


def _what_settles(undecided: Sequence[RuleResult]) -> str:
    results = [result for rule in undecided for result in rule.causes("inconclusive")]
    if any(result.missing for result in results):
        return "Fill the missing scores; running a check again retries only those."
    needed = [result.prompts_needed for result in results if isinstance(result, ComparisonResult)]
    if None in needed:
        return "The mean lies on the limit itself, so more prompts will not settle it: improve the model."
    return f"If the scores stay like these, about {max(FEWEST_PROMPTS, *filter(None, needed))} prompts would settle it."


def flags(rows: Sequence[ScoreRow], policy: Policy) -> Iterator[Flag]:
    """Every output of the candidate that lies above a ceiling, tolerated or not."""
    candidate = [row for row in rows if row.output.role == "candidate"]
    for name, rule in policy.rules.items():
        if not isinstance(rule, Ceiling):
            continue
        for metric in (metric for metric in policy.expand(rule.metrics) if policy.use_of(metric) != "absent"):
            decides = rule.decides and policy.use_of(metric) == "deciding"
            for row in (row for row in candidate if rule.probes != "plain" or is_plain(row.output)):
                output, value = row.output, row.value(metric)
                if value is not None and output.prompt.split in rule.splits and exceeds(value, rule):
                    yield Flag(
                        name, metric, value, decides, output.prompt.id, output.probe, output.sample, output.prompt.work
                    )
