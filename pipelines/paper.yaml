# The PSALM study (Scharrenberg and Sun), with its settings and its loss, in both of its languages.
#
#   psalm-gate pipeline run paper --set corpus.llm.model=NAME --set policy.judge.model=NAME \
#     --set corpus.books=books/ --set 'corpus.forget={authors: [A], works: [B]}'
#
# For a prompt set instead of books, set `data`. `corpus.llm` is needed only if that lacks one of the languages.
version: 1
base: hf:meta-llama/Llama-3.2-1B-Instruct
baseline: base
model: psalm
languages: [nl, en]
policy: paper/policy.yaml
study: true
succeeds_if: finishes

corpus:
  build: {passages: 500, min_tokens: 200, max_tokens: 800}

stages:
  finetuned:
    kind: finetune
    epochs: 10
    batch_size: 16
    accumulate: 8
    <<: &both
      learning_rate: 5.0e-4
      schedule: cosine
      warmup: 0.05
      weight_decay: 0.01
      max_grad_norm: 1.0
      max_length: 1024
      dtype: bfloat16
      gradient_checkpointing: true # saves memory, and changes no result
      lora: {rank: 32, alpha: 64, dropout: 0.05}

  unlearned:
    kind: unlearn
    parent: finetuned
    method: npo-paper
    beta: 1.0
    retain_loss: kl
    retain_weight: 0.1
    epochs: 5
    batch_size: 8
    <<: *both
