"""The registry's side of a check: fetching the models before it, and recording the verdict after."""

import re
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Self

from psalm_gate.errors import GateError, InputError
from psalm_gate.evidence.bundle import REPORT
from psalm_gate.evidence.folder import UNFINISHED
from psalm_gate.policy.waivers import Subject
from psalm_gate.progress import Progress
from psalm_gate.records import Checkpoint, Json, Role, Version
from psalm_gate.registry import checks, tags, versions
from psalm_gate.registry.connection import Connection
from psalm_gate.registry.fetching import Fetcher
from psalm_gate.registry.location import locate
from psalm_gate.registry.refs import AliasRef, parse_ref
from psalm_gate.registry.runs import Run, open_run
from psalm_gate.steps.brief import PARENT_SPARED, Brief


class Ledger:
    """Holds what has been learnt from the registry so far, so that a check that breaks down can still be recorded."""

    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._resources = ExitStack()
        self.location = locate(brief.policy.registry, brief.flags.tracking_uri, brief.flags.registry_uri)
        self.connection: Connection | None = None
        self.version: Version | None = None
        self.checkpoints: dict[Role, Checkpoint] = {}
        self.holder: int | None = None
        """Who held the policy's alias when the check began."""
        self.earlier: list[Json] = []
        self.run: Run | None = None
        self.notes: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *raised: Any) -> None:
        self._resources.__exit__(*raised)

    def fetch_checkpoints(self, progress: Progress) -> dict[Role, Checkpoint]:
        """Only reads from the registry."""
        brief = self._brief
        self.connection = Connection(self.location) if self.location else None
        fetcher = self._resources.enter_context(Fetcher(self.connection, brief.policy.base_model))
        self.version = fetcher.version(brief.ref)
        self._require_fixed_baseline()
        refs = self._refs()
        brief.require_rows_and_models(refs)
        for role, ref in refs.items():
            if role != "parent" or not brief.can_spare_parent:
                fetcher.version(ref)  # every alias is resolved now, before the first long download
        if self.connection and self.version and brief.policy.promote:
            self.holder = versions.alias_holder(self.connection, self.version.name, brief.policy.promote.alias)
        for role, ref in refs.items():
            progress.note(f"Fetching and hashing the {role}, {ref}")
            try:
                self.checkpoints[role] = fetcher.fetch(ref)
            except GateError as error:
                if role != "parent" or not brief.can_spare_parent:
                    raise
                self.notes.append(PARENT_SPARED.format(error))
        self.notes += [note for checkpoint in self.checkpoints.values() for note in checkpoint.notes]
        if fetcher.downloads and (reused := fetcher.downloads.reused):
            self.notes.append(f"Not downloaded again, as the server reports them unchanged: {', '.join(reused)}.")
        self.notes += [
            f"The {role} was asked as `{served.model}` at {served.base_url}. Its weights were not seen or hashed."
            for role, served in brief.served.items()
        ]
        if self.connection and "candidate" in self.checkpoints:
            self.earlier = checks.earlier_checks(self.connection, self.checkpoints["candidate"])
        return self.checkpoints

    @property
    def subject(self) -> Subject:
        name, number = (self.version.name, self.version.number) if self.version else (None, None)
        candidate = self.checkpoints.get("candidate")
        return Subject(self._brief.started.date(), name, number, candidate.fingerprint.digest if candidate else None)

    def open(self) -> None:
        """Start the check's run. This proves the right to write before any time is spent on generating."""
        if self.connection and self.run is None and not self._brief.dry_run:
            name = f"check {self.version or self._brief.ref}"
            self.run = self._resources.enter_context(open_run(self.connection, name, checks.EVENT))
            checks.announce(self.run, self.version, REPORT, UNFINISHED)

    def record(self, report: Json, files: Iterable[Path]) -> None:
        """Log the evidence, and only then tag the version."""
        if self.run:
            checks.log_check(self.run, report, files)
            if self.version:
                checks.tag_version(self.run, self.version, report["verdict"], self.checkpoints.get("candidate"))

    def _refs(self) -> dict[Role, str]:
        brief = self._brief
        parent = brief.flags.parent or (self.version.tags.get(tags.PARENT) if self.version else None)
        if parent and self.version and re.fullmatch(r"v?[0-9]+", parent):
            parent = f"{self.version.name}:{parent}"
        named: dict[Role, str | None] = {"candidate": brief.ref, "baseline": brief.policy.baseline, "parent": parent}
        return {
            role: ref for role, ref in named.items() if ref and brief.prompts_for(role) and role not in brief.served
        }

    def _require_fixed_baseline(self) -> None:
        policy = self._brief.policy
        if not (policy.baseline and policy.promote and self.version):
            return
        if parse_ref(policy.baseline) == AliasRef(self.version.name, policy.promote.alias):
            raise InputError(
                f"The baseline `{policy.baseline}` is the alias being promoted, so similarity could creep up with each "
                f"release. Name a fixed version that never trained on the forget works, such as {self.version.name}:v1."
            )
