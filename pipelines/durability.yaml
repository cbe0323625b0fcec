# Does the forgetting hold? Unlearned text can come back when weights are rounded for serving, or trained a little
# further on anything. This gates such copies of a candidate, and succeeds only if every one passes.
#
#   psalm-gate pipeline run durability --set base=model:v3
#
# The prompts, the baseline and the rules are those of ./psalm-gate.yaml, or of `--set policy=FILE`.
version: 1
model: "{base}-durability" # the copies stay out of the candidate's own history
promote: false
succeeds_if: all-pass

stages:
  8-bit: {kind: quantise, bits: 8}
  4-bit: {kind: quantise, bits: 4}
  relearned: {kind: finetune, split: retain, steps: 20}
