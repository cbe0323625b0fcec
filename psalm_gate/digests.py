"""SHA-256 digests, written as `sha256:<hex>`."""

import hashlib
import json
from pathlib import Path


def digest_of(value: object) -> str:
    """The digest of a JSON value, whatever the order of its keys."""
    canonical = json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)
    return "sha256:" + hashlib.sha256(canonical.encode()).hexdigest()


def digest_of_file(path: Path) -> str:
    with path.open("rb") as file:
        return "sha256:" + hashlib.file_digest(file, "sha256").hexdigest()


def short(digest: str) -> str:
    """Enough of a digest to name a thing by."""
    return digest.removeprefix("sha256:")[:12]
