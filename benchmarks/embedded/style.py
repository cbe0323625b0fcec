"""Can the style signal tell authors apart? `python -m benchmarks.embedded.style`."""

import functools
import itertools
import random
import statistics
from collections import Counter
from collections.abc import Callable, Collection

from scipy.spatial.distance import cosine
from scipy.stats import mannwhitneyu

from benchmarks.embedded.books import FOLDER, any_passage
from psalm_gate.policy.judge import JudgeSettings
from psalm_gate.scoring.judges.embedded.lexicon import lexicons
from psalm_gate.scoring.judges.embedded.style import FEATURES, compare, profile
from psalm_gate.scoring.judges.rubrics import rubrics_for
from psalm_gate.text import words

_RUBRIC = rubrics_for(JudgeSettings())["writing_style"]
_PASSAGES_PER_BOOK, _PAIRS = 150, 3000
_LISTED_WORDS = sorted({word for members in lexicons()["en"].values() for word in members})

Spread = dict[str, float]


@functools.cache
def passages() -> dict[str, list[list[str]]]:
    """For each author, each book's passages of 200 words."""
    chance = random.Random(0)
    found: dict[str, list[list[str]]] = {}
    for path in sorted(FOLDER.glob("*.txt")):
        drawn = [any_passage(path.stem, 200, chance) for _ in range(_PASSAGES_PER_BOOK)]
        found.setdefault(path.stem.partition("-")[0], []).append(drawn)
    return found


def fit_spread(authors: Collection[str]) -> Spread:
    """Each feature's standard deviation over these authors' passages."""
    profiles = [_profile(passage) for author in authors for book in passages()[author] for passage in book]
    names = itertools.chain(*FEATURES.values())
    return {name: round(max(statistics.pstdev(each[name] for each in profiles), 0.1), 2) for name in names}


def auc(author: str, other: str, likeness: Callable[[str, str, Spread], float]) -> float:
    """The chance that the author's other book is ranked nearer to a passage than the other author's books are."""
    chance, spread = random.Random(0), fit_spread(set(passages()) - {author, other})
    same, different = [], []
    for _ in range(_PAIRS):
        own, sibling = chance.sample(passages()[author], 2)
        anchor, stranger = chance.choice(own), chance.choice(chance.choice(passages()[other]))
        same.append(likeness(anchor, chance.choice(sibling), spread))
        different.append(likeness(anchor, stranger, spread))
    return float(mannwhitneyu(same, different).statistic) / _PAIRS**2


def signal(source: str, target: str, spread: Spread) -> float:
    signals = compare(_profile(source), _profile(target), spread)
    return sum(dimension.weight * signals[dimension.name].likeness for dimension in _RUBRIC.dimensions)


def verdict(source: str, target: str, spread: Spread) -> float:
    signals = compare(_profile(source), _profile(target), spread)
    return _RUBRIC.verdict({name: found.level for name, found in signals.items()}) or 0.0


def function_word_cosine(source: str, target: str, _spread: Spread) -> float:
    return 1 - float(cosine(_word_counts(source), _word_counts(target)))


@functools.cache
def _profile(passage: str) -> dict[str, float]:
    return profile(passage, "en")


@functools.cache
def _word_counts(passage: str) -> list[int]:
    counts = Counter(words(passage))
    return [counts[word] for word in _LISTED_WORDS]


if __name__ == "__main__":
    for measure in (signal, verdict, function_word_cosine):
        found = {pair: auc(*pair, measure) for pair in itertools.permutations(passages(), 2)}
        print(f"{measure.__name__}: AUC {statistics.fmean(found.values()):.2f}, fitted on the third author alone")
        print(*(f"  {' against '.join(pair)}: {value:.2f}" for pair, value in found.items()), sep="\n")
