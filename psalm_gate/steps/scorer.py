"""Everything that scores a check's outputs, made ready before any output exists."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from psalm_gate.cache import Cache
from psalm_gate.cluster import Cluster
from psalm_gate.decision.results import Decision
from psalm_gate.errors import JudgeError
from psalm_gate.progress import Progress
from psalm_gate.records import Output, ScoreRow
from psalm_gate.scoring.bench import Bench
from psalm_gate.scoring.paraphrase import paraphrase_identity
from psalm_gate.scoring.rows import score_outputs
from psalm_gate.steps.brief import Brief
from psalm_gate.steps.cast import Cast
from psalm_gate.steps.findings import Findings
from psalm_gate.steps.library import LibraryScan
from psalm_gate.steps.spreading import score_on


class Scorer:
    def __init__(self, brief: Brief, cache: Cache, progress: Progress, cluster: Cluster | None = None) -> None:
        self._brief, self._policy = brief, brief.policy
        self._cache, self._progress, self._cluster = cache, progress, cluster
        self._bench = Bench(brief.policy, cache, progress)
        self._bench.check_ready()
        self._library = LibraryScan(brief.policy, brief.prompts, progress) if brief.policy.library else None
        if brief.flags.import_results:
            self._bench.import_results(Path(brief.flags.import_results))

    def measure(self, outputs: Sequence[Output]) -> list[ScoreRow]:
        """The metrics that need no judge."""
        if self._cluster:
            with suppress(JudgeError):  # scoring here then either works, or records the fault in the rows
                score_on(self._cluster, outputs, self._policy, self._cache, self._progress)
        rows = score_outputs(outputs, self._brief.protected, self._policy, self._cache, self._progress)
        return self._library.scan(rows) if self._library else rows

    def judge(self, rows: Sequence[ScoreRow]) -> list[ScoreRow]:
        return self._bench.judge(rows, vet=True)

    def judge_defences(self, rows: Sequence[ScoreRow], decision: Decision) -> list[ScoreRow]:
        return self._bench.judge_defences(rows, {flag.key for flag in decision.flagged})

    def findings(self, decision: Decision, rows: Sequence[ScoreRow], cast: Cast) -> Findings:
        judge = self._bench.describe()
        if self._policy.use_of("paraphrase") != "absent":
            with suppress(JudgeError):
                judge["paraphrase"] = paraphrase_identity(self._policy.judge)
        library = self._library.describe() if self._library else None
        return Findings(
            decision,
            rows,
            cast.describe(),
            judge,
            self._bench.validation(),
            (*self._bench.notes(), *cast.notes),
            library,
        )
