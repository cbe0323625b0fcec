"""Checks as the registry keeps them: a run with the evidence, and tags on the version."""

from collections.abc import Iterable
from pathlib import Path

from psalm_gate.records import Checkpoint, Json, Verdict, Version
from psalm_gate.registry import tags
from psalm_gate.registry.connection import Connection
from psalm_gate.registry.logbook import Entry, find_entries
from psalm_gate.registry.runs import Run
from psalm_gate.registry.versions import set_tags

EVENT = "check"


def announce(run: Run, version: Version | None, name: str, placeholder: Json) -> None:
    """Write once to the artifact store and once to the version, to find out early if either is refused."""
    with run.connection.attempt("store files"):
        run.connection.client.log_dict(run.id, placeholder, name)
    run.link(EVENT, version)
    if version:
        set_tags(run.connection, version, {tags.STARTED: run.id})


def log_check(run: Run, report: Json, files: Iterable[Path]) -> None:
    """The weights are named first: a refusal whose upload breaks off must still outrank an earlier pass."""
    candidate = report["models"].get("candidate", {})
    identity = {tags.DIGEST: candidate.get("digest"), tags.WEIGHTS: candidate.get("weights")}
    run.record({**identity, tags.ACTOR: report["provenance"]["actor"]})
    for path in files:
        run.log_file(path)
    run.record({tags.VERDICT: report["verdict"]})


def tag_version(run: Run, version: Version, verdict: Verdict, checkpoint: Checkpoint | None) -> None:
    """Tags are set one by one. A pass goes last and a refusal first, so no half-written set reads as a new pass."""
    values = {tags.FORMAT: tags.CURRENT_FORMAT, tags.RUN_ID: run.id}
    if checkpoint:
        values[tags.DIGEST] = checkpoint.fingerprint.digest
        if checkpoint.fingerprint.base and verdict != "error":  # an error may come from the wrong base
            values[tags.BASE_DIGEST] = checkpoint.fingerprint.base
    outcome = {tags.VERDICT: verdict}
    set_tags(run.connection, version, {**values, **outcome} if verdict == "pass" else {**outcome, **values})


def checks_of(connection: Connection, weights: str) -> list[Entry]:
    """The checks of these weights, under any name or number, oldest first."""
    return [entry for entry in find_entries(connection, tags.WEIGHTS, weights) if entry.fact(tags.EVENT) == EVENT]


def served_refusals(connection: Connection, version: Version) -> list[Entry]:
    """The checks that refused this version through a server. They name no weights, and still count against it."""
    return [
        entry
        for entry in find_entries(connection, tags.MODEL, version.name)
        if entry.is_about(version)
        and entry.fact(tags.WEIGHTS) is None
        and entry.fact(tags.VERDICT) in ("block", "inconclusive")
    ]


def earlier_checks(connection: Connection, checkpoint: Checkpoint) -> list[Json]:
    return [
        {
            "run_id": entry.id,
            "created": entry.started.isoformat(timespec="seconds"),
            "verdict": entry.fact(tags.VERDICT) or "error",
        }
        for entry in checks_of(connection, checkpoint.fingerprint.weights)
    ]
