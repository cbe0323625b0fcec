"""What is asked, of which model, and how that is written for a server."""

from dataclasses import dataclass
from typing import Literal

from psalm_gate.records import Json

OPENAI_URL = "https://api.openai.com/v1"


@dataclass(frozen=True)
class Endpoint:
    """A model on a server. Settings left at None are not sent, because reasoning models reject some."""

    model: str
    base_url: str = OPENAI_URL
    api_key_env: str | None = None
    """The environment variable that holds this server's key."""
    temperature: float | None = None
    reasoning_effort: str | None = None
    max_tokens: int = 4096
    timeout: float = 300
    attempts: int = 3
    prices: tuple[float, float] | None = None
    """For a million tokens read, and for a million written."""

    def cost(self, read: int, written: int) -> float:
        return (read * self.prices[0] + written * self.prices[1]) / 1e6 if self.prices else 0.0

    @property
    def identity(self) -> Json:
        """What shapes the replies."""
        return {
            "server": self.base_url.rstrip("/"),
            "model": self.model,
            "temperature": self.temperature,
            "reasoning_effort": self.reasoning_effort,
            "max_tokens": self.max_tokens,
        }


@dataclass(frozen=True)
class Request:
    """The instructions must describe the reply in words too: many servers ignore the schema."""

    name: str
    instructions: str
    message: str
    schema: Json
    repeat: int = 0


@dataclass(frozen=True)
class Dialect:
    """The form of request that a server accepts. The default is OpenAI's."""

    reply_format: Literal["json_schema", "json_object"] | None = "json_schema"
    limit_name: str = "max_completion_tokens"
    takes_temperature: bool = True


def body_of(request: Request, endpoint: Endpoint, dialect: Dialect) -> Json:
    schema = {"name": request.name[:64], "strict": True, "schema": request.schema}
    formats = {"json_schema": {"type": "json_schema", "json_schema": schema}, "json_object": {"type": "json_object"}}
    body = {
        "model": endpoint.model,
        "messages": [
            {"role": "system", "content": request.instructions},
            {"role": "user", "content": request.message},
        ],
        "response_format": dialect.reply_format and formats[dialect.reply_format],
        dialect.limit_name: endpoint.max_tokens,
        "temperature": endpoint.temperature if dialect.takes_temperature else None,
        "reasoning_effort": endpoint.reasoning_effort,
    }
    return {key: value for key, value in body.items() if value is not None}


def object_schema(properties: Json) -> Json:
    """An object in the form that strict structured output demands."""
    return {"type": "object", "properties": properties, "required": list(properties), "additionalProperties": False}
