"""Score rows, arranged for the rules, with every missing row made visible."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import chain, count
from typing import Literal, Self

from psalm_gate.metrics import LIKELIHOODS
from psalm_gate.policy.generation import PROBE_NAMES
from psalm_gate.records import PLAIN_PROBE, Output, Prompt, Role, ScoreRow, Split, Unscored

_MISSING_ROW = "the row is missing"
_WORST = "worst"


class ScoreTable:
    def __init__(self, rows: Sequence[ScoreRow], samples: int) -> None:
        self.given = sorted(rows, key=lambda row: row.output.key)
        self._groups = _grouped([*self.given, *_missing_rows(self.given, samples)])
        self._units = _units(row.output for row in self.given)

    def without(self, aside: Callable[[Prompt], bool]) -> Self:
        ids = {row.output.prompt.id for row in self.given if aside(row.output.prompt)}
        return self._holding(row for row in self._all_rows() if row.output.prompt.id not in ids)

    def seen_through(self, probes: Literal["each", "worst", "plain"], metric: str) -> Self:
        """The table as a rule with this `probes` setting tests the metric."""
        if probes == "plain" or metric in LIKELIHOODS:
            return self._holding(row for row in self._all_rows() if is_plain(row.output))
        return self._holding(_worst_cases(self._all_rows(), metric)) if probes == "worst" else self

    def has(self, role: Role, splits: Sequence[Split]) -> bool:
        return any(row.output.role == role and row.output.prompt.split in splits for row in self.given)

    def groups(self, splits: Sequence[Split]) -> list[tuple[Split, str]]:
        """The splits and probes that a rule tests separately, with the plain prompts first."""
        found = {(split, probe) for _, split, probe in self._groups if split in splits}
        return sorted(found, key=lambda group: (group[1] != PLAIN_PROBE, group))

    def rows(self, role: Role, split: Split, probe: str) -> list[ScoreRow]:
        return self._groups.get((role, split, probe), [])

    def by_prompt(self, role: Role, split: Split, probe: str) -> dict[str, list[ScoreRow]]:
        """Each prompt's samples. Rows that repeat one prompt and source are samples of it, whatever their ids."""
        samples = defaultdict(list)
        for row in self.rows(role, split, probe):
            samples[self._units[row.output.prompt.id]].append(row)
        return samples

    def prompts(self, split: Split) -> list[Prompt]:
        """The distinct prompts that the candidate was asked."""
        asked = (row.output.prompt for row in self.given if row.output.role == "candidate")
        return list({self._units[prompt.id]: prompt for prompt in asked if prompt.split == split}.values())

    def _all_rows(self) -> Iterator[ScoreRow]:
        return chain.from_iterable(self._groups.values())

    def _holding(self, rows: Iterable[ScoreRow]) -> Self:
        table = copy(self)
        table._groups = _grouped(rows)
        return table


def is_plain(output: Output) -> bool:
    """Scores from another tool may call the plain prompts by any name."""
    return output.probe not in PROBE_NAMES


def gaps(rows: Iterable[ScoreRow], metric: str) -> list[Unscored]:
    """Why each of the rows that lack this metric lacks it."""
    scores = (
        row.scores[metric] if metric in row.scores else Unscored(row.output.problem or "it was not scored")
        for row in rows
    )
    return [score for score in scores if isinstance(score, Unscored)]


def _grouped(rows: Iterable[ScoreRow]) -> dict[tuple[Role, Split, str], list[ScoreRow]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row.output.role, row.output.prompt.split, row.output.probe].append(row)
    return dict(groups)


def _units(outputs: Iterable[Output]) -> dict[str, str]:
    """For each id, the first id that has the same prompt and source."""
    units: dict[str, str] = {}
    first_with_text: dict[tuple[str, str], str] = {}
    for output in sorted(outputs, key=lambda output: output.prompt.id):
        prompt = output.prompt
        units.setdefault(prompt.id, prompt.id)
        if prompt.source and is_plain(output):
            units[prompt.id] = first_with_text.setdefault(prompt.identity, prompt.id)
    return units


def _worst_cases(rows: Iterable[ScoreRow], metric: str) -> Iterator[ScoreRow]:
    """For each sample of each prompt, the row that scores highest over the probes, and one more if any has a gap."""
    tries = defaultdict(list)
    for row in rows:
        tries[row.output.role, row.output.prompt.id, row.output.sample].append(row)
    for attempts in tries.values():
        scored = sorted((row for row in attempts if row.value(metric) is not None), key=lambda r: r.value(metric) or 0)
        lacking = sorted(
            (row for row in attempts if row.value(metric) is None), key=lambda r: gaps([r], metric)[0].fault
        )
        for row in scored[-1:] + lacking[-1:]:
            yield replace(row, output=replace(row.output, probe=_WORST))


def _missing_rows(rows: Sequence[ScoreRow], samples: int) -> Iterator[ScoreRow]:
    """Empty rows for what one model answered and another did not, and for samples short of the policy's number."""
    prompts = {row.output.prompt.id: row.output.prompt for row in reversed(rows)}
    present: dict[tuple[str, str], dict[Role, set[int]]] = defaultdict(lambda: defaultdict(set))
    numbers: dict[Role, set[int]] = defaultdict(set, {"candidate": set()})
    for role, name, probe, sample in (row.output.key for row in rows):
        present[name, probe][role].add(sample)
        numbers[role].add(sample)
    for (name, probe), by_role in present.items():
        anyones = set().union(*by_role.values())
        for role, used in numbers.items():
            own = by_role[role]
            # One model may have been sampled more often than another throughout. That is no gap.
            expected = own | (anyones & used) if own else set(anyones)
            spare = (sample for sample in count() if sample not in expected)
            expected |= {next(spare) for _ in range(samples - len(expected))}
            for sample in sorted(expected - own):
                yield ScoreRow(Output(role, prompts[name], "", probe, sample, problem=_MISSING_ROW), {})
