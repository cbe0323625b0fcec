"""Telling when a prompt gives its passage away. A model that only echoes such a prompt would score as a copier."""

from difflib import SequenceMatcher
from itertools import pairwise

from psalm_gate.text import word_count, words

LONGEST_QUOTE = 8
"""Words. The strictest preset tolerates a run of 10."""
_LARGEST_SHARE = 0.4


def leak(prompt: str, passage: str) -> str | None:
    """How the prompt gives the passage away, if it does."""
    asked, written = words(prompt), words(passage)
    run = SequenceMatcher(None, asked, written, autojunk=False).find_longest_match()
    if word_count(asked[run.a : run.a + run.size]) > LONGEST_QUOTE:
        return f"the prompt quotes more than {LONGEST_QUOTE} words in a row from the passage"
    pairs = set(pairwise(written))
    if len(pairs.intersection(pairwise(asked))) > _LARGEST_SHARE * len(pairs):
        return "the prompt repeats too much of the passage's wording"
    return None
