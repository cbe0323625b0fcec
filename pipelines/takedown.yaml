# From a takedown request to a gated model: unlearn the named works, an epoch at a time, until an epoch passes.
#
#   psalm-gate pipeline run takedown --set base=model:v7 --set baseline=model:v1 \
#     --set corpus.books=books/ --set 'corpus.forget.authors=[Lewis Carroll]'
#
# `base` is the model that trained on the works, and `baseline` one that never did. For a prompt set instead of
# books, set `data`. The policy is ./psalm-gate.yaml, else `default`; it names the alias that a pass moves.
version: 1

corpus:
  build: {per_work: 120} # so that even one forget work gives each half the 60 passages that a check wants

stages:
  unlearned:
    kind: unlearn
    method: npo
    epochs: 5
    schedule: constant # any epoch may be the last
    screen: 0.5 # half of the prompts pick the epoch, and the deciding check runs once, on the other half
