"""What a check would take, and whether it has enough prompts. Nothing is generated, judged or logged."""

from collections.abc import Sequence
from dataclasses import asdict
from itertools import chain

from psalm_gate.cache import Cache
from psalm_gate.decision.power import chance_of_passing
from psalm_gate.generation.local import LocalModel
from psalm_gate.models.footprint import disk_bytes, memory_bytes
from psalm_gate.progress import Progress
from psalm_gate.records import SPLITS, Checkpoint, Json, Output, Role, ScoreRow
from psalm_gate.scoring.bench import Bench
from psalm_gate.steps.brief import Brief
from psalm_gate.steps.cast import Cast
from psalm_gate.steps.ledger import Ledger


def plan(brief: Brief, progress: Progress) -> Json:
    policy = brief.policy
    with Cache() as cache, Ledger(brief) as ledger:
        bench = Bench(policy, cache, progress)
        bench.check_ready()
        checkpoints = ledger.fetch_checkpoints(progress)
        cast = Cast(brief, checkpoints, cache, progress)
        outputs, models = {}, {}
        for role in cast.models:
            outputs[role], models[role] = _plan_model(role, brief, cast, checkpoints.get(role))
        judges = bench.forecast([ScoreRow(output, {}) for output in chain(*outputs.values())])
    chance, trials = chance_of_passing(outputs, policy)
    costs = [judge.cost for judge in judges]
    cost = None if None in costs else sum(filter(None, costs))
    return {
        "ref": brief.ref,
        "prompts": {split: len(brief.distinct_prompts(split)) for split in SPLITS},
        "models": models,
        "disk_bytes": sum(model["disk_bytes"] for model in models.values()),
        "memory_bytes": max(model["memory_bytes"] for model in models.values()),
        "judges": [asdict(judge) for judge in judges],
        "calls": sum(judge.calls for judge in judges),
        "cost": cost,
        "budget": policy.judge.budget,
        "hosts": list(dict.fromkeys([*(j.server for j in judges), *(s.base_url for s in brief.served.values())])),
        "pass_chance": chance,
        "simulated_checks": trials,
    }


def _plan_model(role: Role, brief: Brief, cast: Cast, checkpoint: Checkpoint | None) -> tuple[Sequence[Output], Json]:
    """The outputs that are cached, with stand-ins for the rest, and what producing those would take."""
    model, requests, settings = cast.models[role], cast.requests(role), brief.policy.generation
    stored, disk, memory = {}, 0, 0
    if isinstance(model, LocalModel) and checkpoint:
        stored = model.stored(role, requests)
        tokens = min(settings.batch_size, len(requests)) * settings.max_new_tokens
        disk, memory = disk_bytes(checkpoint), memory_bytes(checkpoint, model.placement.dtype, tokens)
    # A stand-in is as long as its passage, and unlike every other, so that it counts as a pair still to be judged.
    outputs = [stored.get(r) or r.output(role, f"{role} {n} {r.ask.expected}") for n, r in enumerate(requests)]
    unfit = sum(bool(output.problem) for output in outputs)
    return outputs, {
        "ref": checkpoint.ref if checkpoint else brief.served[role].model,
        "outputs": len(requests),
        "cached": len(stored) - unfit,
        "do_not_fit": unfit,
        "most_new_tokens": (len(requests) - len(stored)) * settings.max_new_tokens,
        "disk_bytes": disk,
        "memory_bytes": memory,
    }
