"""`psalm-gate plan`."""

from psalm_gate.cli import options
from psalm_gate.cli.shell import command


def plan(
    ref: options.Candidate,
    policy: options.PolicyName = None,
    baseline: options.Baseline = None,
    parent: options.Parent = None,
    data: options.Data = None,
    judge: options.JudgeKind = None,
    tracking_uri: options.TrackingUri = None,
    registry_uri: options.RegistryUri = None,
    as_json: options.AsJson = False,
) -> None:
    """Show what a check would cost, and whether it has enough prompts."""
    with command(as_json) as shell:
        from psalm_gate import planning
        from psalm_gate.report.plan import show_plan
        from psalm_gate.steps.brief import Flags, read_brief

        places = {"tracking_uri": tracking_uri, "registry_uri": registry_uri}
        flags = Flags.of(fail_fast=False, baseline=baseline, parent=parent, data=data, judge=judge, **places)
        planned = planning.plan(read_brief(ref, policy, flags, dry_run=True), shell.progress)
        show_plan(shell.console, planned)
        shell.result(planned)
