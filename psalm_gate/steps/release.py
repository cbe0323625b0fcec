"""The end of a check, in the only safe order: write the evidence, log it, tag the version, move the alias."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from psalm_gate.decision.outcome import CheckResult
from psalm_gate.errors import GateError, RegistryError
from psalm_gate.evidence.bundle import write_evidence
from psalm_gate.evidence.figures import run_metrics, run_parameters
from psalm_gate.evidence.manifest import Statement, write_manifest
from psalm_gate.evidence.provenance import now
from psalm_gate.evidence.withholding import withhold
from psalm_gate.models.fingerprint import confirm_unchanged
from psalm_gate.records import Evidence, Json, Promotion, ScoreRow, Verdict
from psalm_gate.registry import checks
from psalm_gate.report.documents import render_documents
from psalm_gate.steps.brief import Brief
from psalm_gate.steps.findings import Findings
from psalm_gate.steps.ledger import Ledger
from psalm_gate.steps.moving import attempt_move, file_promotion
from psalm_gate.steps.reporting import assemble


def release(brief: Brief, findings: Findings, ledger: Ledger, folder: Path) -> CheckResult:
    if ledger.version:
        # A version that can no longer be checked must not keep the tag of an earlier pass.
        with suppress(RegistryError):
            ledger.open()
    evidence = withhold(assemble(brief, findings, ledger))
    report, verdict = evidence.report, findings.decision.verdict
    files = write_evidence(folder, evidence, render_documents(evidence))
    statement = _statement(report).covering(files)
    files.append(write_manifest(folder, statement))
    promotion = _unmoved(brief, verdict, ledger)
    try:
        ledger.record(report, files)
        if ledger.run:
            ledger.run.log(params=run_parameters(evidence), metrics=run_metrics(evidence, brief.policy.known_metrics))
        if verdict == "pass":
            promotion = _promote(promotion, ledger)
    except GateError as error:
        promotion = replace(promotion, reason="Recording or promoting failed.", error=str(error))
    promotion = file_promotion(promotion, statement, folder, ledger.run)
    decision = replace(findings.decision, reason=report["reason"])
    return CheckResult(decision, _as_withheld(findings.rows, evidence), report, promotion, folder)


def _statement(report: Json) -> Statement:
    return Statement.about(
        report["models"].get("candidate", {}).get("digest"),
        event=checks.EVENT,
        **{name: report[name] for name in ("run_id", "ref", "verdict")},
        **{name: report[name]["digest"] for name in ("policy", "data")},
        **report["provenance"],
    )


def _as_withheld(rows: Sequence[ScoreRow], evidence: Evidence) -> Sequence[ScoreRow]:
    """The terminal shows these rows, and logs are kept, so they hold no more text than the evidence does."""
    if evidence.policy["report"]["texts"] == "full":
        return rows
    shown = []
    for row, stored in zip(rows, evidence.scores, strict=True):
        prompt = replace(row.output.prompt, prompt=stored["prompt"] or "", source=stored["source"] or "")
        output = replace(row.output, prompt=prompt, text=stored["output"] or "")
        shown.append(ScoreRow(output, row.scores, library=stored.get("library")))
    return shown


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
    if candidate := ledger.checkpoints.get("candidate"):  # a served one has no files, and the policy has consented
        confirm_unchanged(candidate)
    return attempt_move(promotion, ledger.run, ledger.version, promotion.alias)
