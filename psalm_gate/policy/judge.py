"""The policy's `judge` section."""

from typing import Literal, Self

from pydantic import Field, model_validator

from psalm_gate.policy.base import Address, Names, Settings
from psalm_gate.policy.rubric import Rubric

JudgeKind = Literal["lexical", "embedded", "openai"]


class JudgeSettings(Settings):
    kind: JudgeKind = "embedded"
    require_llm: bool = False
    """Set by presets whose legal position needs the judged evaluators."""
    decides: Names = ()
    """The embedded judge's evaluators that decide; the rest are advisory."""
    rubrics: tuple[Rubric, ...] = ()
    """The user's own evaluators. In a file, each is a path or the rubric itself."""
    embedding_model: str = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
    """A Hugging Face name or a folder, for `paraphrase` and the embedded judge."""
    model: str | None = None
    base_url: Address | None = None
    mode: Literal["fused", "dag"] = "fused"
    concurrency: int = Field(default=8, ge=1, le=1024)

    @model_validator(mode="after")
    def _llm_where_required(self) -> Self:
        if self.require_llm and self.kind != "openai":
            raise ValueError(
                f"this policy needs an LLM judge, and its judge is `{self.kind}`. "
                "Write `judge: {kind: openai, model: NAME}`, or extend `default` instead."
            )
        return self
