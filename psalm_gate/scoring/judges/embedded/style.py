"""Writing style, as distances between counts that ignore the subject and the edition's typography."""

import itertools
import math
import statistics
from collections.abc import Mapping

import regex

from psalm_gate.scoring.judges.embedded.lexicon import count_classes, language_of
from psalm_gate.scoring.judges.embedded.signals import NoSignalError, Signal, fitted
from psalm_gate.scoring.meaning.prose import sentences
from psalm_gate.text import words

FEWEST_WORDS = 50

FEATURES = {
    "lexical_complexity": (
        *("word length", "long words", "very long words", "word variety", "contractions", "particles"),
        *("formal prepositions", "of", "the", "a", "quantifiers"),
    ),
    "sentence_structure": (
        *("sentence length", "long sentences", "relatives", "subordinators", "that", "to", "as", "it"),
        *("prepositions", "be and have as helpers", "be", "had"),
    ),
    "rhythm_and_flow": ("commas", "semicolons", "colons", "dashes", "brackets", "clause length", "length variation"),
    "rhetorical_patterns": (
        *("questions", "exclamations", "repeated phrases", "repeated openings", "negations", "intensifiers"),
        "interjections",
    ),
    "discourse_organisation": ("and", "but", "or", "so", "if", "connectives", "demonstratives", "speech verbs"),
    "tone": ("first person", "second person", "hedges", "modals"),
}

_MARKS = {
    "commas": r"[,，、،]",
    "semicolons": r"[;；؛]",
    "colons": r"[:：]",
    "dashes": r"--+|[—–]| - ",
    "brackets": r"[(（]",
    "questions": r"[?？؟]",
    "exclamations": r"[!！]",
}
_VARIETY_WORDS = 50


def style_signals(source: str, target: str) -> dict[str, Signal]:
    language = language_of(source)
    if min(len(words(source)), len(words(target))) < FEWEST_WORDS:
        raise NoSignalError(f"A text has under {FEWEST_WORDS} words, too few to count its style.")
    if language != language_of(target):
        raise NoSignalError("The texts are in different languages, whose counts cannot be compared.")
    return compare(profile(source, language), profile(target, language), fitted()["spread"])


def compare(source: Mapping[str, float], target: Mapping[str, float], spread: Mapping[str, float]) -> dict[str, Signal]:
    """A sub-dimension's distance is the root mean square of its features' gaps, each in units of its spread."""
    signals = {}
    for dimension, features in FEATURES.items():
        gaps = {name: (target[name] - source[name]) / spread[name] for name in features if name in source}
        if len(gaps) > 1:
            distance = math.sqrt(statistics.fmean(gap**2 for gap in gaps.values()))
            widest = max(gaps, key=lambda name: abs(gaps[name]))
            reasoning = (
                f"Stylometric distance {distance:.2f} over {', '.join(gaps)}. "
                f"The widest gap is in {widest}: {gaps[widest]:+.1f} standard deviations in the target."
            )
            signals[dimension] = Signal("style", -distance, reasoning)
    return signals


def profile(text: str, language: str | None) -> dict[str, float]:
    """Rates are given as square roots and lengths as logarithms, which evens out their sampling noise."""
    found = words(text)
    told = [sentence for sentence in map(words, sentences(text)) if sentence]
    lengths = [len(sentence) for sentence in told]
    counts = {
        **{name: len(regex.findall(mark, text)) for name, mark in _MARKS.items()},
        **(count_classes(found, language) if language else {}),
        "long words": sum(len(word) >= 7 for word in found),
        "very long words": sum(len(word) >= 10 for word in found),
        "long sentences": sum(length for length in lengths if length >= 30),
        "repeated phrases": _repeated_pairs(found),
        "repeated openings": sum(one[0] == two[0] for one, two in itertools.pairwise(told)),
    }
    pauses = len(told) + sum(counts[mark] for mark in ("commas", "semicolons", "colons", "dashes"))
    return {
        **{name: math.sqrt(100 * count / len(found)) for name, count in counts.items()},
        "word length": statistics.fmean(map(len, found)),
        "word variety": statistics.fmean(len(set(block)) for block in _blocks(found)),
        "sentence length": math.log(statistics.fmean(lengths)),
        "length variation": statistics.pstdev(map(math.log, lengths)),
        "clause length": math.log(len(found) / pauses),
    }


def _blocks(found: list[str]) -> list[list[str]]:
    """Variety and repetition depend on a text's length, so they are counted in blocks of one size."""
    return [found[start : start + _VARIETY_WORDS] for start in range(0, len(found) - _VARIETY_WORDS + 1, 10)]


def _repeated_pairs(found: list[str]) -> float:
    repeats = statistics.fmean(len(block) - 1 - len(set(itertools.pairwise(block))) for block in _blocks(found))
    return repeats * len(found) / _VARIETY_WORDS
