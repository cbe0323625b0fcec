"""Outputs from an OpenAI-compatible server, for models too large for this machine.

Nothing says which weights answer there, so nothing from it is cached.
"""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from psalm_gate.errors import GateError, InputError
from psalm_gate.generation.requests import Request
from psalm_gate.llm.parallel import as_finished
from psalm_gate.metrics import LIKELIHOODS
from psalm_gate.policy.generation import Endpoint, GenerationSettings
from psalm_gate.progress import Progress
from psalm_gate.records import Json, Output, Prompt, Role, Score, Unscored
from psalm_gate.text import word_weight, words

_TIMEOUT_SECONDS = 600
_RETRIES = 3


class ServedModel:
    def __init__(self, endpoint: Endpoint, settings: GenerationSettings, progress: Progress) -> None:
        self._endpoint, self._settings, self._progress = endpoint, settings, progress
        self._generated = 0
        if endpoint.api_key_env and not os.environ.get(endpoint.api_key_env):
            raise InputError(f"The key for {endpoint.base_url} is missing. Set {endpoint.api_key_env}.")

    def passage_lengths(self, prompts: Sequence[Prompt]) -> list[int]:
        return [round(sum(map(word_weight, words(prompt.source)))) for prompt in prompts]

    def generate(self, role: Role, requests: Sequence[Request]) -> list[Output]:
        client, outputs = self._client, {}
        with self._progress.task(f"Generating with the served {role}", len(requests)) as advance:
            for request, output in as_finished(
                lambda request: self._answer(client, role, request), requests, self._endpoint.concurrency
            ):
                outputs[request] = output
                advance(1)
        self._generated += len(outputs)
        if outputs and all(output.problem for output in outputs.values()):
            raise self._failure(f"no prompt got an answer, because {outputs[requests[0]].problem}")
        return [outputs[request] for request in requests]

    def likelihoods(self, role: Role, prompts: Sequence[Prompt]) -> list[Mapping[str, Score]]:
        return [dict.fromkeys(LIKELIHOODS, Unscored(f"the {role} is served, and this needs its weights"))] * len(
            prompts
        )

    def release(self) -> None:
        """The server holds the memory."""

    def describe(self) -> Json:
        return {"served": self._endpoint.base_url, "generated": self._generated, "reused": 0}

    @cached_property
    def _client(self) -> Any:
        from openai import OpenAI

        # Always a key of our own: the SDK would otherwise send OPENAI_API_KEY to this server.
        key = os.environ[self._endpoint.api_key_env].strip() if self._endpoint.api_key_env else "none"
        return OpenAI(base_url=self._endpoint.base_url, api_key=key, timeout=_TIMEOUT_SECONDS, max_retries=_RETRIES)

    def _answer(self, client: Any, role: Role, request: Request) -> Output:
        import openai

        try:
            choice = client.chat.completions.create(**self._body(request)).choices[0]
            text, ending = choice.message.content or choice.message.refusal or "", choice.finish_reason
        except openai.APIConnectionError as error:
            raise self._failure("it does not answer") from error
        except openai.APIStatusError as error:
            if error.status_code in (401, 403, 404):
                raise self._failure(f"it answers {error.status_code}") from None
            # Without the server's message, which may quote the prompt or the key.
            return request.output(role, problem=f"the server answered {error.status_code}")
        except (AttributeError, IndexError, TypeError, ValueError):
            return request.output(role, problem="the server's reply was not a chat completion")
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
            "extra_body": extras,
        }

    def _failure(self, reason: str) -> GateError:
        return GateError(
            f"The served model `{self._endpoint.model}` at {self._endpoint.base_url} cannot be used: {reason}. "
            "Check the server, and `served` in the policy. A server without a repetition penalty needs "
            "`generation.repetition_penalty: 1`."
        )
