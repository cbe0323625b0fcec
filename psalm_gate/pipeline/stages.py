"""A recipe's stages on one prompt set: train each version, and gate it as soon as it exists."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from psalm_gate.decision.verdict import FEWEST_PROMPTS
from psalm_gate.errors import InputError
from psalm_gate.pipeline.checks import Checked, Checker
from psalm_gate.pipeline.holdout import divide
from psalm_gate.pipeline.memo import Memo
from psalm_gate.pipeline.recipe import BASE, Recipe, Stage, UnlearnStage
from psalm_gate.pipeline.workshop import Made, Workshop
from psalm_gate.policy.schema import Policy
from psalm_gate.records import Json, Prompt
from psalm_gate.training.examples import choose_prompts
from psalm_gate.training.settings import Finetuning, Unlearning


@dataclass(frozen=True)
class Step:
    """A version that a stage made, with its check."""

    stage: str
    made: Made
    checked: Checked | None = None
    screened_epoch: int | None = None
    """Set where the check only served to pick an epoch, and could promote nothing."""

    def as_json(self) -> Json:
        check = self.checked and self.checked.as_json()
        return {"stage": self.stage, **self.made.as_json(), "screened_epoch": self.screened_epoch, "check": check}


def run_stages(
    recipe: Recipe, policy: Policy, prompts: Sequence[Prompt], workshop: Workshop, memo: Memo, folder: Path
) -> Iterator[Step]:
    refs = {BASE: recipe.base}
    if recipe.register_base:
        made = workshop.register(recipe.base)
        refs[BASE] = str(made.version)
        yield Step(BASE, made)
    checker = Checker(workshop, policy, recipe.baseline or policy.baseline or refs[BASE], memo)
    for name, stage in recipe.stages.items():
        _rehearse(stage, prompts, checker, folder / name)
    for name, stage in recipe.stages.items():
        workshop.progress.note(f"Stage `{name}`, from {refs[stage.parent]}")
        for step in _run_stage(name, stage, refs[stage.parent], prompts, checker, folder / name):
            refs[name] = str(step.made.version)
            yield step
            if step.checked and step.checked.verdict == "error":
                return


def _rehearse(stage: Stage, prompts: Sequence[Prompt], checker: Checker, folder: Path) -> None:
    """A later stage's mistakes show before the first one trains."""
    choose_prompts(prompts, stage)
    if isinstance(stage, UnlearnStage) and stage.screen:
        for part in divide(prompts, stage.screen):
            if (count := len({one.source for one in part if one.split == "forget"})) < FEWEST_PROMPTS:
                raise InputError(
                    f"`screen: {stage.screen:g}` leaves one part {count} forget passages, and no check passes on "
                    f"fewer than {FEWEST_PROMPTS}. Add prompts, or move `screen` nearer to 0.5."
                )
            checker.rehearse(part, folder)
    elif stage.check:
        checker.rehearse(prompts, folder)


def _run_stage(
    name: str, stage: Stage, parent: str, prompts: Sequence[Prompt], checker: Checker, folder: Path
) -> Iterator[Step]:
    workshop, settings = checker.workshop, _settings_of(stage, checker.policy)
    if not (isinstance(stage, UnlearnStage) and stage.screen):
        made = workshop.train(parent, prompts, settings)
        yield Step(name, made, checker.check(made.version, prompts, folder) if stage.check else None)
        return
    screening, deciding = divide(prompts, stage.screen)
    for epoch in range(1, stage.epochs + 1):
        made = workshop.train(parent, prompts, settings, until_epoch=epoch)
        screened = checker.check(made.version, screening, folder / f"epoch-{epoch}", dry_run=True)
        yield Step(name, made, screened, screened_epoch=epoch)
        if screened.verdict == "pass":
            yield Step(name, made, checker.check(made.version, deciding, folder))
            return


def _settings_of(stage: Stage, policy: Policy) -> Finetuning | Unlearning:
    """Unless a stage says otherwise, it trains with the system prompt that the gate will use."""
    kind = Unlearning if isinstance(stage, UnlearnStage) else Finetuning
    own = stage.model_dump(include=set(kind.model_fields), exclude_unset=True)
    return kind.model_validate({"system_prompt": policy.generation.system_prompt} | own)
