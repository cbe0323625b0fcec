"""A text as a row of words, each with a vector for what it means in its place."""

import functools
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from psalm_gate.models.embeddings import Embedder, Span, Vectors
from psalm_gate.scoring.meaning.prose import names, sentences
from psalm_gate.text import fold, word_spans, words

_STRETCH_WORDS = 24
_TOPIC_SHARE = 0.25
"""How much of a stretch's mean is taken off its words, which would otherwise all match on their topic alone."""
_FULL_WORD_LETTERS = 7
_GIVEN_WEIGHT = 0.1
_TEXTS_KEPT = 2048
"""About 0.3 MB each at 400 words: enough for the judge to reuse what `paraphrase` read in a large check."""


@dataclass(frozen=True)
class Reading:
    words: tuple[str, ...]
    vectors: Vectors
    """One unit vector for each word."""
    names: Collection[str]

    def __len__(self) -> int:
        return len(self.words)

    def weights(self, supplied: str = "") -> Vectors:
        """How much each word tells. Long words tell most; names and the `supplied` words hardly count."""
        given = {word.partition("'")[0] for word in words(supplied)} | set(self.names)
        return np.array([_weight(word, given) for word in self.words])

    def cosines(self, other: "Reading") -> Vectors:
        return self.vectors.astype(np.float32) @ other.vectors.astype(np.float32).T


@functools.lru_cache(maxsize=_TEXTS_KEPT)
def read(model: Embedder, text: str) -> Reading:
    """Each text is embedded on its own, so that its reading never depends on what else is being scored."""
    stretches = list(_stretches(text))
    found: list[tuple[str, Vectors]] = []
    for stretch, (tokens, vectors) in zip(stretches, model.embed(stretches) if stretches else (), strict=True):
        for (start, end), own in _words_with_tokens(word_spans(stretch), tokens):
            vector = vectors[own].mean(axis=0) - _TOPIC_SHARE * vectors.mean(axis=0)
            found.append((stretch[start:end], vector / (np.linalg.norm(vector) or 1)))
    return Reading(tuple(word for word, _ in found), np.array([v for _, v in found], np.float16), names(text))


def _stretches(text: str) -> Iterator[str]:
    """Whole sentences, joined up to about the length that sentence embedders are trained on."""
    stretch = ""
    for sentence in sentences(text):
        stretch = f"{stretch} {fold(sentence)}".lstrip()
        if len(word_spans(stretch)) >= _STRETCH_WORDS:
            yield stretch
            stretch = ""
    if word_spans(stretch):
        yield stretch


def _words_with_tokens(spans: list[Span], tokens: list[Span]) -> list[tuple[Span, slice]]:
    """Characters of an unspaced script that share a token become one word."""
    starts, ends = np.array(tokens, int).reshape(-1, 2).T
    found: list[tuple[Span, slice]] = []
    for start, end in spans:
        first, last = int(np.searchsorted(ends, start, side="right")), int(np.searchsorted(starts, end))
        if found and first < found[-1][1].stop:
            (start, _), shared = found.pop()
            first = shared.start
        if first < last:
            found.append(((start, end), slice(first, last)))
    return found


def _weight(word: str, given: Collection[str]) -> float:
    is_given = all(part.partition("'")[0] in given for part in words(word))
    return min(len(word), _FULL_WORD_LETTERS) * (_GIVEN_WEIGHT if is_given else 1)
