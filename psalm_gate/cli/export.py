"""`psalm-gate export`."""

from pathlib import Path
from typing import Annotated

import typer

from psalm_gate.cli import auditing, options
from psalm_gate.cli.auditing import EXIT_REFUSED, say
from psalm_gate.cli.shell import command


def export(
    run: Annotated[str, typer.Argument(help="The id of a check's MLflow run.")],
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Default: evidence-RUN.zip.")] = None,
    policy: auditing.RegistryPolicy = None,
    tracking_uri: options.TrackingUri = None,
    registry_uri: options.RegistryUri = None,
    as_json: options.AsJson = False,
) -> None:
    """Write a run's evidence and its model's history as one zip archive. Exits 1 if the evidence has changed."""
    with command(as_json) as shell:
        from psalm_gate.audit import exporting
        from psalm_gate.audit.desk import Desk

        with Desk(policy, tracking_uri, registry_uri) as desk:
            result = exporting.export(desk, run, out)
        say(
            shell,
            [*result["notes"], f"Wrote {result['out']}. To check it: psalm-gate verify {result['out']} --key FILE"],
        )
        say(shell, (f"It is not intact: {problem}" for problem in result["problems"]), "bold red")
        shell.result(result)
        raise typer.Exit(0 if result["intact"] else EXIT_REFUSED)
