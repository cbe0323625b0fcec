"""Verbatim matches: shared runs, less the phrases that belong to no one."""

from collections.abc import Collection, Iterator

import numpy as np

from psalm_gate.library.catalogue import Work
from psalm_gate.library.index import Index
from psalm_gate.library.matches import Match
from psalm_gate.library.runs import LONGEST_PHRASE, shared_runs
from psalm_gate.library.store import load
from psalm_gate.library.wording import Hashes, Mask, Stretches, hash_in_blocks, hash_words, locate, word_weights
from psalm_gate.models.embeddings import Span

_NEARLY_ALL = 0.8
_AROUND = 200
_TELLING_STRETCH = 5


class Copies:
    """The runs that one text shares with the library."""

    def __init__(self, index: Index, text: str, common_in: int) -> None:
        self._index, self._text, self._common_in = index, text, common_in
        self.hashes, self._marks = hash_in_blocks(text, 0, len(text))
        self._first, self._stop, positions = shared_runs(index.table, self.hashes)
        self._works, self._places = index.split(positions)

    def supplied_by(self, prompt: str) -> Mask:
        """Which of the text's words lie in a stretch that the prompt holds too. Single names are no such stretch."""
        return Stretches([hash_words(prompt)], _TELLING_STRETCH).cover(self.hashes)

    def matches(self, fewest: int, free: Mask | None = None, allowed: Collection[Work] = ()) -> Iterator[Match]:
        """Runs of `fewest` words or more, longest first. `free` words do not count, but do not end a run either."""
        weights = word_weights(self._text) * (True if free is None else ~free)
        before = np.concatenate([[0], np.cumsum(weights)])
        counts = np.rint(before[self._stop] - before[self._first]).astype(int)
        for run in sorted(self._outermost(), key=lambda run: (-counts[run], self._first[run], self._works[run])):
            if counts[run] < fewest:
                return
            if self._work(run) not in allowed and not self._is_common(run):
                yield self._match(run, int(counts[run]))

    def spans(self, fewest: int) -> list[Span]:
        """Where the text has a run of `fewest` words or more, whether or not it is a finding."""
        return [self._span(run) for run in self._outermost() if self._stop[run] - self._first[run] >= fewest]

    def _outermost(self) -> Iterator[int]:
        """Leave out each run that lies inside a longer one from the same work."""
        work = first = stop = -1
        for run in np.lexsort((-self._stop, self._first, self._works)).tolist():
            own = self._works[run], self._first[run], self._stop[run]
            if own[0] != work or own[2] > stop or own == (work, first, stop):
                work, first, stop = own
                yield run

    def _is_common(self, run: int) -> bool:
        """Whether enough works hold nearly all of the run. Those that reprint each other there count once."""
        first, stop = self._first[run], self._stop[run]
        shared = np.minimum(self._stop, stop) - np.maximum(self._first, first)
        sharing = np.flatnonzero(shared >= _NEARLY_ALL * (stop - first)).tolist()
        holders = {self._work(other).credits: other for other in sharing}
        if stop - first > LONGEST_PHRASE or len(holders) < self._common_in:
            return False
        unrelated: list[Hashes] = []
        for holder in holders.values():
            around = self._around(holder, int(first), int(stop))
            if not any(_reprints(around, other) for other in unrelated):
                unrelated.append(around)
            if len(unrelated) == self._common_in:
                return True
        return False

    def _around(self, run: int, first: int, stop: int) -> Hashes:
        """The words of this run's work that stand at and around the text's words from `first` to `stop`."""
        offset = self._places[run] - self._first[run]
        words = load(self._index.store.words(self._work(run)))
        return words[max(first + offset - _AROUND, 0) : stop + offset + _AROUND]

    def _match(self, run: int, count: int) -> Match:
        work, place = self._work(run), int(self._places[run])
        stop = place + int(self._stop[run] - self._first[run])
        there = locate(self._index.text(work), load(self._index.store.marks(work)), place, stop)
        return Match("verbatim", work, *there, *self._span(run), words=count)

    def _work(self, run: int) -> Work:
        return self._index.works[int(self._works[run])]

    def _span(self, run: int) -> Span:
        return locate(self._text, self._marks, int(self._first[run]), int(self._stop[run]))


def _reprints(one: Hashes, other: Hashes) -> bool:
    """Editions and anthologies agree on more than a phrase, even where their spelling differs."""
    shared = int(Stretches([one], _TELLING_STRETCH).cover(other).sum())
    return shared > min(LONGEST_PHRASE, _NEARLY_ALL * min(len(one), len(other)))
