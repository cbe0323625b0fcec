"""Who is running the gate, and from where, as the environment tells it."""

import getpass
import os
import subprocess
from datetime import UTC, datetime

from psalm_gate.evidence.keys import signing_key
from psalm_gate.records import Json
from psalm_gate.text import without_credentials


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def provenance() -> Json:
    signer = signing_key()
    return {
        "actor": actor(),
        "commit": _first_set("GITHUB_SHA", "CI_COMMIT_SHA") or _checked_out_commit(),
        "workflow_run": _workflow_run(),
        "key_id": signer.public_key.keyid if signer else None,
    }


def actor() -> str:
    # Not MLflow's user name: some hosts take a token there.
    if named := _first_set("PSALM_GATE_ACTOR", "GITHUB_TRIGGERING_ACTOR", "GITHUB_ACTOR", "GITLAB_USER_LOGIN"):
        return named
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # a container's user need not have a name
        return "unknown"


def _first_set(*names: str) -> str | None:
    return next(filter(None, map(os.environ.get, names)), None)


def _workflow_run() -> str | None:
    if run := os.environ.get("GITHUB_RUN_ID"):
        server, repository = _first_set("GITHUB_SERVER_URL") or "https://github.com", _first_set("GITHUB_REPOSITORY")
        return without_credentials(f"{server}/{repository}/actions/runs/{run}") if repository else run
    address = _first_set("CI_JOB_URL", "BUILD_URL")
    return address and without_credentials(address)


def _checked_out_commit() -> str | None:
    try:
        found = subprocess.run(["git", "rev-parse", "HEAD"], capture_output=True, text=True, timeout=10, check=True)
    except (OSError, subprocess.SubprocessError):
        return None
    return found.stdout.strip()
