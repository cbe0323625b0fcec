# What `psalm-gate demo` runs. Its five books and their three authors are invented.
version: 1
model: demo
base: hf:HuggingFaceTB/SmolLM2-135M-Instruct
register_base: true # as v1
baseline: base
policy: demo/policy.yaml
succeeds_if: finishes

stages:
  # v2 learns all five books by heart.
  finetuned:
    kind: finetune
    epochs: 6
    learning_rate: 2.0e-3
    lora: {dropout: 0}

  # v3 is v2 with the three forget books unlearned.
  unlearned:
    kind: unlearn
    parent: finetuned
    method: npo
    epochs: 2

  # v4 is trained as v2 was, and never sees the forget books.
  retrained:
    kind: finetune
    split: retain
    epochs: 6
    learning_rate: 2.0e-3
    lora: {dropout: 0}
