"""Putting a check's evidence together."""

import platform
from collections import Counter
from dataclasses import asdict
from datetime import UTC, datetime
from importlib.metadata import version

from psalm_gate.corpus.prompts import data_digest
from psalm_gate.corpus.scores import row_to_json, traces_to_json
from psalm_gate.decision.verdict import PROCEDURE
from psalm_gate.evidence.bundle import FORMAT
from psalm_gate.records import SPLITS, Checkpoint, Evidence, Json
from psalm_gate.stats import bounds
from psalm_gate.steps.brief import Brief
from psalm_gate.steps.findings import Findings
from psalm_gate.steps.ledger import Ledger
from psalm_gate.version import __version__

_LIBRARIES = (
    *("torch", "transformers", "tokenizers", "peft", "mlflow", "openai", "sentence-transformers"),
    *("sacrebleu", "rapidfuzz", "statsmodels", "scipy", "numpy"),
)


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def assemble(brief: Brief, findings: Findings, ledger: Ledger) -> Evidence:
    decision = findings.decision
    report = {
        "format": FORMAT,
        **decision.as_json(),
        "notes": [*decision.notes, *findings.notes, *ledger.notes],
        "ref": brief.ref,
        "created": brief.started.isoformat(timespec="seconds"),
        "run_id": ledger.run.id if ledger.run else None,
        "dry_run": brief.dry_run,
        "registry": repr(ledger.location) if ledger.location else None,
        "models": {role: _model(checkpoint) for role, checkpoint in ledger.checkpoints.items()},
        "data": _data(brief),
        "policy": {"digest": brief.policy.digest, "scope": brief.policy.scope.model_dump(mode="json")},
        "overrides": brief.flags.as_json(),
        "judge": findings.judge,
        "generation": findings.generation,
        "earlier": ledger.earlier,
        "procedure": {"version": PROCEDURE, "seed": bounds.SEED, "draws": bounds.DRAWS},
        "versions": {"psalm-gate": __version__, "python": platform.python_version()}
        | {library: version(library) for library in _LIBRARIES},
    }
    scores = [row_to_json(row) for row in findings.rows]
    traces = list(traces_to_json(findings.rows))
    return Evidence(report, scores, traces, findings.validation, brief.policy.as_json())


def _model(checkpoint: Checkpoint) -> Json:
    registered = checkpoint.version
    return {
        "ref": checkpoint.ref,
        "name": registered.name if registered else None,
        "version": registered.number if registered else None,
        "base_ref": checkpoint.base_ref,
        **asdict(checkpoint.fingerprint),
    }


def _data(brief: Brief) -> Json:
    works = Counter(prompt.work for prompt in brief.distinct_prompts("forget") if prompt.work)
    return {
        "digest": data_digest(brief.prompts),
        "prompts": {split: len(brief.distinct_prompts(split)) for split in SPLITS},
        "works": dict(sorted(works.items())),
    }
