"""Recipes: YAML files that say what to train, from what, and which policy gates it."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from psalm_gate.errors import InputError, suggest
from psalm_gate.pipeline.overrides import with_overrides
from psalm_gate.policy.base import Settings
from psalm_gate.policy.document import Document, read_document
from psalm_gate.policy.loading import load_policy, preset_names
from psalm_gate.policy.schema import Policy
from psalm_gate.records import Json
from psalm_gate.resources import shipped
from psalm_gate.training.settings import Finetuning, Unlearning

FORMAT = 1
BASE = "base"
_POLICY = "policy."
_PATHS = (("data",),)
_PATHS_IF_PRESENT = (("base",), ("baseline",), ("policy",))

PlainName = Annotated[str, Field(pattern=r"^[A-Za-z0-9][\w-]*$", max_length=64)]
"""It names a folder too."""


class _Stage(Settings):
    parent: str = BASE
    """An earlier stage, or `base`."""
    check: bool = True


class FinetuneStage(_Stage, Finetuning):
    pass


class UnlearnStage(_Stage, Unlearning):
    screen: float = Field(default=0, ge=0, lt=1)
    """The share of the prompts on which to pick the first epoch that passes. The check then runs on the rest."""

    @model_validator(mode="after")
    def _screened_means_checked(self) -> Self:
        if self.screen and not self.check:
            raise ValueError("`screen` picks an epoch for the check, and `check` is false. Remove one of the two.")
        return self


Stage = FinetuneStage | UnlearnStage


class Recipe(Settings):
    version: Literal[1] = 1
    base: str
    """The model that training starts from."""
    register_base: bool = False
    baseline: str | None = None
    """Default: the policy's, else `base`."""
    model: str | None = Field(default=None, min_length=1)
    """The name to register versions under. Default: the base's."""
    data: Path | None = None
    """A prompt set. Default: the policy's."""
    policy: str = "default"
    stages: dict[PlainName, Annotated[Stage, Field(discriminator="kind")]] = Field(min_length=1)
    succeeds: Literal["on-pass", "on-finish"] = "on-pass"
    """`on-finish` is for experiments, where a block is a finding. It is the last check that has to pass."""


def recipe_names() -> list[str]:
    return sorted(path.stem for path in shipped("pipelines").glob("*.yaml"))


def load_recipe(name: str, overrides: Mapping[str, Any] | None = None) -> tuple[Recipe, Policy]:
    """Load a file or a shipped recipe, and its policy.

    `overrides` maps dotted keys to values, where None removes a key. Those that begin `policy.` go to the policy.
    """
    path = _find(name)
    document = read_document(path)
    if isinstance(version := document.data.get("version"), int) and version > FORMAT:
        raise document.mistake(("version",), f"this psalm-gate reads recipes up to version {FORMAT}. Upgrade it.")
    _anchor_paths(document.data, path.parent)
    given = dict(overrides or {})
    for_policy = {key.removeprefix(_POLICY): given.pop(key) for key in list(given) if key.startswith(_POLICY)}
    document = with_overrides(document, given)
    recipe = document.parse(Recipe)
    policy = load_policy(recipe.policy, overrides=for_policy)
    _check_stages(recipe, policy, document)
    return recipe, policy


def _find(name: str) -> Path:
    if name in recipe_names():
        return shipped("pipelines") / f"{name}.yaml"
    if (path := Path(name).expanduser()).is_file():
        return path
    raise InputError(f"`{name}` is neither a recipe file nor a shipped recipe. {suggest(name, recipe_names())}")


def _anchor_paths(data: Json, folder: Path) -> None:
    """A path in a file is relative to that file."""
    for keys in (*_PATHS, *_PATHS_IF_PRESENT):
        section = data if len(keys) == 1 else data.get(keys[0])
        if isinstance(section, dict) and isinstance(name := section.get(keys[-1]), str) and name:
            path = (folder / Path(name).expanduser()).absolute()
            is_preset = keys == ("policy",) and name in preset_names()
            if keys in _PATHS or (os.path.exists(path) and not is_preset):  # noqa: PTH110 (Path raises on long names)
                section[keys[-1]] = str(path)


def _check_stages(recipe: Recipe, policy: Policy, document: Document) -> None:
    known = [BASE]
    for name, stage in recipe.stages.items():
        if name in (BASE, "baseline"):
            raise document.mistake(("stages", name), "this name is reserved. Choose another.")
        if stage.parent not in known:
            raise document.mistake(
                ("stages", name, "parent"), f"no earlier stage has that name. {suggest(stage.parent, known)}"
            )
        if stage.kind == "unlearn" and stage.parent == BASE and not (recipe.baseline or policy.baseline):
            raise document.mistake(
                ("stages", name),
                "this unlearns from `base`, which therefore cannot be the baseline. Set `baseline` to a model "
                "that never trained on the forget works, or set `parent` to a fine-tuning stage.",
            )
        known.append(name)
    if recipe.succeeds == "on-pass" and not list(recipe.stages.values())[-1].check:
        raise document.mistake(
            ("stages", known[-1], "check"), "nothing would gate the last stage. Check it, or set `succeeds: on-finish`."
        )
