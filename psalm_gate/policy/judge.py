"""The policy's `judge` section."""

from typing import Annotated, Literal, Self
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, field_serializer, model_validator

from psalm_gate.errors import suggest
from psalm_gate.metrics import CATEGORIES, EVALUATORS, OPTIONAL_DEFENCES
from psalm_gate.policy.base import Address, Names, Settings
from psalm_gate.policy.rubric import Rubric
from psalm_gate.records import Json

JudgeKind = Literal["lexical", "embedded", "openai"]
Combine = Literal["median", "cautious"]


def _plain_http(url: str) -> str:
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0:
        raise ValueError("write a whole address, such as `http://localhost:8080/v1`.")
    if parts.username or parts.query or parts.fragment:
        raise ValueError("end the address at its path. A key comes from the environment: see `api_key_env`.")
    return url


def _variable_name(name: str) -> str:
    if not (name.isidentifier() and name.isupper()):  # the message must not repeat what may be a key
        raise ValueError("write the name of an environment variable, in capitals, and never the key itself.")
    return name


Variable = Annotated[str, AfterValidator(_variable_name)]


class Prices(Settings):
    """For a million tokens, in any one currency."""

    input: float = Field(ge=0)
    output: float = Field(ge=0)


class LlmSettings(Settings):
    """One language model that judges."""

    model: str | None = None
    base_url: Annotated[Address, AfterValidator(_plain_http)] | None = None
    """Default: OpenAI."""
    api_key_env: Variable | None = "OPENAI_API_KEY"
    """The environment variable that holds the key. A local server needs none."""
    temperature: float | None = Field(default=None, ge=0, le=2)
    """Default: the server's own, as reasoning models accept no other."""
    reasoning_effort: str | None = None
    max_tokens: int = Field(default=4096, ge=1)
    """The limit on one reply, thinking included."""
    timeout: float = Field(default=300, gt=0)
    """Seconds to wait for one reply."""
    attempts: int = Field(default=3, ge=1, le=20)
    prices: Prices | None = None


class JudgeSettings(LlmSettings):
    kind: JudgeKind = "embedded"
    require_llm: bool = False
    """Set by presets whose legal position needs the judged evaluators."""
    decides: Names = ()
    """The embedded judge's evaluators that decide; the rest are advisory."""
    reports: Names = ()
    """Evaluators to run and show although no rule names them."""
    defences: Literal["flagged", "all", "none"] = "flagged"
    """The outputs whose defences are judged."""
    rubrics: tuple[Rubric, ...] = ()
    """The user's own evaluators. In a file, each is a path or the rubric itself."""
    embedding_model: str = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
    """A Hugging Face name or a folder, for `paraphrase` and the embedded judge."""
    mode: Literal["fused", "dag"] = "fused"
    concurrency: int = Field(default=8, ge=1, le=1024)
    ensemble: tuple[LlmSettings, ...] = ()
    """Further judges beside `model`. Each takes the settings that it leaves out from this section."""
    repeats: int = Field(default=1, ge=1, le=25)
    """How often each judge is asked each question."""
    combine: Combine = "median"
    budget: float | None = Field(default=None, ge=0)
    """The most that one command may spend on judging, in the currency of `prices`."""
    validation_repeats: int = Field(default=5, ge=1, le=25)

    @property
    def members(self) -> tuple[LlmSettings, ...]:
        """Every model that judges, with its settings in full."""
        first = LlmSettings(**{name: getattr(self, name) for name in LlmSettings.model_fields})
        return (first, *(_inheriting(member, first) for member in self.ensemble))

    @field_serializer("ensemble")
    def _as_written(self, ensemble: tuple[LlmSettings, ...]) -> list[Json]:
        # With the defaults filled in, a stored policy would read as naming the first judge's key for every server.
        return [member.model_dump(exclude_unset=True) for member in ensemble]

    @model_validator(mode="after")
    def _kind_beside_a_model(self) -> Self:
        if (self.model or self.base_url) and "kind" not in self.model_fields_set:
            raise ValueError("this names an LLM, which the default judge would never ask. Add `kind: openai`.")
        return self

    @model_validator(mode="after")
    def _llm_where_required(self) -> Self:
        if self.require_llm and self.kind != "openai":
            raise ValueError(
                f"this policy needs an LLM judge, and its judge is `{self.kind}`. "
                "Write `judge: {kind: openai, model: NAME}`, or extend `default` instead."
            )
        return self

    @model_validator(mode="after")
    def _reports_evaluators(self) -> Self:
        judged = [category for category in CATEGORIES if category != "computational"]
        known = [*EVALUATORS, *OPTIONAL_DEFENCES, *(rubric.name for rubric in self.rubrics), *judged]
        for name in self.reports:
            if name not in known:
                raise ValueError(f"`reports` names `{name}`, which is not an evaluator. {suggest(name, known)}")
        return self

    @model_validator(mode="after")
    def _budget_has_prices(self) -> Self:
        if self.budget is not None and not all(member.prices for member in self.members):
            raise ValueError("a `budget` needs prices. Add `prices: {input: ..., output: ...}`, for a million tokens.")
        return self

    @model_validator(mode="after")
    def _distinct_members(self) -> Self:
        if len(set(self.members)) < len(self.members):
            raise ValueError("`ensemble` holds the same judge twice. To ask one judge again, write `repeats`.")
        return self


def _inheriting(member: LlmSettings, first: LlmSettings) -> LlmSettings:
    own = {name: getattr(member, name) for name in member.model_fields_set}
    if own.get("base_url", first.base_url) != first.base_url:
        own.setdefault("api_key_env", None)  # one server's key must never reach another
    return first.model_copy(update=own)
