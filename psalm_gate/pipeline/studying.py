"""The study over a recipe's checks."""

from collections.abc import Sequence
from pathlib import Path

from psalm_gate.digests import digest_of_file
from psalm_gate.evidence.bundle import SCORES
from psalm_gate.pipeline.memo import Memo, files_in
from psalm_gate.pipeline.stages import Step
from psalm_gate.progress import Progress


def study(steps: Sequence[Step], out: Path, memo: Memo, progress: Progress) -> Path:
    """The study's page. Every check of one language holds the same rows of the baseline, so the first gives them."""
    checked = [(step, step.checked.out / SCORES) for step in steps if step.checked]
    baselines = {step.language: scores for step, scores in reversed(checked)}
    files = [("baseline", scores) for scores in reversed(baselines.values())]
    files += [(f"{step.stage}:candidate", scores) for step, scores in checked]
    inputs = [(label, digest_of_file(scores)) for label, scores in files]
    if (page := memo.recall(inputs, files_in(out))) is None:
        from psalm_gate.study.run import run_study

        made = run_study(files, out, progress)
        for warning in made.warnings:
            progress.note(f"Warning: {warning}")
        memo.keep(inputs, files_in(out), page := str(made.page))
    return Path(page)
