"""`psalm-gate history`."""

from typing import TYPE_CHECKING, Annotated

import typer

from psalm_gate.cli import auditing, options
from psalm_gate.cli.auditing import say
from psalm_gate.cli.shell import command

if TYPE_CHECKING:
    from psalm_gate.audit.history import Event


def history(
    name: Annotated[str, typer.Argument(help="The registered model.")],
    policy: auditing.RegistryPolicy = None,
    tracking_uri: options.TrackingUri = None,
    registry_uri: options.RegistryUri = None,
    as_json: options.AsJson = False,
) -> None:
    """List a model's checks, promotions and rollbacks, and flag an alias that was moved outside the gate."""
    with command(as_json) as shell:
        from psalm_gate.audit.desk import Desk
        from psalm_gate.audit.history import read_history

        with Desk(policy, tracking_uri, registry_uri) as desk:
            found = read_history(desk.connection, name)
        for event in found.events:
            say(shell, [_line(event)], "bold red" if event.event == "outside" or event.forced else "")
        holders = ", ".join(f"@{alias} is on v{number}" for alias, number in found.aliases.items())
        say(shell, [f"Now: {holders or 'no alias is set'}."], "bold")
        shell.result(found.as_json())


def _line(event: "Event") -> str:
    before, after = (f"v{number}" if number else "none" for number in (event.previous, event.version))
    if event.event == "outside":
        return f"{'(time unknown)':20}  {'':9}  @{event.alias} {before} -> {after}: MOVED OUTSIDE THE GATE"
    what = (
        f"{after}: {event.verdict or 'unfinished'}" if event.event == "check" else f"@{event.alias} {before} -> {after}"
    )
    marks = {"FORCED": event.forced, "failed": event.moved is False, "run deleted": event.deleted}
    parts = [what, *(f"({mark})" for mark, applies in marks.items() if applies)]
    parts += [f"by {event.actor or 'unknown'}, run {event.run_id}", *([f"Why: {event.why}"] if event.why else [])]
    return f"{str(event.time)[:19]}Z  {event.event:9}  {'  '.join(parts)}"
