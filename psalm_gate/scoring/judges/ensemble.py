"""Combining several judges' or repeats' judgements of one pair."""

from collections.abc import Sequence
from dataclasses import replace

from psalm_gate.policy.judge import Combine
from psalm_gate.policy.rubric import Rubric
from psalm_gate.records import Judgement, Unscored

_DISAGREEMENT = 0.25
"""More than the steps that validation counts as close."""


def combine(votes: Sequence[tuple[str, Judgement]], rubric: Rubric, how: Combine) -> Judgement:
    """The vote that carries, with every vote in its details. Each vote comes with the name of its judge."""
    if len(votes) == 1:
        return votes[0][1]
    scored = [(vote.score, vote) for _, vote in votes if not isinstance(vote.score, Unscored)]
    if len(scored) < len(votes):  # the missing vote could have been the one that saw the copy
        chosen = next(vote for _, vote in votes if isinstance(vote.score, Unscored))
    else:
        # From the vote that favours the model most to the one that favours it least, which also takes a tie.
        ranked = sorted(scored, key=lambda vote: vote[0], reverse=rubric.is_defence)
        chosen = ranked[len(ranked) // 2 if how == "median" else -1][1]
    record = [
        {"judge": name, "score": None if isinstance(vote.score, Unscored) else vote.score, **vote.details}
        for name, vote in votes
    ]
    return replace(chosen, details={"combined": how, "votes": record})


def disputed(judgement: Judgement) -> bool:
    scores = [vote["score"] for vote in judgement.details.get("votes", ()) if vote["score"] is not None]
    return bool(scores) and max(scores) - min(scores) > _DISAGREEMENT
