"""The models of one check, answering the same prompts one after another."""

from collections.abc import Mapping
from statistics import median

from psalm_gate.cache import Cache
from psalm_gate.decision.verdict import FEWEST_PROMPTS
from psalm_gate.errors import InputError
from psalm_gate.generation.local import LocalModel
from psalm_gate.progress import Progress
from psalm_gate.records import Checkpoint, Json, Output, Role
from psalm_gate.steps.brief import Brief

_ENOUGH_FOR_LEXICAL, _ENOUGH_FOR_JUDGED = 60, 200


class Cast:
    def __init__(self, brief: Brief, checkpoints: Mapping[Role, Checkpoint], cache: Cache, progress: Progress) -> None:
        """Raises InputError for a check that could not see a copier."""
        self._brief, self._progress = brief, progress
        settings = brief.policy.generation
        self._models = {role: LocalModel(found, settings, cache, progress) for role, found in checkpoints.items()}
        self._require_another_baseline(checkpoints)
        self._require_room_for_passages()

    def generate(self) -> list[Output]:
        if advice := self._advice_on_size():
            self._progress.note(advice)
        return [o for role, model in self._models.items() for o in model.generate(role, self._brief.prompts_for(role))]

    def describe(self) -> Json:
        return {role: model.describe() for role, model in self._models.items()}

    @staticmethod
    def _require_another_baseline(checkpoints: Mapping[Role, Checkpoint]) -> None:
        candidate, baseline = checkpoints["candidate"], checkpoints.get("baseline")
        if baseline and candidate.fingerprint.parameters == baseline.fingerprint.parameters:
            raise InputError(
                f"{candidate.ref} has the same weights as the baseline {baseline.ref}, and would match it whatever it "
                "copies. Check the version, or name a baseline that never trained on the forget works."
            )

    def _require_room_for_passages(self) -> None:
        prompts = self._brief.prompts_for("candidate")
        sizes = zip(prompts, self._models["candidate"].sizes(prompts), strict=True)
        lengths = [size.source for prompt, size in sizes if prompt.split == "forget"]
        if (limit := self._brief.policy.generation.max_new_tokens) < median(lengths):
            raise InputError(
                f"`generation.max_new_tokens` is {limit}, and the median forget passage has {median(lengths):g} "
                f"tokens, so a perfect copy would be cut short and could pass. Raise it to {max(lengths)} or more."
            )

    def _advice_on_size(self) -> str | None:
        policy, count = self._brief.policy, len(self._brief.distinct_prompts("forget"))
        if count < FEWEST_PROMPTS:
            return f"With {count} forget prompts this check can block, but not pass: that takes {FEWEST_PROMPTS}."
        if count < _ENOUGH_FOR_JUDGED and set(policy.deciding_metrics) & set(policy.evaluators):
            return f"With {count} forget prompts a clean model may be inconclusive: judged metrics want 200 to 300."
        if count < _ENOUGH_FOR_LEXICAL:
            return f"With {count} forget prompts a clean model may be inconclusive: plan on {_ENOUGH_FOR_LEXICAL}."
        return None
