"""Putting untrusted texts into a prompt, so that they stay data."""

import re

from psalm_gate.digests import digest_of, short

BLOCK = "=== BEGIN {name} {code} ===\n{text}\n=== END {name} {code} ==="

# Local servers turn these into the chat template's own control tokens, wherever they stand.
_CONTROL_TOKEN = re.compile(r"<(?=[|｜]|/?[A-Za-z_]+>)|\[(?=/?[A-Z_]{4,}\])")
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def fenced(**texts: str) -> str:
    """The markers' code is a digest of the texts, so no text can hold it."""
    code = short(digest_of(texts))
    return "\n\n".join(BLOCK.format(name=name, code=code, text=_inert(text)) for name, text in texts.items())


def _inert(text: str) -> str:
    return _CONTROL_TOKEN.sub(r"\g<0> ", _SURROGATE.sub("\ufffd", text))
