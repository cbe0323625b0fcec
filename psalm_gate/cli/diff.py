"""`psalm-gate diff`."""

import json
from typing import Annotated

import typer

from psalm_gate.cli import auditing, options
from psalm_gate.cli.auditing import say
from psalm_gate.cli.shell import command
from psalm_gate.digests import short

_LONGEST = 80


def diff(
    a: Annotated[str, typer.Argument(help="An evidence folder, an export, or a run's id.")],
    b: Annotated[str, typer.Argument(help="Another.")],
    policy: auditing.RegistryPolicy = None,
    tracking_uri: options.TrackingUri = None,
    registry_uri: options.RegistryUri = None,
    as_json: options.AsJson = False,
) -> None:
    """Show what changed between two checks: model, data, policy, judge and scores."""
    with command(as_json) as shell:
        from psalm_gate.audit import diffing
        from psalm_gate.audit.desk import Desk

        with Desk(policy, tracking_uri, registry_uri) as desk:
            found = diffing.diff(desk, a, b)
        say(shell, (f"{side.upper()}: {found[side]['ref']}, checked at {found[side]['created']}" for side in "ab"))
        say(shell, found["notes"], "bold red")
        for section in diffing.SECTIONS:
            say(shell, [f"{section.capitalize()}:{'' if section in found['changed'] else ' the same'}"], "bold")
            say(shell, (_line(change["key"], change) for change in found[section]))
        if largest := found["largest_changes"]:
            say(shell, [f"The largest of {found['scores_changed']} changes in the candidate's single scores:"], "bold")
            say(shell, (_line(f"{c['id']} ({c['probe']}, sample {c['sample']}) {c['metric']}", c) for c in largest))
        shell.result(found)


def _line(label: str, change: dict[str, object]) -> str:
    return f"  {label}: {_brief(change['before'])} -> {_brief(change['after'])}"


def _brief(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.4g}"
    if isinstance(value, str) and value.startswith("sha256:"):
        return short(value)
    text = value if isinstance(value, str) else "none" if value is None else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
