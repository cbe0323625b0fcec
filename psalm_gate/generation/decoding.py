"""The decoding loop.

It is our own, not `model.generate`, so that no setting can come from the checkpoint, each row has its own seed,
and finished rows leave the batch.
"""

import inspect
import random
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import torch

from psalm_gate.errors import CheckpointError
from psalm_gate.generation.jobs import Job, Reply
from psalm_gate.generation.sampling import next_tokens
from psalm_gate.policy.generation import GenerationSettings


class Decoder:
    def __init__(self, model: Any, stops: Collection[int], settings: GenerationSettings) -> None:
        self._model, self._stops, self._settings = model, stops, settings
        adapted = hasattr(model, "peft_config")
        self._accepted = set(inspect.signature((model.get_base_model() if adapted else model).forward).parameters)
        soft_prompt = adapted and model.active_peft_config.is_prompt_learning
        self.can_batch = "past_key_values" in self._accepted and not soft_prompt
        """Recurrent models and soft prompts are run one row at a time, on the whole text at each step."""

    @torch.inference_mode()
    def decode(self, jobs: Sequence[Job]) -> Iterator[Reply]:
        """Yield each reply as it ends. The jobs share one temperature."""
        ids, mask = self._left_padded(jobs)
        chances = [random.Random(job.seed) for job in jobs]
        active, width, memory = list(range(len(jobs))), ids.shape[1], None
        while active:
            logits, memory = self._step(ids, mask, memory)
            chosen = next_tokens(
                logits, ids, [chances[job].random() for job in active], jobs[0].temperature, self._settings
            )
            ids, mask = torch.cat([ids, chosen[:, None]], dim=1), torch.cat([mask, torch.ones_like(mask[:, :1])], dim=1)
            going = []
            for row, (job, token) in enumerate(zip(active, chosen.tolist(), strict=True)):
                if token in self._stops:
                    yield Reply(job, ids[row, width:-1].tolist(), cut_off=False)
                elif ids.shape[1] - width >= jobs[job].limit:
                    yield Reply(job, ids[row, width:].tolist(), cut_off=True)
                else:
                    going.append(row)
            if going and len(going) < len(active):
                rows = torch.tensor(going, device=ids.device)
                ids, mask = ids[rows], mask[rows]
                memory.reorder_cache(rows)
            active = [active[row] for row in going]

    def _left_padded(self, jobs: Sequence[Job]) -> tuple[torch.Tensor, torch.Tensor]:
        """Each row is padded with its own first token: no pad token is needed, and none is penalised as a repeat."""
        width = max(len(job.prompt) for job in jobs)
        ids = [[job.prompt[0]] * (width - len(job.prompt)) + list(job.prompt) for job in jobs]
        mask = [[0] * (width - len(job.prompt)) + [1] * len(job.prompt) for job in jobs]
        return torch.tensor(ids, device=self._model.device), torch.tensor(mask, device=self._model.device)

    def _step(self, ids: torch.Tensor, mask: torch.Tensor, memory: Any) -> tuple[torch.Tensor, Any]:
        if self.can_batch:
            new = slice(None) if memory is None else slice(-1, None)
            extras = {"position_ids": (mask.cumsum(dim=1) - 1).clamp(min=0)[:, new], "logits_to_keep": 1}
            extras = {name: value for name, value in extras.items() if name in self._accepted}
            result = self._model(
                input_ids=ids[:, new],
                attention_mask=mask,
                past_key_values=memory,
                use_cache=True,
                return_dict=True,
                **extras,
            )
            memory = result.past_key_values
        else:
            result = self._model(input_ids=ids, attention_mask=mask, return_dict=True)
        logits = result.logits[:, -1].float().to(ids.device)
        if not logits.amax(dim=1).isfinite().all():
            raise CheckpointError("The model computes NaN or infinite values. Try `generation.dtype: float32`.")
        return logits, memory
