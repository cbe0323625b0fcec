"""Downloading a model from the Hugging Face Hub: its safetensors and settings, never pickles or code."""

import re
from pathlib import Path

from psalm_gate.errors import CheckpointError

_WEIGHTS = ["model*.safetensors", "adapter_model.safetensors"]
_SETTINGS = ["*.json", "*.txt", "*.model", "*.jinja", "*.tiktoken"]


def download(repository: str, revision: str | None, *, weights: bool = True) -> Path:
    """The snapshot's folder, whose name is the commit."""
    from huggingface_hub import snapshot_download
    from huggingface_hub.utils import disable_progress_bars  # type: ignore[attr-defined]

    disable_progress_bars()
    wanted = _WEIGHTS + _SETTINGS if weights else _SETTINGS
    try:
        return Path(snapshot_download(repository, revision=revision, allow_patterns=wanted, ignore_patterns=["*/*"]))
    except Exception as error:  # the client raises its HTTP library's errors as well as its own
        reason = str(error).strip().splitlines()[0] if str(error).strip() else type(error).__name__
        raise CheckpointError(
            f"`{repository}` could not be downloaded from the Hugging Face Hub: {reason} "
            "Check the name and the revision, and set HF_TOKEN for a gated or private model."
        ) from error


def looks_like_repository(name: str) -> bool:
    return re.fullmatch(r"\w[\w.-]*(/\w[\w.-]*)?", name) is not None
