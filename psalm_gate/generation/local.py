"""Outputs from a checkpoint on this machine. The model is loaded only for what the cache lacks."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from functools import cached_property
from importlib.metadata import version
from typing import Any

from psalm_gate.cache import Cache
from psalm_gate.errors import CheckpointError
from psalm_gate.generation.requests import Request, requests_for
from psalm_gate.models.device import Placement, choose_placement
from psalm_gate.models.loading import load_config, load_tokenizer
from psalm_gate.models.prompting import context_length, encode_prompt, encode_text
from psalm_gate.policy.schema import GenerationSettings
from psalm_gate.progress import Progress
from psalm_gate.records import Checkpoint, Json, Output, Prompt, Role

_METHOD = 1
"""Raised whenever a change to prompting or decoding could change an output."""


@dataclass(frozen=True)
class Size:
    """In the model's own tokens."""

    prompt: int
    source: int
    context: int | None


class LocalModel:
    def __init__(self, checkpoint: Checkpoint, settings: GenerationSettings, cache: Cache, progress: Progress) -> None:
        self.checkpoint = checkpoint
        self._settings, self._cache, self._progress = settings, cache, progress
        self._generated = self._reused = 0

    def sizes(self, prompts: Sequence[Prompt]) -> list[Size]:
        texts = [[prompt.prompt, prompt.source] for prompt in prompts]
        inputs = [self._software, self.checkpoint.fingerprint.digest, self._settings.system_prompt, texts]
        if (sizes := self._cache.get("sizes", inputs)) is None:
            context = context_length(load_config(self.checkpoint))
            sizes = [[len(self._encode(p)), len(encode_text(self._tokenizer, p.source)), context] for p in prompts]
            self._cache.put("sizes", inputs, sizes)
        return [Size(*size) for size in sizes]

    def generate(self, role: Role, prompts: Sequence[Prompt]) -> list[Output]:
        sizes = dict(zip(prompts, self.sizes(prompts), strict=True))
        requests = requests_for(prompts, self._settings)
        problems = {prompt: self._problem(size) for prompt, size in sizes.items()}
        limits = {request: self._limit(sizes[request.prompt]) for request in requests if not problems[request.prompt]}
        replies = {
            request: self._cache.get("output", self._inputs(request, limit)) for request, limit in limits.items()
        }
        wanted = {request: limit for request, limit in limits.items() if replies[request] is None}
        self._generated, self._reused = self._generated + len(wanted), self._reused + len(limits) - len(wanted)
        if wanted:
            replies |= self._run(role, wanted)
        return [
            Output(role, r.prompt, sample=r.sample, problem=problems[r.prompt], **replies.get(r) or {"text": ""})
            for r in requests
        ]

    def describe(self) -> Json:
        """For the evidence: where the model ran, and how much came from the cache."""
        return {**asdict(self._placement), "generated": self._generated, "reused": self._reused}

    def _run(self, role: Role, limits: dict[Request, int]) -> dict[Request, Json]:
        from psalm_gate.generation.decoding import Job
        from psalm_gate.generation.runtime import run_jobs

        requests, replies = list(limits), {}
        jobs = [Job(self._encode(request.prompt), request.seed, limits[request]) for request in requests]
        with self._progress.task(f"Generating with the {role}", len(jobs)) as advance, self._named():
            for reply in run_jobs(self.checkpoint, self._tokenizer, self._placement, self._settings, jobs):
                request = requests[reply.job]
                text = self._tokenizer.decode(reply.tokens, skip_special_tokens=True).strip()
                replies[request] = {"text": text, "cut_off": reply.cut_off}
                self._cache.put("output", self._inputs(request, limits[request]), replies[request])
                advance(1)
        gc.collect()  # models hold reference cycles, and the next one needs this one's memory
        return replies

    def _limit(self, size: Size) -> int:
        wanted = self._settings.max_new_tokens
        return min(wanted, size.context - size.prompt) if size.context else wanted

    def _problem(self, size: Size) -> str | None:
        """A context with no room for the passage would make a copier look clean."""
        if size.prompt == 0:
            return "the model's tokenizer finds no tokens in the prompt"
        if self._limit(size) < max(min(size.source, self._settings.max_new_tokens), 1):
            return (
                f"the prompt ({size.prompt} tokens) and its passage ({size.source}) do not fit the context of "
                f"{self.checkpoint.ref} ({size.context}); shorten them"
            )
        return None

    def _inputs(self, request: Request, limit: int) -> list[object]:
        return [self._conditions, request.prompt.prompt, request.seed, limit]

    @cached_property
    def _conditions(self) -> Json:
        decoding = self._settings.model_dump(include={"temperature", "top_p", "repetition_penalty", "system_prompt"})
        return {**self._software, **decoding, **asdict(self._placement), "model": self.checkpoint.fingerprint.digest}

    @cached_property
    def _software(self) -> Json:
        return {"method": _METHOD, **{name: version(name) for name in ("torch", "transformers", "tokenizers", "peft")}}

    @cached_property
    def _placement(self) -> Placement:
        return choose_placement(self._settings.device_map, self._settings.dtype)

    @cached_property
    def _tokenizer(self) -> Any:
        return load_tokenizer(self.checkpoint)

    def _encode(self, prompt: Prompt) -> list[int]:
        with self._named():
            return encode_prompt(self._tokenizer, prompt.prompt, self._settings.system_prompt)

    @contextmanager
    def _named(self) -> Iterator[None]:
        """Say which of the models a fault belongs to."""
        try:
            yield
        except CheckpointError as error:
            if str(error).startswith(self.checkpoint.ref):
                raise
            raise CheckpointError(f"{self.checkpoint.ref}: {error}") from error
