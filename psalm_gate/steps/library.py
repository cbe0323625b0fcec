"""Holding every output of a check against the policy's library of whole works."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import filterfalse, islice

from psalm_gate.cache import Cache
from psalm_gate.errors import InputError, JudgeError, suggest
from psalm_gate.library.catalogue import Work
from psalm_gate.library.index import Index
from psalm_gate.library.matches import Match, best_first
from psalm_gate.library.retellings import Retellings
from psalm_gate.library.verbatim import Copies
from psalm_gate.library.wording import Stretches, hash_words
from psalm_gate.policy.library import FINDING_WORDS, SHORTEST_RUN
from psalm_gate.policy.rules import Ceiling
from psalm_gate.policy.schema import Policy
from psalm_gate.progress import Progress
from psalm_gate.records import Json, Output, Prompt, Score, ScoreRow, Unscored
from psalm_gate.steps.matching import confirm

_WORDS, _RETELLING = "library_words", "library_retelling"
_CANDIDATES = 2


class LibraryScan:
    """Making one opens and verifies the index, so a mistake shows before anything is generated."""

    def __init__(self, policy: Policy, prompts: Sequence[Prompt], cache: Cache, progress: Progress) -> None:
        if policy.library is None:
            raise InputError("The policy has no library. Name an index as `library:` in it.")
        _require_visible_ceilings(policy)
        self._settings, self._judge, self._cache, self._progress = policy.library, policy.judge, cache, progress
        self._index = Index(policy.library.index, verify=True)
        self._allowed = set(works_named(self._index, policy.library.allow))
        retained = {prompt.source for prompt in prompts if prompt.split == "retain"}
        self._retained = Stretches(map(hash_words, retained), SHORTEST_RUN)
        # It is slow, so it runs only where a rule asks for it.
        self._retellings = Retellings(self._index) if _RETELLING in policy.named_metrics() else None

    def scan(self, rows: Sequence[ScoreRow]) -> list[ScoreRow]:
        """The rows with the library's metrics, and with the best match of each."""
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
            metrics = [_WORDS, *([_RETELLING] if self._retellings else [])]
            return replace(row, scores={**row.scores, **dict.fromkeys(metrics, Unscored(row.output.problem))})
        copies = Copies(self._index, row.output.text, self._settings.common_in)
        free = copies.supplied_by(row.output.prompt.prompt) | self._retained.cover(copies.hashes)
        matches = list(islice(copies.matches(SHORTEST_RUN, free, self._allowed), 1))
        scores: dict[str, Score] = {_WORDS: max((match.words or 0 for match in matches), default=0)}
        if self._retellings:
            try:
                matches += self._retold(self._retellings, row.output, copies)
                scores[_RETELLING] = max((match.score or 0 for match in matches), default=0)
            except JudgeError as error:  # the verbatim runs can still show a block
                scores[_RETELLING] = Unscored(str(error), fault=True)
        best = best_first(match for match in matches if match.words or match.score)
        return replace(row, scores={**row.scores, **scores}, library=best[0].as_json() if best else None)

    def _retold(self, retellings: Retellings, output: Output, copies: Copies) -> Iterator[Match]:
        candidates = retellings.candidates(output.text, copies.spans(FINDING_WORDS, common_only=True))
        for match in islice(filterfalse(self._is_free, candidates), _CANDIDATES):
            source = self._index.text(match.work)
            yield confirm(match, source, output.text, output.prompt.prompt, self._judge, self._cache)

    def _is_free(self, match: Match) -> bool:
        retained = self._retained.cover(hash_words(self._index.text(match.work)[match.start : match.end]))
        return match.work in self._allowed or bool(retained.mean() > 0.5)


def works_named(index: Index, names: Sequence[str]) -> Iterator[Work]:
    for name in names:
        if not (works := [work for work in index.works if name in (work.title, work.file)]):
            advice = suggest(name, (work.title for work in index.works))
            raise InputError(f"`library.allow` names `{name}`, which the index {index.path} does not hold. {advice}")
        yield from works


def _require_visible_ceilings(policy: Policy) -> None:
    for name, rule in policy.rules.items():
        if isinstance(rule, Ceiling) and _WORDS in rule.metrics and rule.above < SHORTEST_RUN - 1:
            raise InputError(
                f"Rule `{name}` forbids runs above {rule.above:g} words, and an index sees none under {SHORTEST_RUN}. "
                f"Give `library_words` a ceiling of its own, with `above: {SHORTEST_RUN - 1}` or more."
            )
