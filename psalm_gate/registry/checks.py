"""Checks as the registry keeps them: a run with the evidence, and tags on the version."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from psalm_gate.records import Checkpoint, Json, Verdict, Version
from psalm_gate.registry import tags
from psalm_gate.registry.connection import Connection
from psalm_gate.registry.runs import Run
from psalm_gate.registry.versions import set_tags

EVENT = "check"


def announce(run: Run, version: Version | None) -> None:
    """Write once to the artifact store and once to the version, to find out early if either is refused."""
    with run.connection.attempt("store files"):
        run.connection.client.log_text(
            run.id, '{"verdict": "error", "reason": "The check did not finish."}', "report.json"
        )
    if version:
        run.log(run_tags={tags.MODEL: version.name, tags.VERSION: str(version.number)})
        set_tags(run.connection, version, {tags.STARTED: run.id})


def log_check(run: Run, report: Json, files: Iterable[Path]) -> None:
    for path in files:
        run.log_file(path)
    candidate = report["models"].get("candidate", {})
    identity = {tags.DIGEST: candidate.get("digest"), tags.WEIGHTS: candidate.get("weights")}
    run.log(run_tags={**{key: value for key, value in identity.items() if value}, tags.VERDICT: report["verdict"]})


def tag_version(run: Run, version: Version, verdict: Verdict, checkpoint: Checkpoint | None) -> None:
    """Tags are set one by one. A pass goes last and a refusal first, so no half-written set reads as a new pass."""
    values = {tags.FORMAT: tags.CURRENT_FORMAT, tags.RUN_ID: run.id}
    if checkpoint:
        values[tags.DIGEST] = checkpoint.fingerprint.digest
        if checkpoint.fingerprint.base and verdict != "error":  # an error may come from the wrong base
            values[tags.BASE_DIGEST] = checkpoint.fingerprint.base
    outcome = {tags.VERDICT: verdict}
    set_tags(run.connection, version, {**values, **outcome} if verdict == "pass" else {**outcome, **values})


def earlier_checks(connection: Connection, checkpoint: Checkpoint) -> list[Json]:
    """The logged verdicts on these weights, under any name or number, oldest first."""
    client = connection.client
    with connection.attempt("list earlier checks"):
        own = client.get_experiment_by_name(connection.location.experiment)
        experiments = {own.experiment_id} if own else set()
        # The version's last check may have used another experiment.
        if checkpoint.version and (last := checkpoint.version.tags.get(tags.RUN_ID)):
            with suppress(Exception):
                experiments.add(client.get_run(last).info.experiment_id)
        wanted = f"tags.{tags.WEIGHTS} = '{checkpoint.fingerprint.weights}' and tags.{tags.EVENT} = '{EVENT}'"
        runs = client.search_runs(sorted(experiments), wanted, order_by=["start_time ASC"]) if experiments else []
    return [
        {
            "run_id": run.info.run_id,
            "created": datetime.fromtimestamp(run.info.start_time / 1000, UTC).isoformat(timespec="seconds"),
            "verdict": run.data.tags[tags.VERDICT],
        }
        for run in runs
    ]
