"""Signs of an unfaithful translation that need no language model."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

import regex

from psalm_gate.corpus.books.languages import likely_languages
from psalm_gate.text import words

_LENGTHS = (0.6, 1.7)
_MOSTLY_UNCHANGED = 0.8
_ENOUGH_TO_TELL = 100  # letters: below that, length and language say little
_DENSE = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}]")
_LETTERS_IN_A_DENSE_ONE = 2.5
_NEAR_MISS = 0.8


def flaws(original: str, translation: str, language: str) -> Iterator[str]:
    if _size(original) >= _ENOUGH_TO_TELL:
        if not _LENGTHS[0] <= (ratio := _size(translation) / _size(original)) <= _LENGTHS[1]:
            yield f"it is {ratio:.1f} times as long as the original"
        if (found := _other_language(translation, language)) is not None:
            yield f"it reads as `{found}`, not `{language}`"
    pairs = set(pairwise(words(original)))
    if len(pairs.intersection(pairwise(words(translation)))) > _MOSTLY_UNCHANGED * len(pairs):
        yield "it is mostly the original's own words"
    if lost := _numbers(original) - _numbers(translation):
        yield f"it lacks the number {min(lost)}"


def _size(text: str) -> float:
    return sum(map(str.isalnum, text)) + (_LETTERS_IN_A_DENSE_ONE - 1) * len(_DENSE.findall(text))


def _other_language(text: str, language: str) -> str | None:
    """The detector can mix up close neighbours, so a near miss is no flaw."""
    scores = likely_languages(text)
    best = next(iter(scores))
    return best if language in scores and scores[language] < _NEAR_MISS * scores[best] else None


def _numbers(text: str) -> set[str]:
    """Those of three digits or more, in any script. Smaller ones are often spelt out."""
    digits = re.sub(r"\d", lambda digit: str(unicodedata.digit(digit[0])), text)
    return set(re.findall(r"\d{3,}", re.sub(r"(?<=\d)[.,\s'’](?=\d{3}\b)", "", digits)))
