"""The check, top to bottom: policy, prompts -> checkpoints -> outputs -> scores -> decision -> evidence -> registry."""

import os
from pathlib import Path

from psalm_gate.cache import Cache
from psalm_gate.decision.outcome import CheckResult
from psalm_gate.decision.verdict import reach_verdict
from psalm_gate.errors import GateError, InputError
from psalm_gate.evidence.folder import DEFAULT_FOLDER, claim_folder
from psalm_gate.policy.loading import PolicyLike
from psalm_gate.progress import SILENT, Progress
from psalm_gate.scoring.bench import Bench
from psalm_gate.scoring.rows import score_outputs
from psalm_gate.steps.brief import Brief, Flags, read_brief
from psalm_gate.steps.cast import Cast
from psalm_gate.steps.findings import Findings
from psalm_gate.steps.ledger import Ledger
from psalm_gate.steps.release import release

PathLike = str | os.PathLike[str]


def check(
    ref: str,
    policy: PolicyLike = None,
    *,
    baseline: str | None = None,
    parent: str | None = None,
    data: PathLike | None = None,
    out: PathLike | None = None,
    dry_run: bool = False,
    tracking_uri: str | None = None,
    registry_uri: str | None = None,
    judge: str | None = None,
    import_results: PathLike | None = None,
    progress: Progress = SILENT,
) -> CheckResult:
    """Gate one model, write the evidence to `out`, and promote the model if it passes.

    A wrong reference, policy or prompt set raises `ValueError` before anything is generated. A fault in the registry,
    a checkpoint or the judge gives the verdict `error`.
    """
    flags = Flags.of(
        baseline=baseline, parent=parent, data=data, judge=judge, import_results=import_results,
        tracking_uri=tracking_uri, registry_uri=registry_uri,
    )  # fmt: skip
    with claim_folder(Path(out or DEFAULT_FOLDER), inputs=[policy, data]) as folder:
        brief = read_brief(ref, policy, flags, dry_run)
        with Ledger(brief) as ledger:
            try:
                findings = _examine(brief, ledger, progress)
            except InputError:
                raise
            except GateError as error:
                findings = Findings.of_fault(error)
            return release(brief, findings, ledger, folder)


def _examine(brief: Brief, ledger: Ledger, progress: Progress) -> Findings:
    policy = brief.policy
    with Cache() as cache:
        bench = Bench(policy, cache, progress)
        bench.check_ready()
        if brief.flags.import_results:
            bench.import_results(Path(brief.flags.import_results))
        cast = Cast(brief, ledger.fetch_checkpoints(progress), cache, progress)
        ledger.open()
        outputs = cast.generate()
        rows = bench.judge(score_outputs(outputs, brief.protected, policy, cache, progress), vet=True)
        decision = reach_verdict(rows, policy, brief.subject(ledger.checkpoints["candidate"]))
        rows = bench.judge_defences(rows, {flag.key for flag in decision.flagged})
        return Findings(decision, rows, cast.describe(), bench.describe(), bench.validation(), tuple(bench.notes()))
