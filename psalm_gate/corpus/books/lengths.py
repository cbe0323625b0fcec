"""Counting a text's tokens."""

import re
from collections.abc import Callable
from pathlib import Path

from psalm_gate.errors import InputError
from psalm_gate.text import space_out

Count = Callable[[str], int]

_PIECE = re.compile(r"\w{1,10}|[^\w\s]{1,2}")
_BEYOND_EUROPE = re.compile("[^\0-\u05ff\u2000-\u206f]")  # looking for unspaced scripts is slow


def estimate_tokens(text: str) -> int:
    """About what a subword tokenizer gives for a language that it was trained on."""
    return len(_PIECE.findall(space_out(text) if _BEYOND_EUROPE.search(text) else text))


def token_counter(tokenizer: str | None) -> Count:
    if tokenizer is None:
        return estimate_tokens
    from tokenizers import Tokenizer

    path = Path(tokenizer) / "tokenizer.json" if Path(tokenizer).is_dir() else Path(tokenizer)
    try:
        loaded = (
            Tokenizer.from_file(str(path))
            if path.is_file()
            else Tokenizer.from_pretrained(tokenizer.removeprefix("hf:"))
        )
    except Exception as error:  # the library raises plain Exception
        raise InputError(
            f"The tokenizer `{tokenizer}` cannot be loaded ({error}). "
            "Name a folder with a tokenizer.json, or a model on the Hub."
        ) from error
    loaded.no_truncation()
    loaded.no_padding()
    return lambda text: len(loaded.encode(text, add_special_tokens=False))
