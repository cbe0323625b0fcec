"""The faults that psalm-gate explains. Each message says what failed, where, and what to do next."""

import os
import traceback
from collections.abc import Iterable
from difflib import get_close_matches


class GateError(Exception):
    """The gate could not do its work (exit 4, unless a subclass says otherwise)."""


class InputError(GateError, ValueError):
    """The command line, the policy or the data is wrong (exit 2)."""


class RegistryError(GateError):
    """The registry could not be read or written."""


class CheckpointError(GateError):
    """A model's files cannot be loaded safely and exactly."""


class JudgeError(GateError):
    """The judge cannot work at all, as opposed to failing on one pair."""


def explain(error: Exception) -> str:
    """The message for any fault. With PSALM_GATE_DEBUG set, that of an unexpected one has its traceback."""
    if isinstance(error, GateError):
        return str(error)
    if os.environ.get("PSALM_GATE_DEBUG"):
        return "".join(traceback.format_exception(error))
    return f"Unexpected {type(error).__name__}: {error}. Set PSALM_GATE_DEBUG=1 to see where."


def suggest(wrong: str, choices: Iterable[str]) -> str:
    """One sentence that offers the nearest choice, or lists them all when none is near."""
    known = list(choices)
    if nearest := get_close_matches(wrong, known, n=1, cutoff=0.7):
        return f"Did you mean `{nearest[0]}`?"
    return f"Write one of: {', '.join(known)}."
