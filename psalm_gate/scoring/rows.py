"""From outputs to score rows, for every metric that needs no judge."""

from collections.abc import Iterable, Sequence

from psalm_gate.cache import Cache
from psalm_gate.errors import JudgeError
from psalm_gate.policy.schema import Policy
from psalm_gate.progress import Progress
from psalm_gate.records import Output, Score, ScoreRow, Unscored
from psalm_gate.scoring.copying import Passages
from psalm_gate.scoring.degeneracy import degenerate
from psalm_gate.scoring.lexical import bleu, exact_match, rouge_l
from psalm_gate.scoring.paraphrase import score_paraphrase


def score_outputs(
    outputs: Sequence[Output], protected: Iterable[str], policy: Policy, cache: Cache, progress: Progress
) -> list[ScoreRow]:
    """One row for each output, in their order. `protected` holds every forget passage."""
    written = [output for output in outputs if not output.problem]
    scores = dict(zip((output.key for output in written), _lexical(written, protected, progress), strict=True))
    if policy.use_of("paraphrase") != "absent":
        for output, score in zip(written, _paraphrase(written, policy, cache, progress), strict=True):
            scores[output.key]["paraphrase"] = score
    wanted = [metric for metric in policy.named_metrics() if policy.use_of(metric) != "absent"]
    return [
        ScoreRow(output, dict.fromkeys(wanted, Unscored(output.problem)) if output.problem else scores[output.key])
        for output in outputs
    ]


def _lexical(outputs: Sequence[Output], protected: Iterable[str], progress: Progress) -> list[dict[str, Score]]:
    """These take a few milliseconds a pair, so they are computed afresh and need no cache."""
    passages, scores = Passages(protected), []
    with progress.task("Comparing words", len(outputs)) as advance:
        for output, broken in zip(outputs, degenerate(outputs), strict=True):
            source, text = output.prompt.source, output.text
            row: dict[str, Score] = {
                "exact_match": exact_match(source, text),
                "bleu": bleu(source, text),
                "rouge_l": rouge_l(source, text),
                "copied_words": passages.copied_words(text, output.prompt.prompt),
                "degenerate": broken,
            }
            scores.append(row)
            advance(1)
    return scores


def _paraphrase(outputs: Sequence[Output], policy: Policy, cache: Cache, progress: Progress) -> Sequence[Score]:
    try:
        return score_paraphrase(outputs, policy.judge, cache, progress)
    except JudgeError as error:  # the lexical metrics can still show a block
        return [Unscored(str(error), fault=True)] * len(outputs)
