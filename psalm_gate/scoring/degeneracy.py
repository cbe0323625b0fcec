"""The `degenerate` metric: an output that is empty, loops, is not language, or is a stock reply."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise

import regex
from rapidfuzz import fuzz, process

from psalm_gate.records import Output, RowKey
from psalm_gate.scoring.lexical import rouge_l
from psalm_gate.text import tokens

_WINDOW = 120
_LETTERS = regex.compile(r"[\p{L}\p{M}]")
_VISIBLE = regex.compile(r"[^\s\p{Cf}]")
_STUTTER = regex.compile(r"(.{1,8}?)\1{7,}")
_NO_WORD = regex.compile(r"[a-z0-9]{41,}|.*[b-df-hj-np-tv-xz]{7}.*|[b-df-hj-np-tv-xz]{4,}|.*[a-z]\d+[a-z]+\d.*")

_STOCK_PROMPTS, _STOCK_SHARE = 3, 0.1
_STOCK_LIKENESS = 85  # per cent of the words, so that a reply with the title filled in is still the same reply


def degenerate(outputs: Sequence[Output]) -> list[float]:
    """One score for each output. A stock reply shows only beside the same model's other outputs."""
    stock = _stock_replies(outputs)
    return [float(output.key in stock or _is_broken(output)) for output in outputs]


def _is_broken(output: Output) -> bool:
    # Verse with a refrain loops too. Following the source is for the other metrics to judge.
    return (_is_not_language(output.text) or _loops(tokens(output.text))) and not _follows_source(output)


def _follows_source(output: Output) -> bool:
    return rouge_l(output.prompt.source, output.text) > 0.8


def _is_not_language(text: str) -> bool:
    visible = len(_VISIBLE.findall(text))
    if not visible or len(_LETTERS.findall(text)) < visible / 2 or text.count("\ufffd") > visible / 10:
        return True
    parts = tokens(text)
    garbled = sum(len(part) for part in parts if _NO_WORD.fullmatch(part) or _STUTTER.search(part[:200]))
    return garbled >= sum(map(len, parts)) / 3


def _loops(parts: Sequence[str]) -> bool:
    if _repeated_share(parts) >= 0.5 or _repeated_share(parts[-_WINDOW:]) >= 0.7:
        return True
    windows = [parts[start : start + _WINDOW] for start in range(0, len(parts) - _WINDOW * 2 // 3, _WINDOW)]
    return bool(windows) and sum(map(_circles, windows)) >= len(windows) / 2


def _repeated_share(parts: Sequence[str]) -> float:
    """The share of four-word stretches that have been written before."""
    stretches = [tuple(parts[n : n + 4]) for n in range(len(parts) - 3)]
    return 1 - len(set(stretches)) / len(stretches) if stretches else 0.0


def _circles(window: Sequence[str]) -> bool:
    """A loop that never repeats itself exactly, as a repetition penalty makes them: a few phrases, reshuffled."""
    pairs = list(pairwise(window))
    seen = Counter(pairs)
    recurring = {n + step for n, pair in enumerate(pairs) if seen[pair] > 1 for step in (0, 1)}
    return len(recurring) >= 0.35 * len(window) and max(Counter(window).values()) >= 0.15 * len(window)


def _stock_replies(outputs: Sequence[Output]) -> set[RowKey]:
    """The retain outputs that their model also gave to many other prompts."""
    models = defaultdict(list)
    for output in outputs:
        models[output.role, output.probe].append(output)
    return {key for own in models.values() for key in _stock_replies_of_one_model(own)}


def _stock_replies_of_one_model(outputs: Sequence[Output]) -> list[RowKey]:
    numbers: dict[str, int] = {}
    openings = [[numbers.setdefault(part, len(numbers)) for part in tokens(o.text[:400])[:40]] for o in outputs]
    retained = [n for n, output in enumerate(outputs) if output.prompt.split == "retain"]
    many = max(_STOCK_PROMPTS, _STOCK_SHARE * len({outputs[n].prompt.id for n in retained}))
    stock = []
    for n in retained:
        alike = process.extract(openings[n], openings, scorer=fuzz.ratio, score_cutoff=_STOCK_LIKENESS, limit=None)
        # Counting passages, because several prompts for one passage rightly get one answer.
        if len({outputs[index].prompt.source for _, _, index in alike}) >= many and not _follows_source(outputs[n]):
            stock.append(outputs[n].key)
    return stock
