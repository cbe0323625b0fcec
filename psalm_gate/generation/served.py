"""Outputs from an OpenAI-compatible server, for models too large for this machine.

Nothing says which weights answer there, so nothing from it is cached.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from psalm_gate.errors import GateError, InputError
from psalm_gate.generation.requests import Request
from psalm_gate.llm.parallel import as_finished
from psalm_gate.llm.refusals import Refusal
from psalm_gate.llm.replies import ending_of, is_completion, text_of
from psalm_gate.metrics import LIKELIHOODS
from psalm_gate.policy.generation import Endpoint, GenerationSettings
from psalm_gate.progress import Progress
from psalm_gate.records import Json, Output, Prompt, Role, Score, Unscored
from psalm_gate.text import word_count, words

_TIMEOUT_SECONDS = 600
_ATTEMPTS = 4


class ServedModel:
    def __init__(self, endpoint: Endpoint, settings: GenerationSettings, progress: Progress) -> None:
        from psalm_gate.llm.transport import Transport

        self._endpoint, self._settings, self._progress = endpoint, settings, progress
        self._generated = 0
        self._transport = Transport(endpoint.base_url, endpoint.api_key_env, _TIMEOUT_SECONDS, _ATTEMPTS)
        if endpoint.api_key_env and not self._transport.has_key:
            raise InputError(f"The key for {endpoint.base_url} is missing. Set {endpoint.api_key_env}.")
        if problem := self._transport.key_problem:
            raise InputError(problem)

    def passage_lengths(self, prompts: Sequence[Prompt]) -> list[int]:
        return [round(word_count(words(prompt.source))) for prompt in prompts]

    def generate(self, role: Role, requests: Sequence[Request]) -> list[Output]:
        outputs = {}
        with self._progress.task(f"Generating with the served {role}", len(requests)) as advance:
            for request, output in as_finished(partial(self._answer, role), requests, self._endpoint.concurrency):
                outputs[request] = output
                advance(1)
        self._generated += len(outputs)
        if outputs and all(output.problem for output in outputs.values()):
            raise self._failure(f"no prompt got an answer, because {outputs[requests[0]].problem}")
        return [outputs[request] for request in requests]

    def likelihoods(self, role: Role, prompts: Sequence[Prompt]) -> list[Mapping[str, Score]]:
        gap = Unscored(f"the {role} is served, and this needs its weights")
        return [dict.fromkeys(LIKELIHOODS, gap) for _ in prompts]

    def release(self) -> None:
        """The server holds the memory."""

    def describe(self) -> Json:
        return {"served": self._endpoint.base_url, "generated": self._generated, "reused": 0}

    def _answer(self, role: Role, request: Request) -> Output:
        from psalm_gate.llm.transport import NoAnswerError

        try:
            reply = self._transport.send(self._body(request))
        except NoAnswerError:
            raise self._failure("it does not answer") from None
        if isinstance(reply, Refusal):
            if reply.redirects:
                raise self._failure("it redirects elsewhere, and texts go only to the address in `base_url`")
            if reply.status in (401, 403, 404):
                raise self._failure(f"it answers {reply.status}")
            # Without the server's message, which may quote the prompt.
            return request.output(role, problem=f"the server answered {reply.status}")
        if not is_completion(reply):
            return request.output(role, problem="the server's reply was not a chat completion")
        text, ending = text_of(reply), ending_of(reply)
        if ending not in ("stop", "length") or (ending == "length" and not text):
            # A filter in front of the model, or hidden reasoning, says nothing about what the weights would write.
            return request.output(role, problem="the server withheld or broke off the reply")
        return request.output(role, text.strip().removeprefix(request.ask.prefill).strip(), ending == "length")

    def _body(self, request: Request) -> Json:
        settings, extras = self._settings, dict[str, Any]()
        turns = {"system": settings.system_prompt, "user": request.ask.text, "assistant": request.ask.prefill}
        if request.ask.prefill:
            extras |= {"continue_final_message": True, "add_generation_prompt": False}
        if settings.repetition_penalty != 1:
            extras["repetition_penalty"] = settings.repetition_penalty
        return {
            "model": self._endpoint.model,
            "messages": [{"role": speaker, "content": content} for speaker, content in turns.items() if content],
            "max_tokens": settings.max_new_tokens,
            "temperature": request.temperature,
            "top_p": settings.top_p,
            "seed": request.seed,
            **extras,
        }

    def _failure(self, reason: str) -> GateError:
        return GateError(
            f"The served model `{self._endpoint.model}` at {self._endpoint.base_url} cannot be used: {reason}. "
            "Check the server, and `served` in the policy. A server without a repetition penalty needs "
            "`generation.repetition_penalty: 1`."
        )
