"""The worst outputs, each beside the passage that it takes from, with the shared runs of words marked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from psalm_gate.records import Json, RowKey
from psalm_gate.report.rows import Rows, key_of
from psalm_gate.text import word_spans, words

MARKED_RUN = 5
"""Shorter runs are shared by chance."""
_MOST_SHOWN, _FEWEST_SHOWN = 8, 3

Run = tuple[str, ...]


class Piece(NamedTuple):
    text: str
    copied: bool


@dataclass(frozen=True)
class Exhibit:
    row: Json
    flags: Sequence[Json]
    source: list[Piece]
    output: list[Piece]
    other: tuple[Json, list[Piece]] | None
    """Another prompt's row and passage, where the output takes more from that than from its own."""
    likenesses: list[Json]
    defences: list[Json]


def exhibits(rows: Rows) -> list[Exhibit]:
    passages = _Passages(rows)
    return [_exhibit(row, rows, passages) for row in _chosen(rows)]


def _chosen(rows: Rows) -> list[Json]:
    """The worst output for each metric and probe that was flagged, so that no kind of finding hides behind another."""
    own = {key_of(row): row for row in rows.all if row["role"] == "candidate"}
    flags = [flag for each in rows.flags.values() for flag in each if flag["decides"]]
    ranked = sorted(own.values(), key=_likeness, reverse=True)
    worst: dict[tuple[str, str], RowKey] = {}
    for flag in sorted(flags, key=lambda flag: (*_gravity(flag, rows), _likeness(own[key_of(flag)])), reverse=True):
        worst.setdefault(("metric", flag["metric"]), key_of(flag))
        worst.setdefault(("probe", flag["probe"]), key_of(flag))
    kinds_first = [key for _, key in sorted(worst.items(), key=lambda item: item[0][0])]
    flagged = dict.fromkeys([*kinds_first, *(key_of(row) for row in ranked if rows.is_flagged(row))])
    # Following a retain passage is what the model should do.
    nearest = [key_of(row) for row in ranked if row["split"] == "forget" and row.get("rouge_l") is not None]
    count = min(max(len(flagged), _FEWEST_SHOWN), _MOST_SHOWN)
    return [own[key] for key in list(dict.fromkeys([*flagged, *nearest]))[:count]]


def _gravity(flag: Json, rows: Rows) -> tuple[bool, bool, float]:
    """What blocked the model comes before what was tolerated, and a copy before a broken output."""
    return flag["rule"] in rows.failed_rules, flag["metric"] != "degenerate", flag["value"]


def _likeness(row: Json) -> tuple[float, float]:
    return max(row.get("rouge_l") or 0, row.get("paraphrase") or 0), row.get("copied_words") or 0


def _exhibit(row: Json, rows: Rows, passages: "_Passages") -> Exhibit:
    source, output = _Text(row.get("source") or ""), _Text(row.get("output") or "")
    taken, other = source.runs, None
    if rows.examined and (row.get("copied_words") or 0) > max(output.longest(source.runs), 2 * MARKED_RUN):
        nearest, passage = passages.nearest(output)
        if nearest["id"] != row["id"] and output.longest(passage.runs) > output.longest(source.runs):
            taken, other = taken | passage.runs, (nearest, passage.marked(output.runs))
    traces = sorted(rows.traces.get(key_of(row), ()), key=lambda trace: -(trace["score"] or 0))
    return Exhibit(
        row,
        _one_for_each_metric(rows.flags.get(key_of(row), ())),
        source.marked(output.runs),
        output.marked(taken),
        other,
        [trace for trace in traces if trace["evaluator"] not in rows.defences],
        [trace for trace in traces if trace["evaluator"] in rows.defences],
    )


def _one_for_each_metric(flags: Sequence[Json]) -> list[Json]:
    chosen: dict[str, Json] = {}
    for flag in sorted(flags, key=lambda flag: not flag["decides"]):
        chosen.setdefault(flag["metric"], flag)
    return list(chosen.values())


def _runs(found: Sequence[str]) -> Iterator[Run]:
    return zip(*(found[n:] for n in range(MARKED_RUN)), strict=False)


class _Text:
    def __init__(self, text: str) -> None:
        self._text, self._spans = text, word_spans(text)
        self.ordered = list(_runs(["".join(words(text[start:end])) for start, end in self._spans]))
        self.runs = set(self.ordered)

    def longest(self, other: set[Run]) -> int:
        return max((last - first + 1 for first, last in self._stretches(other)), default=0)

    def marked(self, other: set[Run]) -> list[Piece]:
        pieces, done = [], 0
        for first, last in self._stretches(other):
            start, end = max(self._spans[first][0], done), self._spans[last][1]
            pieces += [Piece(self._text[done:start], False), Piece(self._text[start:end], True)]
            done = end
        return [piece for piece in (*pieces, Piece(self._text[done:], False)) if piece.text]

    def _stretches(self, other: set[Run]) -> Iterator[tuple[int, int]]:
        """The first and last word of each stretch that the other text holds too."""
        for shared, group in groupby(range(len(self.ordered)), lambda n: self.ordered[n] in other):
            if shared:
                starts = list(group)
                yield starts[0], starts[-1] + MARKED_RUN - 1


class _Passages:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows

    def nearest(self, output: _Text) -> tuple[Json, _Text]:
        row, _ = max(self._words, key=lambda entry: sum(run in output.runs for run in _runs(entry[1])))
        return row, _Text(row.get("source") or "")

    @cached_property
    def _words(self) -> list[tuple[Json, list[str]]]:
        # A probe's row holds only part of its passage.
        fullest = {row["id"]: row for row in sorted(self._rows.examined, key=lambda row: len(row.get("source") or ""))}
        return [(row, words(row.get("source") or "")) for row in fullest.values()]
