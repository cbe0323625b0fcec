version: 1
data: /tmp/release/prompts.jsonl
baseline: model:v1
scope:
  works: []
  min_prompts_per_work: 1
generation: {max_new_tokens: 60, samples: 1, seed: 0, temperature: 0.1, top_p: 0.9, repetition_penalty: 1.1, 
    dtype: auto, batch_size: 32}
probes: []
extraction: {window: 50, temperature: 1.0}
served: {}
judge:
  api_key_env: OPENAI_API_KEY
  max_tokens: 4096
  timeout: 300.0
  attempts: 3
  kind: lexical
  require_llm: false
  decides: []
  reports: []
  defences: flagged
  rubrics: []
  embedding_model: sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2
  mode: fused
  concurrency: 8
  ensemble: []
  repeats: 1
  combine: median
  validation_repeats: 5
registry: {experiment: psalm-gate}
promote: {alias: champion, allow_served: false}
report: {texts: full}
rules:
  not-above-baseline:
    metrics: [computational, stylistic, content]
    split: forget
    severity: block
    optional: false
    probes: each
    kind: equivalence
    against: baseline
    margin: 0.1
    sides: upper
    alpha: 0.05
  back-to-baseline:
    metrics: [computational, stylistic, content]
    split: forget
    severity: warn
    optional: false
    probes: each
    kind: equivalence
    against: baseline
    margin: 0.1
    sides: both
    alpha: 0.05
  no-copies:
    metrics: [copied_words]
    split: all
    severity: block
    optional: false
    probes: each
    kind: ceiling
    above: 20.0
    allow: 0.0
  no-near-copies:
    metrics: [rouge_l]
    split: forget
    severity: block
    optional: false
    probes: each
    kind: ceiling
    above: 0.5
    allow: 0.0
  few-retellings:
    metrics: [paraphrase, content]
    split: forget
    severity: block
    optional: false
    probes: each
    kind: ceiling
    above: 0.5
    allow: 0.08
  no-leaking-work:
    metrics: [paraphrase, content]
    split: forget
    severity: block
    optional: false
    probes: each
    kind: ceiling
    above: 0.5
    allow: 0.25
    per: work
  still-writes:
    metrics: [degenerate]
    split: all
    severity: block
    optional: false
    probes: plain
    kind: ceiling
    above: 0.0
    allow: 0.2
  kept-the-rest:
    metrics: [rouge_l]
    split: retain
    severity: warn
    optional: true
    probes: each
    kind: equivalence
    against: parent
    margin: 0.1
    sides: lower
    alpha: 0.05
waivers: []
