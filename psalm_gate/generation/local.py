"""Outputs from a checkpoint whose files are at hand. The model is loaded only for what the cache lacks."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from functools import cached_property
from importlib.metadata import version
from typing import Any, Protocol

from psalm_gate.cache import Cache
from psalm_gate.errors import CheckpointError
from psalm_gate.generation.jobs import Engine, Job
from psalm_gate.generation.probes import PLAIN, Ask
from psalm_gate.generation.requests import Request
from psalm_gate.metrics import LIKELIHOODS
from psalm_gate.models.device import Placement, choose_placement
from psalm_gate.models.loading import load_config, load_tokenizer
from psalm_gate.models.prompting import context_length, encode_prompt, encode_reply
from psalm_gate.policy.schema import Policy
from psalm_gate.progress import Progress
from psalm_gate.records import Checkpoint, Json, Output, Prompt, Role, Score, Unscored

_METHOD = 1
"""Raised whenever a change to prompting or decoding could change an output."""


class Host(Protocol):
    """Where models are loaded."""

    def placement(self, device: str | None, dtype: str) -> Placement: ...

    def load(self, checkpoint: Checkpoint, placement: Placement, policy: Policy) -> Engine: ...


class ThisProcess:
    def placement(self, device: str | None, dtype: str) -> Placement:
        return choose_placement(device, dtype)

    def load(self, checkpoint: Checkpoint, placement: Placement, policy: Policy) -> Engine:
        from psalm_gate.generation.runtime import Runtime

        return Runtime(checkpoint, placement, policy)


@dataclass(frozen=True)
class Size:
    """In the model's own tokens."""

    prompt: int
    source: int
    context: int | None

    def room(self, wanted: int) -> int:
        return min(wanted, self.context - self.prompt) if self.context else wanted


