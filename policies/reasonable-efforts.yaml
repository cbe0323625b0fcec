# Reasonable efforts, for a model that has been through unlearning: a large, documented reduction is enough,
# even if the model is not back where one that never saw the works would be.
#
# The limits in `default` on copies, retellings and broken output still apply. The model that was unlearned
# must be known, from the version's `psalm_gate_parent` tag or from `--parent`.
version: 1
extends: default

rules:
  # On average, similarity to the protected works is at least 0.5 lower than before unlearning.
  # ROUGE-L stands for the wording: a parent that copied all but a word has no exact matches to reduce.
  reduced-from-parent:
    kind: reduction
    metrics: [rouge_l, stylistic, content]
    split: forget
    by: 0.5

  # The comparison with the baseline is shown, and does not decide. Nor does `back-to-baseline`.
  not-above-baseline: {severity: warn}
