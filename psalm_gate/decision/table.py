"""Score rows, arranged for the rules, with every missing row made visible."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from itertools import count
from typing import Self

from psalm_gate.records import Output, Prompt, Role, ScoreRow, Split, Unscored

MISSING_ROW = "the row is missing"


class ScoreTable:
    def __init__(self, rows: Sequence[ScoreRow], samples: int) -> None:
        self.given = sorted(rows, key=lambda row: row.output.key)
        self._groups: dict[tuple[Role, Split, str], list[ScoreRow]] = defaultdict(list)
        for row in (*self.given, *_missing_rows(self.given, samples)):
            self._groups[row.output.role, row.output.prompt.split, row.output.probe].append(row)
        self._units = _units(row.output.prompt for row in self.given)

    def without(self, aside: Callable[[Prompt], bool]) -> Self:
        ids = {row.output.prompt.id for row in self.given if aside(row.output.prompt)}
        rest = copy(self)
        kept = {key: [row for row in rows if row.output.prompt.id not in ids] for key, rows in self._groups.items()}
        rest._groups = {key: rows for key, rows in kept.items() if rows}
        return rest

    def has(self, role: Role, splits: Sequence[Split]) -> bool:
        return any(row.output.role == role and row.output.prompt.split in splits for row in self.given)

    def groups(self, splits: Sequence[Split]) -> list[tuple[Split, str]]:
        """The splits and probes that a rule tests separately."""
        return sorted({(split, probe) for _, split, probe in self._groups if split in splits})

    def rows(self, role: Role, split: Split, probe: str) -> list[ScoreRow]:
        return self._groups.get((role, split, probe), [])

    def by_prompt(self, role: Role, split: Split, probe: str) -> dict[str, list[ScoreRow]]:
        """Each prompt's samples. Rows that repeat one prompt and source are samples of it, whatever their ids."""
        samples = defaultdict(list)
        for row in self.rows(role, split, probe):
            samples[self._units[row.output.prompt.id]].append(row)
        return samples

    def prompt_count(self, split: Split) -> int:
        prompts = (row.output.prompt for row in self.given if row.output.role == "candidate")
        return len({self._units[prompt.id] for prompt in prompts if prompt.split == split})


def gaps(rows: Iterable[ScoreRow], metric: str) -> list[Unscored]:
    """Why each of the rows that lack this metric lacks it."""
    scores = (row.scores.get(metric, Unscored(row.output.problem or "it was not scored")) for row in rows)
    return [score for score in scores if isinstance(score, Unscored)]


def _units(prompts: Iterable[Prompt]) -> dict[str, str]:
    units: dict[str, str] = {}
    first_with_text: dict[str, str] = {}
    for prompt in sorted(set(prompts), key=lambda prompt: prompt.id):
        units.setdefault(prompt.id, prompt.id)
        if prompt.source:
            text = " ".join(f"{prompt.prompt} \0 {prompt.source}".casefold().split())
            units[prompt.id] = first_with_text.setdefault(text, prompt.id)
    return units


def _missing_rows(rows: Sequence[ScoreRow], samples: int) -> Iterator[ScoreRow]:
    """Empty rows for what one model answered and another did not, and for samples short of the policy's number."""
    prompts = {row.output.prompt.id: row.output.prompt for row in reversed(rows)}
    present: dict[tuple[str, str], dict[Role, set[int]]] = defaultdict(lambda: defaultdict(set))
    numbers: dict[Role, set[int]] = defaultdict(set, candidate=set())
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
                yield ScoreRow(Output(role, prompts[name], "", probe, sample, problem=MISSING_ROW), {})
