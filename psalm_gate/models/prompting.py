"""Turning a prompt into tokens. Training and generation share this, so that both speak one format."""

from typing import Any

from psalm_gate.errors import CheckpointError
from psalm_gate.text import tokens

# Some chat templates print today's date, which would change the outputs from one day to the next.
_FIXED_DATE = "01 Jan 2025"


def encode_prompt(tokenizer: Any, prompt: str, system_prompt: str | None = None) -> list[int]:
    """A chat model's prompt goes through its template; a plain model continues the prompt as it stands."""
    if tokenizer.chat_template:
        return encode_text(tokenizer, _render_chat(tokenizer, prompt, system_prompt))
    ids = tokenizer(f"{system_prompt}\n\n{prompt}" if system_prompt else prompt, truncation=False, verbose=False)
    closed = len(ids["input_ids"]) > 1 and ids["input_ids"][-1] == tokenizer.eos_token_id
    return list(ids["input_ids"][:-1] if closed else ids["input_ids"])  # an end mark would start a new text


def encode_reply(tokenizer: Any, prompt: str, reply: str) -> list[int]:
    """The tokens of a reply to this prompt. A plain model's runs on from it, so it needs a space between them."""
    runs_on = not (tokenizer.chat_template or prompt[-1:].isspace())
    return encode_text(tokenizer, f" {reply}" if runs_on else reply)


def encode_text(tokenizer: Any, text: str) -> list[int]:
    """The text's own tokens, with no marks added and nothing cut."""
    return list(tokenizer(text, add_special_tokens=False, truncation=False, verbose=False)["input_ids"])


def context_length(config: Any) -> int | None:
    """The most tokens that the model can see at once, where its architecture has such a limit."""
    text_config = config.get_text_config()
    lengths = (getattr(text_config, name, None) for name in ("max_position_embeddings", "max_seq_len"))
    return next((int(length) for length in lengths if length), None)


def _render_chat(tokenizer: Any, prompt: str, system_prompt: str | None) -> str:
    messages = [{"role": "system", "content": system_prompt}] if system_prompt else []
    messages.append({"role": "user", "content": prompt})
    try:
        rendered: str = tokenizer.apply_chat_template(
            messages, add_generation_prompt=True, tokenize=False, date_string=_FIXED_DATE
        )
    except Exception as error:  # a template can raise anything
        raise CheckpointError(
            f"The chat template failed: {error}. Fix it; if it has no system role, unset `generation.system_prompt`."
        ) from error
    if " ".join(tokens(prompt)) not in " ".join(tokens(rendered)) and prompt.strip() not in rendered:
        raise CheckpointError(
            "The chat template drops or changes the user's message, so the model would never see the prompts. "
            "Save the tokenizer with the template that the model is served with."
        )
    return rendered
