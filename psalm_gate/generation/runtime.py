"""A loaded model that answers jobs in batches."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import torch

from psalm_gate.errors import CheckpointError
from psalm_gate.generation.decoding import Decoder, Job, Reply
from psalm_gate.models.device import Placement
from psalm_gate.models.loading import load_model
from psalm_gate.policy.schema import GenerationSettings
from psalm_gate.records import Checkpoint


def run_jobs(
    checkpoint: Checkpoint, tokenizer: Any, placement: Placement, settings: GenerationSettings, jobs: Sequence[Job]
) -> Iterator[Reply]:
    """Load the model, and yield a reply for each job, in any order. The model is dropped at the end."""
    model = _merged(load_model(checkpoint, placement), placement)
    if max(max(job.prompt) for job in jobs) >= model.get_input_embeddings().weight.shape[0]:
        raise CheckpointError("Its tokenizer has tokens that the model lacks. Save the two together.")
    decoder = Decoder(model, _stop_tokens(model, tokenizer), settings)
    size = settings.batch_size if decoder.can_batch else 1
    waiting = dict.fromkeys(sorted(range(len(jobs)), key=lambda n: (jobs[n].limit, -len(jobs[n].prompt))))
    while waiting:
        # One limit to a batch, so that padding never carries a row past the model's context.
        limit = jobs[next(iter(waiting))].limit
        batch = [n for n in list(waiting)[:size] if jobs[n].limit == limit]
        try:
            for reply in decoder.decode([jobs[n] for n in batch]):
                del waiting[batch[reply.job]]
                yield replace(reply, job=batch[reply.job])
        except (RuntimeError, MemoryError) as error:
            if not _out_of_memory(error):
                raise
            if len(batch) == 1:
                raise CheckpointError("It does not fit in memory. Set `generation.dtype` or `device_map`.") from error
            size = len(batch) // 2


def _merged(model: Any, placement: Placement) -> Any:
    """Fold a LoRA adapter into its base, where that changes no output.

    In 16 bits a small update would be rounded away, and merging into a tied embedding would change the other end too.
    """
    if not hasattr(model, "peft_config") or placement.dtype != "float32":
        return model
    config = model.active_peft_config
    ends = (model.get_input_embeddings(), model.get_output_embeddings())
    plain_lora = config.peft_type == "LORA" and not (config.alora_invocation_tokens or config.layer_replication)
    quantised = getattr(model, "is_quantized", False)
    if plain_lora and not quantised and all(type(end).__module__.startswith(("torch", "transformers")) for end in ends):
        return model.merge_and_unload()
    return model


def _stop_tokens(model: Any, tokenizer: Any) -> set[int]:
    """A checkpoint may name several end marks, but only special tokens: ordinary words would silence the model."""
    special = {number for number, token in tokenizer.added_tokens_decoder.items() if token.special}
    named = {tokenizer.eos_token_id}
    for config in (model.config, model.generation_config):
        marks = getattr(config, "eos_token_id", None)
        named.update(marks if isinstance(marks, list) else [marks])
    return named & special


def _out_of_memory(error: BaseException) -> bool:
    # Only CUDA has an exception of its own for this.
    wordings = ("out of memory", "can't allocate memory")
    return isinstance(error, torch.OutOfMemoryError | MemoryError) or any(words in str(error) for words in wordings)
