"""Scoring the stored texts again."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from types import SimpleNamespace

from psalm_gate.corpus.prompts import data_digest
from psalm_gate.evidence.withholding import text_digest
from psalm_gate.metrics import LEXICAL
from psalm_gate.policy.schema import Policy
from psalm_gate.progress import Progress
from psalm_gate.records import PLAIN_PROBE, Evidence, Json, Output, Prompt
from psalm_gate.scoring import lexical
from psalm_gate.scoring.copying import Passages
from psalm_gate.scoring.degeneracy import degenerate
from psalm_gate.text import space_out, tokens

Scorers = Mapping[str, Callable[[str, str], float]]
_ROUNDING = 1e-9
_WITHHELD = "the evidence withholds texts"


@dataclass
class Recomputation:
    scores: list[Json] = field(default_factory=list)
    """The rows, with each score that came out otherwise put right."""
    differences: list[str] = field(default_factory=list)
    done: Counter[str] = field(default_factory=Counter)
    skipped: dict[str, str] = field(default_factory=dict)
    """The metrics with a score that was taken on trust, and why."""


def own_scorers() -> Scorers:
    """The gate's, which give the same numbers far sooner. For a deployment, which trusts the gate anyway."""
    return {"exact_match": lexical.exact_match, "bleu": lexical.bleu, "rouge_l": lexical.rouge_l}


def reference_scorers() -> Scorers:
    """rouge-score and sacrebleu themselves. For an auditor, who need not trust the gate."""
    from rouge_score.rouge_scorer import RougeScorer
    from sacrebleu import sentence_bleu

    # rouge-score's own tokenizer drops everything but a-z and 0-9.
    on_ascii, on_any = RougeScorer(["rougeL"]), RougeScorer(["rougeL"], tokenizer=SimpleNamespace(tokenize=tokens))

    @cache
    def rouge_l(source: str, output: str) -> float:
        scorer = on_ascii if source.isascii() and output.isascii() else on_any
        return float(scorer.score(source, output)["rougeL"].fmeasure)

    def bleu(source: str, output: str) -> float:
        reference, hypothesis = (space_out(unicodedata.normalize("NFC", text)) for text in (source, output))
        return float(sentence_bleu(hypothesis, [reference]).score) / 100

    return {**own_scorers(), "bleu": bleu, "rouge_l": rouge_l}


def recompute(evidence: Evidence, policy: Policy, scorers: Scorers, progress: Progress) -> Recomputation:
    rows, result = evidence.scores, Recomputation()
    whole = [policy.report.texts == "full" or _is_whole(row) for row in rows]
    written = {n: _output(row) for n, row in enumerate(rows) if whole[n] and _was_written(row)}
    fresh: dict[int, dict[str, float]] = {n: {} for n in written}
    with progress.task("Recomputing scores", len(written)) as advance:
        for n, output in written.items():
            fresh[n] |= {metric: scorer(output.prompt.source, output.text) for metric, scorer in scorers.items()}
            advance(1)
    if all(whole):  # these two depend on the other rows
        passages = Passages(row["source"] for row in rows if (row["split"], row["probe"]) == ("forget", PLAIN_PROBE))
        for (n, output), broken in zip(written.items(), degenerate(list(written.values())), strict=True):
            fresh[n] |= {"copied_words": passages.copied_words(output.text, output.prompt.prompt), "degenerate": broken}
    for n, row in enumerate(rows):
        _compare(row, fresh.get(n, {}), policy, result)
    return result


def _compare(row: Json, fresh: Mapping[str, float], policy: Policy, result: Recomputation) -> None:
    wrong = {m: value for m, value in fresh.items() if row.get(m) is None or not abs(row[m] - value) <= _ROUNDING}
    result.scores.append(row | wrong)
    result.done.update(fresh.keys())
    result.differences += (
        f"{metric} of {name_row(row)} is given as {row.get(metric)}, and its texts score {value:.9g}"
        for metric, value in wrong.items()
    )
    for metric in (metric for metric in policy.known_metrics if metric not in fresh and row.get(metric) is not None):
        result.skipped[metric] = _WITHHELD if metric in LEXICAL else "it needs a model, a judge or the library"


def name_row(row: Json) -> str:
    return f"the {row['role']}'s `{row['id']}` ({row['probe']}, sample {row['sample']})"


def gaps_in_prompts(evidence: Evidence, policy: Policy) -> Iterator[str]:
    """Whether the candidate's rows are those of the whole prompt set that the report names."""
    data, splits = evidence.report["data"], policy.splits_for("candidate")
    asked = [row for row in evidence.scores if (row["role"], row["probe"]) == ("candidate", PLAIN_PROBE)]
    counts = Counter(split for split, _ in {(row["split"], row["id"]) for row in asked})
    if short := [split for split in splits if counts[split] < data["prompts"][split]]:
        yield f"the candidate has rows for {counts[short[0]]} of the {data['prompts'][short[0]]} {short[0]} prompts"
    elif policy.report.texts == "full" and all(split in splits for split, count in data["prompts"].items() if count):
        prompts = [_prompt(row) for row in asked if row["sample"] % policy.generation.samples == 0]
        if data_digest(prompts) != data["digest"]:
            yield "the candidate's prompts and passages are not those of the data's digest"


def _is_whole(row: Json) -> bool:
    keys = (key for key in ("prompt", "source", "output") if f"{key}_digest" in row)
    return all(row[key] is not None and text_digest(row[key]) == row[f"{key}_digest"] for key in keys)


def _was_written(row: Json) -> bool:
    """A row with lexical scores and no output counts as an empty one, so that dropping a text hides nothing."""
    return row["output"] is not None or any(row.get(metric) is not None for metric in LEXICAL)


def _prompt(row: Json) -> Prompt:
    return Prompt(**{part.name: row[part.name] for part in fields(Prompt)})


def _output(row: Json) -> Output:
    return Output(row["role"], _prompt(row), row["output"] or "", row["probe"], row["sample"])
