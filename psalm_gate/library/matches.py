"""What a search finds."""

from dataclasses import dataclass
from typing import Literal

from psalm_gate.library.catalogue import Work
from psalm_gate.records import Json


@dataclass(frozen=True)
class Match:
    """A passage of a work, and the part of the scanned text that takes from it. Offsets count characters."""

    kind: Literal["verbatim", "retelling"]
    work: Work
    start: int
    end: int
    output_start: int
    output_end: int
    words: int | None = None
    """Of a verbatim run: how many count as copied."""
    score: float | None = None
    """Of a retelling: how sure the search is, in its own measure."""

    def as_json(self) -> Json:
        fields = {name: value for name, value in vars(self).items() if name != "work"}
        return {**self.work.as_json(), **fields}
