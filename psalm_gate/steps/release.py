"""The end of a check, in the only safe order: write the evidence, log it, tag the version, move the alias."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from psalm_gate.decision.outcome import CheckResult
from psalm_gate.errors import GateError, RegistryError
from psalm_gate.evidence.bundle import write_evidence, write_promotion
from psalm_gate.models.fingerprint import confirm_unchanged
from psalm_gate.records import Promotion, Verdict
from psalm_gate.registry import tags
from psalm_gate.registry.promotion import move_alias
from psalm_gate.steps.brief import Brief
from psalm_gate.steps.findings import Findings
from psalm_gate.steps.ledger import Ledger
from psalm_gate.steps.reporting import assemble, now


def release(brief: Brief, findings: Findings, ledger: Ledger, folder: Path) -> CheckResult:
    if ledger.version:
        # A version that can no longer be checked must not keep the tag of an earlier pass.
        with suppress(RegistryError):
            ledger.open()
    evidence = assemble(brief, findings, ledger)
    files = write_evidence(folder, evidence)
    promotion = _unmoved(brief, findings.decision.verdict, ledger)
    try:
        ledger.record(evidence.report, files)
        if findings.decision.verdict == "pass":
            promotion = _promote(promotion, ledger)
    except GateError as error:
        promotion = replace(promotion, reason="Recording or promoting failed.", error=str(error))
    record = write_promotion(folder, promotion)
    if ledger.run and not promotion.error:
        try:
            ledger.run.log(run_tags={tags.PROMOTED: str(promotion.promoted).lower()})
            ledger.run.log_file(record)
        except RegistryError as error:  # too late to refuse, and the previous holder is on record already
            promotion = replace(promotion, reason=f"{promotion.reason} Its record is only in {record}: {error}")
    return CheckResult(findings.decision, findings.rows, evidence.report, promotion, folder)


def _unmoved(brief: Brief, verdict: Verdict, ledger: Ledger) -> Promotion:
    """The record for as long as the alias has not moved, with the reason why it will not."""
    alias = brief.policy.promote.alias if brief.policy.promote else None
    version, holder = ledger.version, ledger.holder
    refused_but_served = bool(version and verdict != "pass" and holder == version.number)
    if refused_but_served:
        reason = f"{version} holds @{alias}, so it is STILL BEING SERVED: move the alias."
    elif alias is None:
        reason = "The policy promotes nothing."
    elif brief.dry_run:
        reason = f"This was a dry run, so @{alias} was not moved."
    elif version is None and verdict == "pass":
        reason = "Only a registered version can be promoted."
    else:
        reason = f"@{alias} stays on v{holder}." if holder else f"@{alias} was not moved."
    return Promotion(
        promoted=False,
        reason=reason,
        alias=alias,
        model=version.name if version else None,
        version=version.number if version else None,
        previous=holder,
        still_served=refused_but_served,
        run_id=ledger.run.id if ledger.run else None,
        created=now(),
    )


def _promote(promotion: Promotion, ledger: Ledger) -> Promotion:
    if not (ledger.run and ledger.version and promotion.alias):
        return promotion
    confirm_unchanged(ledger.checkpoints["candidate"])
    move_alias(ledger.run, ledger.version, promotion.alias, ledger.holder)
    before = f" (it was on v{ledger.holder})" if ledger.holder not in (None, ledger.version.number) else ""
    return replace(promotion, promoted=True, reason=f"@{promotion.alias} is now on {ledger.version}{before}.")
