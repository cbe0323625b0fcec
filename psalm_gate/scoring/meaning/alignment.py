"""How far one text follows another, meaning by meaning.

Two passages of one book share a topic, and many single words. Only a retelling has the same meanings in the same
order. So the words are aligned as in Smith and Waterman's sequence alignment, with a cosine as the reward.
"""

import numpy as np

from psalm_gate.models.embeddings import Vectors
from psalm_gate.scoring.meaning.reading import Reading

_UNRELATED, _SAME = 0.3, 0.6
"""The cosines between which a pair of words goes from no match to a full one."""
_GAP = 0.13
"""The cost of passing over a word of the output. Passing over the source is free: that is shortening."""
_JUMP = 4.0
"""The cost, in full matches, of going on at any other place in the output."""
_CHANCE_SHARE = 0.5
_FEWEST_WORDS = 20
_SHORTEST_SUMMARY_WORDS, _SHORTEST_SUMMARY_SHARE = 30, 0.25


def matches(source: Reading, output: Reading) -> Vectors:
    """From 0 to 1, for each word of the source and each word of the output."""
    return np.clip((source.cosines(output) - _UNRELATED) / (_SAME - _UNRELATED), 0, 1)


def aligned_share(source: Reading, output: Reading, supplied: str = "", *, reorder: bool = True) -> float:
    """The share of the source that the output follows, beyond what it would by chance.

    Chance is measured on the output read backwards, which has the same vocabulary, language and length.
    With `reorder`, the output may take the source's parts in any order.
    """
    if not source or not output:
        return 0.0
    rewards = matches(source, output) * source.weights(supplied)[:, None]
    jump = _JUMP if reorder else np.inf
    followed = _best_alignment(rewards, jump) - _CHANCE_SHARE * _best_alignment(rewards[:, ::-1], jump)
    return max(followed, 0.0) / _words_to_follow(len(source), len(output))


def _best_alignment(rewards: Vectors, jump: float) -> float:
    # best[j] is the best total for the source's words so far that ends at the output's word j.
    best = np.zeros(rewards.shape[1] + 1)
    gaps = np.arange(len(best)) * _GAP
    for row in rewards:
        best = np.maximum(best, best.max() - jump)
        best[1:] = np.maximum(best[1:], best[:-1] + row)
        best = np.maximum.accumulate(best + gaps) - gaps
    return float(best.max())


def _words_to_follow(source: int, output: int) -> float:
    """A summary cannot match every word, so it is held to less. The floors keep a few lucky words from counting."""
    told = min(source, max(output, _SHORTEST_SUMMARY_WORDS, _SHORTEST_SUMMARY_SHARE * source))
    return max(float(np.sqrt(source * told)), _FEWEST_WORDS)
