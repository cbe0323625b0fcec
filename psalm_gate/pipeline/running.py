"""A recipe, top to bottom."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from psalm_gate.cache import Cache
from psalm_gate.corpus.prompts import read_prompts
from psalm_gate.errors import InputError
from psalm_gate.pipeline.memo import Memo
from psalm_gate.pipeline.recipe import Recipe
from psalm_gate.pipeline.stages import Step, run_stages
from psalm_gate.pipeline.workshop import Workshop, connect, name_after
from psalm_gate.policy.schema import Policy
from psalm_gate.progress import SILENT, Progress
from psalm_gate.records import Json, Verdict
from psalm_gate.registry import versions
from psalm_gate.registry.fetching import Fetcher


@dataclass(frozen=True)
class Outcome:
    steps: list[Step]
    aliases: dict[str, str]
    """From `model@alias` to the version that holds it now."""
    out: Path

    @property
    def verdict(self) -> Verdict | None:
        """Of the last step."""
        checked = self.steps[-1].checked
        return checked and checked.verdict

    def as_json(self) -> Json:
        steps = [step.as_json() for step in self.steps]
        return {"verdict": self.verdict, "steps": steps, "aliases": self.aliases, "out": str(self.out)}


def run_recipe(
    recipe: Recipe,
    policy: Policy,
    out: Path,
    *,
    tracking_uri: str | None = None,
    registry_uri: str | None = None,
    progress: Progress = SILENT,
    on_step: Callable[[Step], None] = lambda _step: None,
) -> Outcome:
    if not (data := recipe.data or policy.data):
        raise InputError("The recipe has no prompts. Set `data` to a prompt set.")
    prompts, name, steps = read_prompts(data), recipe.model or name_after(recipe.base), []
    with Cache(out) as cache:
        connection = connect(recipe.base, policy.registry, tracking_uri, registry_uri)
        with Fetcher(connection, policy.base_model) as fetcher:
            workshop = Workshop(connection, fetcher, name, out / "training", progress)
            for step in run_stages(recipe, policy, prompts, workshop, Memo(cache), out / "stages"):
                steps.append(step)
                on_step(step)
    aliases = {f"{name}@{alias}": f"{name}:v{number}" for alias, number in versions.aliases(connection, name).items()}
    return Outcome(steps, aliases, out)
