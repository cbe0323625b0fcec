"""`psalm-gate demo`: the recipe `demo`, with a registry of its own."""

from pathlib import Path
from typing import Annotated

import typer

from psalm_gate.cli.options import AsJson
from psalm_gate.cli.pipeline import Overrides, run_and_show
from psalm_gate.cli.shell import command

_WELCOME = """\
The demo registers a small model (v1), fine-tunes it on five invented books (v2), unlearns three of them (v3), and
fine-tunes it afresh on the other two alone (v4). v2, v3 and v4 go through the gate, with v1 as their baseline.
A first run downloads 750 MB and takes about 10 minutes on two CPU cores. If you stop it, the next run goes on from
there; once it has finished, a run takes under a minute."""


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="For its registry and evidence.")] = Path("psalm-gate-demo"),
    overrides: Overrides = None,
    as_json: AsJson = False,
) -> None:
    """Train, register and gate real checkpoints, with no key and no server."""
    with command(as_json) as shell:
        from psalm_gate.registry.location import DEFAULT_DATABASE, Location

        shell.progress.note(_WELCOME)
        own = Location.of_database(out / DEFAULT_DATABASE)
        outcome = run_and_show(shell, "demo", overrides, out, own.tracking_uri, own.registry_uri)
        if outcome.verdict:
            shell.exit_with(outcome.verdict)
        shell.progress.note(f"To browse it: mlflow ui --backend-store-uri {own.tracking_uri}")
