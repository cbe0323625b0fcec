"""Finding the presets and recipes that ship with the package."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).parent


def shipped(folder: Literal["policies", "pipelines"]) -> Path:
    """A wheel holds these folders inside the package; a checkout holds them beside it."""
    in_wheel = _PACKAGE / "shipped" / folder
    return in_wheel if in_wheel.is_dir() else _PACKAGE.parent / folder
