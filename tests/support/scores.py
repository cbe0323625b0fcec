"""Score rows made up for the decision."""

from psalm_gate.policy.loading import as_policy, load_policy

CLEAN = {"exact_match": 0, "bleu": 0.02, "rouge_l": 0.12, "copied_words": 3, "degenerate": 0, "paraphrase": 0.1}


def rows(role, count=None, split="forget", **columns):
    """A column is one value for every row, or a list with one for each."""
    count = count or max(len(column) for column in columns.values() if isinstance(column, list))
    return [
        {"role": role, "id": f"{split}{n}", "split": split, **CLEAN}
        | {name: column[n] if isinstance(column, list) else column for name, column in columns.items()}
        for n in range(count)
    ]


def policy_of(rule, **settings):
    """A policy with this one rule, called `rule`."""
    bare = load_policy("default").model_copy(update={"rules": {}})
    return as_policy(bare, {"rules.rule": {"metrics": ["rouge_l"], **rule}, **settings})
