"""The evidence files."""

from dataclasses import asdict
from pathlib import Path

from psalm_gate.files import write_json, write_json_lines, write_text
from psalm_gate.policy.document import to_yaml
from psalm_gate.records import Evidence, Promotion

FORMAT = 1

REPORT = "report.json"
SCORES = "scores.jsonl"
TRACES = "traces.jsonl"
VALIDATION = "validation.json"
POLICY = "policy.yaml"
PROMOTION = "promotion.json"
FILES = (REPORT, SCORES, TRACES, VALIDATION, POLICY, PROMOTION)


def write_evidence(folder: Path, evidence: Evidence) -> list[Path]:
    """Returns the files in the order written. The report is last, so that a verdict never stands without its basis."""
    write_json_lines(folder / SCORES, evidence.scores)
    write_json_lines(folder / TRACES, evidence.traces)
    write_json(folder / VALIDATION, evidence.validation)
    write_text(folder / POLICY, to_yaml(evidence.policy))
    write_json(folder / REPORT, evidence.report)
    return [folder / name for name in (SCORES, TRACES, VALIDATION, POLICY, REPORT)]


def write_promotion(folder: Path, promotion: Promotion) -> Path:
    write_json(folder / PROMOTION, {"format": FORMAT, **asdict(promotion)})
    return folder / PROMOTION
