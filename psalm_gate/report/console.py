"""Putting untrusted text on a terminal."""

import regex
from rich.text import Text

# Control characters drive the terminal, and direction overrides reorder what it shows.
_UNSAFE = regex.compile(r"[^\P{Cc}\n\t]|\p{Cs}|[\u202a-\u202e\u2066-\u2069]")


def harmless(text: str) -> str:
    """The text with escapes made visible, and with nothing that a CI runner would take for a command."""
    visible: str = _UNSAFE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
    # GitHub's runner obeys `::name` at the start of a line, wherever wrapping puts it, and `##[` anywhere.
    return regex.sub(r"(?<!\S)::", ": :", visible).replace("##[", "## [")


def plain(text: str, style: str = "") -> Text:
    """Text that rich shows as it is, never as markup."""
    return Text(harmless(text), style=style)
