"""Holding every output of a check against the policy's library of whole works."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from psalm_gate.errors import InputError, suggest
from psalm_gate.library.catalogue import Work
from psalm_gate.library.index import Index
from psalm_gate.library.verbatim import Copies
from psalm_gate.library.wording import Stretches, hash_words
from psalm_gate.policy.library import SHORTEST_RUN
from psalm_gate.policy.rules import Ceiling
from psalm_gate.policy.schema import Policy
from psalm_gate.progress import Progress
from psalm_gate.records import Json, Prompt, ScoreRow, Unscored

_METRIC = "library_words"


class LibraryScan:
    """Making one opens and verifies the index, so a mistake shows before anything is generated."""

    def __init__(self, policy: Policy, prompts: Sequence[Prompt], progress: Progress) -> None:
        if policy.library is None:
            raise InputError("The policy has no library. Name an index as `library:` in it.")
        _require_visible_ceilings(policy)
        self._settings, self._progress = policy.library, progress
        self._index = Index(policy.library.index, verify=True)
        self._allowed = set(works_named(self._index, policy.library.allow))
        retained = {prompt.source for prompt in prompts if prompt.split == "retain"}
        self._retained = Stretches(map(hash_words, retained), SHORTEST_RUN)

    def scan(self, rows: Sequence[ScoreRow]) -> list[ScoreRow]:
        """The rows with `library_words`, and with the best match of each."""
        scanned = []
        with self._progress.task("Searching the library", len(rows)) as advance:
            for row in rows:
                scanned.append(self._scan(row))
                advance(1)
        return scanned

    def describe(self) -> Json:
        """The index, for the report."""
        return self._index.catalogue.describe()

    def _scan(self, row: ScoreRow) -> ScoreRow:
        if row.output.problem:
            return replace(row, scores={**row.scores, _METRIC: Unscored(row.output.problem)})
        copies = Copies(self._index, row.output.text, self._settings.common_in)
        free = copies.supplied_by(row.output.prompt.prompt) | self._retained.cover(copies.hashes)
        longest = next(copies.matches(SHORTEST_RUN, free, self._allowed), None)
        words, found = (longest.words or 0, longest.as_json()) if longest else (0, None)
        return replace(row, scores={**row.scores, _METRIC: words}, library=found)


def works_named(index: Index, names: Sequence[str]) -> Iterator[Work]:
    for name in names:
        if not (works := [work for work in index.works if name in (work.title, work.file)]):
            advice = suggest(name, (work.title for work in index.works))
            raise InputError(f"`library.allow` names `{name}`, which the index {index.path} does not hold. {advice}")
        yield from works


def _require_visible_ceilings(policy: Policy) -> None:
    for name, rule in policy.rules.items():
        if isinstance(rule, Ceiling) and _METRIC in rule.metrics and rule.above < SHORTEST_RUN - 1:
            raise InputError(
                f"Rule `{name}` forbids runs above {rule.above:g} words, and an index sees none under {SHORTEST_RUN}. "
                f"Give `library_words` a ceiling of its own, with `above: {SHORTEST_RUN - 1}` or more."
            )
