"""The policy's `library` section."""

from pathlib import Path
from typing import Any

from pydantic import Field, model_validator

from psalm_gate.policy.base import Names, Settings

SHORTEST_RUN = 8
"""An index cannot see a shared run of fewer words."""

FINDING_WORDS = 16
"""The shortest run that `scan` and `compare` report. Unrelated books share shorter ones by chance."""

COMMON_IN = 3


class LibrarySettings(Settings):
    index: Path
    """The folder that `index build` wrote."""
    allow: Names = ()
    """Works in the index that the model may reproduce, by title or file."""
    common_in: int = Field(default=COMMON_IN, ge=2, le=32)
    """A phrase that this many unrelated works share is no finding."""

    @model_validator(mode="before")
    @classmethod
    def _path_alone(cls, data: Any) -> Any:
        return {"index": data} if isinstance(data, str | Path) else data
