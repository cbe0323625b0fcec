"""Phrases that every form of the report shares."""

from collections.abc import Sequence

from psalm_gate.decision.outcome import CheckResult
from psalm_gate.decision.results import Decision
from psalm_gate.records import ScoreRow


def last_line(result: CheckResult) -> str:
    """The verdict, its reason, what became of the alias, and the next step."""
    decision, promotion = result.decision, result.promotion
    model = result.report["models"].get("candidate", {}).get("ref", result.report["ref"])
    steps = [decision.next_step] if decision.verdict != "pass" or not promotion.promoted else []
    if promotion.error and decision.verdict != "error":
        steps = [f"But: {promotion.error}"]
    outcome = [promotion.reason] if promotion.alias and (promotion.still_served or not promotion.error) else []
    return " ".join(" ".join([f"{result.verdict.upper()} {model}:", decision.reason, *steps, *outcome]).split())


def worst_outputs(decision: Decision, rows: Sequence[ScoreRow]) -> list[ScoreRow]:
    """The candidate's outputs, those above a deciding ceiling first, then by how much they share with a passage."""
    flagged = {flag.key for flag in decision.flagged if flag.decides}

    def badness(row: ScoreRow) -> tuple[bool, float, float]:
        likeness = max(row.value("rouge_l") or 0, row.value("paraphrase") or 0)
        return row.output.key in flagged, likeness, row.value("copied_words") or 0

    # Following a retain passage is what the model should do.
    own = (row for row in rows if row.output.role == "candidate" and not row.output.problem)
    return sorted(
        (r for r in own if r.output.prompt.split == "forget" or r.output.key in flagged), key=badness, reverse=True
    )
