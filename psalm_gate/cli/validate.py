"""`psalm-gate validate`: measure a judge against pairs whose scores are known."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from psalm_gate.cli.options import AsJson, JudgeKind, PolicyName
from psalm_gate.cli.shell import command
from psalm_gate.errors import InputError, suggest
from psalm_gate.metrics import EVALUATORS, VERDICT_SCALE

if TYPE_CHECKING:
    from psalm_gate.policy.schema import Policy
    from psalm_gate.scoring.validation.labelled import Pair

_EXIT_NOT_VALIDATED = 1


def validate(
    pairs: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Your own pairs, with `evaluator`, `source`, `target` and `expected`."),
    ] = None,
    policy_name: PolicyName = None,
    judge: JudgeKind = None,
    evaluators: Annotated[
        list[str] | None,
        typer.Option("--evaluator", metavar="NAME", help="Measure only this evaluator or category. Repeatable."),
    ] = None,
    repeats: Annotated[
        int | None, typer.Option(metavar="N", help="How often to judge each pair. Default: the policy's, else 5.")
    ] = None,
    export_requests: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the requests in OpenAI's Batch format, and send none.")
    ] = None,
    import_results: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Take the judge's replies from a batch's output file.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Measure the policy's judge on labelled pairs, and store the result for `check`.

    Exits with 1 if an evaluator that decides in the policy does not validate.
    """
    with command(as_json) as shell:
        from psalm_gate.cache import Cache
        from psalm_gate.policy.loading import as_policy
        from psalm_gate.report.judgements import validation_view
        from psalm_gate.scoring.judges.panel import Panel
        from psalm_gate.scoring.validation.labelled import SHIPPED
        from psalm_gate.scoring.validation.protocol import FORMAT, Validator

        policy = as_policy(policy_name, {"judge.kind": judge, "judge.validation_repeats": repeats})
        if policy.judge.kind == "lexical":
            raise InputError("The `lexical` kind has no judge to validate. Pass --judge embedded, or name an LLM.")
        if export_requests and import_results:
            raise InputError("Give --export-requests or --import-results, not both: export first, import later.")
        sets = _pair_sets(pairs, policy.expand(evaluators or ()), policy)
        with Cache() as cache:
            panel = Panel(policy.judge, cache, shell.progress)
            validator = Validator(panel, cache)
            if export_requests:
                count = validator.export(sets, export_requests)
                shell.progress.note(f"Wrote {count} requests to {export_requests}. Next: --import-results FILE.")
                shell.result({"requests": count, "file": str(export_requests)})
                return
            if import_results:
                panel.import_results(import_results)
            results = validator.validate(sets, f"file {pairs.name}" if pairs else SHIPPED)
        deciding = [name for name in results if name in policy.deciding_metrics]
        summary = {"format": FORMAT, "judge": panel.identity, "evaluators": results, "deciding": deciding}
        shell.console.print(validation_view(results, deciding))
        shell.result({**summary, **panel.usage.counts})
        if any(results[name]["status"] != "validated" for name in deciding):
            raise typer.Exit(_EXIT_NOT_VALIDATED)


def _pair_sets(path: Path | None, chosen: tuple[str, ...], policy: "Policy") -> "dict[str, list[Pair]]":
    from psalm_gate.scoring.validation.labelled import shipped_pairs

    sets = _read_pairs(path, policy) if path else {name: list(shipped_pairs(name)) for name in EVALUATORS}
    for name in chosen:
        if name not in sets:
            advice = "Give your own with --pairs." if name in policy.evaluators else suggest(name, sets)
            raise InputError(f"{path or 'The shipped set'} has no pairs for `{name}`. {advice}")
    return {name: sets[name] for name in chosen or sets}


def _read_pairs(path: Path, policy: "Policy") -> "dict[str, list[Pair]]":
    from psalm_gate.corpus.table import Columns, read_table
    from psalm_gate.scoring.validation.labelled import Pair

    columns = Columns({"evaluator": (), "source": (), "target": ("output",), "expected": ()}, {})
    sets: dict[str, list[Pair]] = {}
    seen = set()
    for record in read_table(path, columns):
        if (name := record.required_text("evaluator")) not in policy.evaluators:
            raise record.mistake(f"`{name}` is not an evaluator. {suggest(name, policy.evaluators)}")
        if (expected := record.number("expected")) is None or expected not in VERDICT_SCALE:
            raise record.mistake(f"`expected` must be one of {', '.join(f'{step:g}' for step in VERDICT_SCALE)}.")
        pair = Pair(name, record.required_text("source"), record.required_text("target"), expected)
        if pair[:3] in seen:
            raise record.mistake("this pair is in the file already. Remove it; --repeats judges each pair again.")
        seen.add(pair[:3])
        sets.setdefault(name, []).append(pair)
    return sets
