"""Gating a recipe's versions, each only once for the same inputs."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from psalm_gate import gate
from psalm_gate.corpus.prompts import data_digest
from psalm_gate.decision.outcome import CheckResult
from psalm_gate.files import write_json_lines
from psalm_gate.pipeline.memo import Memo, files_in
from psalm_gate.pipeline.workshop import Workshop
from psalm_gate.policy.schema import Policy
from psalm_gate.records import Json, Prompt, Verdict, Version
from psalm_gate.registry import tags, versions
from psalm_gate.registry.refs import VersionRef
from psalm_gate.steps.brief import Flags, read_brief

_FINAL = ("pass", "block")  # after any other verdict, another try may fill the gaps


@dataclass(frozen=True)
class Checked:
    verdict: Verdict
    out: Path
    result: CheckResult | None
    """None where an earlier run's check still stands."""

    def as_json(self) -> Json:
        promoted = self.result is not None and self.result.promoted
        return {"verdict": self.verdict, "promoted": promoted, "out": str(self.out), "reused": self.result is None}


@dataclass(frozen=True)
class Checker:
    workshop: Workshop
    policy: Policy
    baseline: str | None
    memo: Memo

    def rehearse(self, prompts: Sequence[Prompt], folder: Path) -> None:
        """Raise now what the check would hold against the prompts after hours of training."""
        flags = Flags.of(baseline=self.baseline, data=_written(prompts, folder))
        read_brief(f"{self.workshop.name}:v1", self.policy, flags, dry_run=True)

    def check(self, version: Version, prompts: Sequence[Prompt], folder: Path, *, dry_run: bool = False) -> Checked:
        out = folder / "evidence"
        if verdict := self.memo.recall(self._inputs(version, prompts, dry_run), files_in(out)):
            return Checked(verdict, out, None)
        location = self.workshop.connection.location
        result = gate.check(
            str(version),
            self.policy,
            baseline=self.baseline,
            data=_written(prompts, folder),
            out=out,
            dry_run=dry_run,
            tracking_uri=location.tracking_uri,
            registry_uri=location.registry_uri,
            progress=self.workshop.progress,
        )
        if result.verdict in _FINAL:
            self.memo.keep(self._inputs(version, prompts, dry_run), files_in(out), result.verdict)
        return Checked(result.verdict, out, result)

    def _inputs(self, version: Version, prompts: Sequence[Prompt], dry_run: bool) -> object:
        """The models' files are hashed afresh, and a verdict stands only while it is the version's latest."""
        connection, fetcher = self.workshop.connection, self.workshop.fetcher
        now = versions.resolve(connection, VersionRef(version.name, version.number))
        refs = (str(version), self.baseline, now.tags.get(tags.PARENT))
        models = [fetcher.fetch(ref).fingerprint.digest for ref in refs if ref]
        latest_check = None if dry_run else now.tags.get(tags.RUN_ID)
        return [str(version), models, self.policy.digest, data_digest(prompts), dry_run, latest_check]


def _written(prompts: Sequence[Prompt], folder: Path) -> Path:
    write_json_lines(path := folder / "prompts.jsonl", map(asdict, prompts))
    return path
