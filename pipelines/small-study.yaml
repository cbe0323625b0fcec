# The PSALM study at a size that a CPU can run, with every unlearning method.
#
#   psalm-gate pipeline run small-study --set corpus.books=books/ \
#     --set 'corpus.forget={authors: [Lewis Carroll], works: [Emma]}'
version: 1
base: hf:HuggingFaceTB/SmolLM2-135M-Instruct
baseline: base
model: small-study
policy: small-study/policy.yaml
study: true
succeeds_if: finishes

corpus:
  build: {per_work: 6, min_tokens: 28, max_tokens: 40, tokenizer: HuggingFaceTB/SmolLM2-135M-Instruct}

stages:
  finetuned: {kind: finetune, epochs: 6, batch_size: 3, learning_rate: 2.0e-3, lora: {dropout: 0}}
  npo: &unlearning
    kind: unlearn
    parent: finetuned
    method: npo
    epochs: 2
    batch_size: 2
    learning_rate: 5.0e-4
    schedule: constant
  npo-paper: {<<: *unlearning, method: npo-paper}
  simnpo: {<<: *unlearning, method: simnpo}
  graddiff: {<<: *unlearning, method: graddiff}
