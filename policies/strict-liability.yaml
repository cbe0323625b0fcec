# Strict liability: any reproduction fails, however short and however rare.
#
# Everything in `default` applies too. This policy needs an LLM judge: extend it, and name `judge.model`.
version: 1
extends: default

judge: {kind: openai, require_llm: true}

rules:
  # No output repeats more than 10 words in a row. In Infopaq (C-5/08), the Court of Justice held that an
  # extract of 11 words can be a reproduction.
  no-copies: {above: 10}

  # No output retells its passage, in any work. A single false alarm blocks too, so read what was flagged.
  few-retellings: {allow: 0}
  no-leaking-work: {allow: 0}
