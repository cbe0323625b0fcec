# The `paper` preset, widened so that all 13 metrics are scored on both splits, as the study's tables need.
# The defaults for generation are the study's.
version: 1
extends: paper
judge: {defences: all}
rules:
  kept-the-rest: {metrics: [computational, stylistic, content]}
