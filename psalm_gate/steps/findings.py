"""What examining a model produced."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Self

from psalm_gate.decision.results import Decision
from psalm_gate.errors import explain
from psalm_gate.records import Json, ScoreRow


@dataclass(frozen=True)
class Findings:
    decision: Decision
    rows: Sequence[ScoreRow] = ()
    generation: Json = field(default_factory=dict)
    judge: Json = field(default_factory=dict)
    validation: Json = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    library: Json | None = None

    @classmethod
    def of_fault(cls, error: Exception) -> Self:
        return cls(Decision("error", explain(error), "Fix that, and run the check again."))
