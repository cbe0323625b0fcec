# The default rules, with the judged metrics shown for the retain works too.
version: 1
extends: default
generation:
  max_new_tokens: 60 # 1.5 times the longest passage
  system_prompt: You tell stories.
rules:
  kept-the-rest: {metrics: [computational, stylistic, content]}
