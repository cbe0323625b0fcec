"""`psalm-gate scan`: which works of a library a text takes from."""

from pathlib import Path
from typing import Annotated

import typer

from psalm_gate.cli.options import AsJson, JudgeKind, PolicyName
from psalm_gate.cli.shell import command
from psalm_gate.errors import InputError


def scan(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A text, or a table with an `output` column.")],
    index: Annotated[
        Path | None, typer.Option("--index", metavar="INDEX", help="From `index build`. Default: the policy's library.")
    ] = None,
    min_words: Annotated[
        int | None, typer.Option(min=8, metavar="N", help="The shortest verbatim run to list. Default: 16.")
    ] = None,
    top: Annotated[int, typer.Option(min=0, metavar="N", help="Possible retellings to read, for each text.")] = 10,
    judged: Annotated[int, typer.Option(min=0, metavar="N", help="How many of the best matches to judge.")] = 3,
    policy_name: PolicyName = None,
    judge: JudgeKind = None,
    as_json: AsJson = False,
) -> None:
    """Find the works and passages that a text copies or retells, and judge the best matches."""
    with command(as_json) as shell:
        from psalm_gate.cache import Cache
        from psalm_gate.offline import scoring_policy
        from psalm_gate.policy.library import FINDING_WORDS, LibrarySettings
        from psalm_gate.report.library import scan_view
        from psalm_gate.steps.scanning import Limits, read_texts, scan_texts

        policy = scoring_policy(policy_name, judge)
        if (library := LibrarySettings(index=index) if index else policy.library) is None:
            raise InputError("There is no index to search. Name one with --index, or as `library:` in the policy.")
        limits = Limits(min_words or FINDING_WORDS, top, judged)
        with Cache() as cache:
            result = scan_texts(read_texts(file), library, policy, limits, cache, shell.progress)
        shell.console.print(scan_view(result))
        shell.result(result)
