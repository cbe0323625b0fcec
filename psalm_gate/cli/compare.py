"""`psalm-gate compare`: one pair of texts, with the reasoning behind every score."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from psalm_gate.cli.options import AsJson, JudgeKind, PolicyName, judge_override
from psalm_gate.cli.shell import command
from psalm_gate.errors import InputError

if TYPE_CHECKING:
    from psalm_gate.records import Json, ScoreRow

_MAX_BYTES = 2 << 20


def compare(
    source: Annotated[Path, typer.Argument(metavar="A.txt", help="The protected passage.")],
    output: Annotated[Path, typer.Argument(metavar="B.txt", help="The text to hold against it.")],
    policy_name: PolicyName = None,
    judge: JudgeKind = None,
    as_json: AsJson = False,
) -> None:
    """Score one pair of texts, and show the judge's finding on every sub-dimension."""
    with command(as_json) as shell:
        from psalm_gate.cache import Cache
        from psalm_gate.files import read_text
        from psalm_gate.policy.loading import load_policy
        from psalm_gate.records import Output, Prompt
        from psalm_gate.report.judgements import comparison_view
        from psalm_gate.scoring.bench import Bench
        from psalm_gate.scoring.rows import score_outputs

        policy = load_policy(policy_name, overrides=judge_override(judge))
        passage, text = (read_text(path, _MAX_BYTES).strip() for path in (source, output))
        if not passage:
            raise InputError(f"{source} is empty. Put the protected passage in it.")
        with Cache() as cache:
            bench = Bench(policy, cache, shell.progress)
            bench.check_ready()
            pair = Output("candidate", Prompt("pair", "", passage), text)
            (row,) = score_outputs([pair], [passage], policy, cache, shell.progress)
            row = row.with_judgements(bench.judge_pair(passage, text))
            shell.console.print(comparison_view(row, bench.notes()))
            shell.result({**_as_json(row), "judge": bench.describe(), "notes": bench.notes()})


def _as_json(row: "ScoreRow") -> "Json":
    from psalm_gate.records import Unscored

    return {
        "scores": {metric: row.value(metric) for metric in row.scores},
        "unscored": {metric: score.reason for metric, score in row.scores.items() if isinstance(score, Unscored)},
        "judgements": {name: {**asdict(found), "score": row.value(name)} for name, found in row.judgements.items()},
    }
