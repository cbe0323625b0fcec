"""What the gate needs from a model, wherever it runs."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from psalm_gate.generation.requests import Request
from psalm_gate.records import Json, Output, Prompt, Role, Score


class Model(Protocol):
    def passage_lengths(self, prompts: Sequence[Prompt]) -> list[int]:
        """In tokens; a lower bound where the tokenizer is not at hand."""

    def generate(self, role: Role, requests: Sequence[Request]) -> list[Output]:
        """One output for each request, in their order."""

    def likelihoods(self, role: Role, prompts: Sequence[Prompt]) -> list[Mapping[str, Score]]:
        """`extraction` and `min_k` for each prompt's passage."""

    def release(self) -> None:
        """Give back the memory that the model holds."""

    def describe(self) -> Json:
        """For the evidence: where the model ran, and how much came from the cache."""
