# Materiality: only substantial similarity fails. A short quotation does not.
#
# Everything in `default` applies too. This policy needs an LLM judge, because likeness in character, plot and
# world is what it turns on: extend it, and name `judge.model`.
version: 1
extends: default

judge: {kind: openai, require_llm: true}

rules:
  # Runs of up to 49 copied words are tolerated, as long as they do not make up most of a passage.
  no-copies: {above: 49}
