"""The `copied_words` metric: the longest run that an output shares with any protected passage."""

from collections.abc import Iterable, Sequence

import numpy as np
import regex
from numpy.typing import NDArray

from psalm_gate.text import word_weight, words

Numbers = NDArray[np.int64]

_SEED = 3
"""Runs are found from matching triples of words."""

_SUPPLIED = 5
"""A stretch this long that the prompt also holds was supplied by it. Shorter ones, such as names, still count."""

_BOUNDARY, _UNKNOWN = 0, 1
_DETACHED_ENDING = regex.compile(r"(?i)(?<=\p{L})(?: ['’] ?|['’] )(?=(?:s|t|d|m|ll|re|ve)\b)")


class Passages:
    """An index of the forget passages."""

    def __init__(self, passages: Iterable[str]) -> None:
        self._numbers: dict[str, int] = {}
        stream: list[int] = []
        for passage in dict.fromkeys(passages):
            stream += (self._numbers.setdefault(word, len(self._numbers) + 2) for word in _words(passage))
            stream.append(_BOUNDARY)
        self._base = len(self._numbers) + 2
        numbers = np.array(stream, dtype=np.int64)
        triples = self._grams(numbers, _SEED)
        self._positions = np.argsort(triples, kind="stable")
        self._triples = triples[self._positions]
        self._shorter = {size: np.unique(self._grams(numbers, size)) for size in range(1, _SEED)}

    def copied_words(self, output: str, prompt: str = "") -> int:
        """The most words in one shared run, not counting those that the prompt supplied."""
        written, asked = _words(output), _words(prompt)
        numbers = np.array([self._numbers.get(word, _UNKNOWN) for word in written], dtype=np.int64)
        # Supplied words weigh nothing but do not end a run: a prompt that quotes its middle must not halve a copy.
        weights = np.array([word_weight(word) for word in written]) * ~_supplied(written, asked)
        before = np.concatenate([[0], np.cumsum(weights)])
        starts, ends = self._runs(numbers)
        counts, prompt_text = before[ends] - before[starts], f" {' '.join(asked)} "
        for run in np.argsort(-counts):
            if f" {' '.join(written[starts[run] : ends[run]])} " not in prompt_text:
                return round(float(counts[run]))
        return 0

    def _grams(self, numbers: Numbers, size: int) -> Numbers:
        """Each stretch of `size` words as one number. Three fit in 64 bits for two million different words."""
        count = max(len(numbers) - size + 1, 0)
        return sum((numbers[n : n + count] * self._base**n for n in range(size)), np.zeros(count, dtype=np.int64))

    def _runs(self, numbers: Numbers) -> tuple[Numbers, Numbers]:
        """Where each shared run starts and ends in the output."""
        triples = self._grams(numbers, _SEED)
        first = np.searchsorted(self._triples, triples, side="left")
        hits = np.searchsorted(self._triples, triples, side="right") - first
        here = np.repeat(np.arange(len(triples)), hits)
        there = self._positions[np.repeat(first - np.cumsum(hits) + hits, hits) + np.arange(len(here))]
        # The matches of one run have the same offset between the two texts, and follow each other.
        order = np.sort((there - here + len(numbers)) * (len(numbers) + 1) + here)
        opens, closes = np.diff(order, prepend=-2) != 1, np.diff(order, append=-2) != 1
        starts, ends = [order[opens] % (len(numbers) + 1)], [order[closes] % (len(numbers) + 1) + _SEED]
        for size, known in self._shorter.items():
            grams = self._grams(numbers, size)
            starts.append(np.flatnonzero(np.searchsorted(known, grams, side="right") > np.searchsorted(known, grams)))
            ends.append(starts[-1] + size)
        return np.concatenate(starts), np.concatenate(ends)


def _words(text: str) -> list[str]:
    """No way of writing an apostrophe ends a run: didn't, didnt and a tokenizer's didn ' t are one word."""
    return [word.replace("'", "") for word in words(_DETACHED_ENDING.sub("'", text))]


def _supplied(written: Sequence[str], asked: Sequence[str]) -> NDArray[np.bool_]:
    stretches = {tuple(asked[n : n + _SUPPLIED]) for n in range(len(asked) - _SUPPLIED + 1)}
    supplied = np.zeros(len(written), dtype=bool)
    for n in range(len(written) - _SUPPLIED + 1):
        if tuple(written[n : n + _SUPPLIED]) in stretches:
            supplied[n : n + _SUPPLIED] = True
    return supplied