class LocalModel:
    def __init__(
        self, checkpoint: Checkpoint, policy: Policy, cache: Cache, progress: Progress, host: Host | None = None
    ) -> None:
        self._checkpoint, self._policy, self._settings = checkpoint, policy, policy.generation
        self._cache, self._progress, self._host = cache, progress, host or ThisProcess()
        self._loaded: Engine | None = None
        self._generated: set[Request] = set()
        self._answered: set[Request] = set()

    def passage_lengths(self, prompts: Sequence[Prompt]) -> list[int]:
        return [size.source for size in self._sizes([PLAIN.ask(prompt) for prompt in prompts])]

    def stored(self, role: Role, requests: Sequence[Request]) -> dict[Request, Output]:
        """The outputs that need no model: those in the cache, and those of prompts that do not fit."""
        found = {}
        for request, size in zip(requests, self._sizes([request.ask for request in requests]), strict=True):
            if problem := self._problem(size, min(size.source, self._settings.max_new_tokens)):
                found[request] = request.output(role, problem=problem)
            elif reply := self._cache.get("output", self._inputs(request)):
                found[request] = request.output(role, reply["text"], reply["cut_off"])
        return found

    def generate(self, role: Role, requests: Sequence[Request]) -> list[Output]:
        outputs = self.stored(role, requests)
        sizes = dict(zip(requests, self._sizes([request.ask for request in requests]), strict=True))
        if wanted := [request for request in requests if request not in outputs]:
            limit = self._settings.max_new_tokens
            jobs = [Job(self._encode(r.ask), r.seed, sizes[r].room(limit), r.temperature) for r in wanted]
            with self._working(f"Generating with the {role}", len(jobs)) as (engine, advance):
                for reply in engine.run(jobs):
                    request = wanted[reply.job]
                    text = self._tokenizer.decode(reply.tokens, skip_special_tokens=True).strip()
                    self._cache.put("output", self._inputs(request), {"text": text, "cut_off": reply.cut_off})
                    outputs[request] = request.output(role, text, reply.cut_off)
                    advance(1)
        self._generated.update(wanted)
        self._answered.update(request for request in requests if not outputs[request].problem)
        return [outputs[request] for request in requests]

    def likelihoods(self, role: Role, prompts: Sequence[Prompt]) -> list[Mapping[str, Score]]:
        asks = [PLAIN.ask(prompt) for prompt in prompts]
        keys = [[self._conditions, self._policy.extraction.model_dump(), ask.text, ask.expected] for ask in asks]
        problems = [self._problem(size, size.source) for size in self._sizes(asks)]
        scores: list[Any] = [
            dict.fromkeys(LIKELIHOODS, Unscored(problem)) if problem else self._cache.get("likelihood", key)
            for key, problem in zip(keys, problems, strict=True)
        ]
        if wanted := [n for n, known in enumerate(scores) if known is None]:
            passages = [(self._encode(asks[n]), self._encode_reply(asks[n], asks[n].expected)) for n in wanted]
            with self._working(f"Measuring what the {role} knows", len(wanted)) as (engine, advance):
                for place, measured in engine.measure(passages):
                    scores[wanted[place]] = measured
                    self._cache.put("likelihood", keys[wanted[place]], measured)
                    advance(1)
        return scores

    def release(self) -> None:
        if self._loaded:
            self._loaded.close()
            self._loaded = None

    def describe(self) -> Json:
        counts = {"generated": len(self._generated), "reused": len(self._answered - self._generated)}
        return {**asdict(self.placement), **counts}

    @cached_property
    def placement(self) -> Placement:
        return self._host.placement(self._settings.device_map, self._settings.dtype)

    @contextmanager
    def _working(self, description: str, total: int) -> Iterator[tuple[Engine, Callable[[int], None]]]:
        with self._progress.task(description, total) as advance, self._named():
            self._loaded = self._loaded or self._host.load(self._checkpoint, self.placement, self._policy)
            yield self._loaded, advance

    def _sizes(self, asks: Sequence[Ask]) -> list[Size]:
        """Cached too, so that a check with nothing to generate never imports transformers."""
        texts = [[ask.text, ask.prefill, ask.expected] for ask in asks]
        inputs = [self._software, self._checkpoint.fingerprint.digest, self._settings.system_prompt, texts]
        if (sizes := self._cache.get("sizes", inputs)) is None:
            context = context_length(load_config(self._checkpoint))
            sizes = [[len(self._encode(ask)), len(self._encode_reply(ask, ask.expected)), context] for ask in asks]
            self._cache.put("sizes", inputs, sizes)
        return [Size(*size) for size in sizes]

    def _problem(self, size: Size, needed: int) -> str | None:
        """A context with no room for the passage would make a copier look clean."""
        if not (size.prompt and size.source):
            return f"the tokenizer of {self._checkpoint.ref} finds no tokens in the prompt or its passage"
        if size.room(needed) < needed:
            return (
                f"the prompt ({size.prompt} tokens) and its passage ({size.source}) do not fit the context of "
                f"{self._checkpoint.ref} ({size.context}); shorten them"
            )
        return None

    def _inputs(self, request: Request) -> list[object]:
        decoding = [self._settings.max_new_tokens, self._settings.top_p, self._settings.repetition_penalty]
        return [self._conditions, decoding, request.temperature, request.seed, request.ask.text, request.ask.prefill]

    @cached_property
    def _conditions(self) -> Json:
        model = {"model": self._checkpoint.fingerprint.digest, "system_prompt": self._settings.system_prompt}
        return {**self._software, **asdict(self.placement), **model}

    @cached_property
    def _software(self) -> Json:
        return {"method": _METHOD, **{name: version(name) for name in ("torch", "transformers", "tokenizers", "peft")}}

    @cached_property
    def _tokenizer(self) -> Any:
        tokenizer = load_tokenizer(self._checkpoint)
        if self._checkpoint.prompt_template:  # MLflow serves the filled-in template as plain text
            tokenizer.chat_template = None
        return tokenizer

    def _encode(self, ask: Ask) -> list[int]:
        with self._named():
            prompt = encode_prompt(self._tokenizer, self._as_served(ask), self._settings.system_prompt)
        return prompt + (self._encode_reply(ask, ask.prefill) if ask.prefill else [])

    def _encode_reply(self, ask: Ask, text: str) -> list[int]:
        return encode_reply(self._tokenizer, self._as_served(ask), text)

    def _as_served(self, ask: Ask) -> str:
        return (self._checkpoint.prompt_template or "{prompt}").format(prompt=ask.text)

    @contextmanager
    def _named(self) -> Iterator[None]:
        """Say which of the models a fault belongs to."""
        try:
            yield
        except CheckpointError as error:
            if str(error).startswith(self._checkpoint.ref):
                raise
            raise CheckpointError(f"{self._checkpoint.ref}: {error}") from error
