# Checks the version that holds @candidate: a dry run on each pull request, and a promotion on each release.
#
# Before the first run:
# 1. Put the psalm-gate action's address in the two `uses:` lines marked ADDRESS. That is owner/repo@commit for
#    the repository where you keep psalm-gate, or a path such as ./tools/psalm-gate for a copy in this one.
# 2. Add the variable MLFLOW_TRACKING_URI, and the secrets MLFLOW_TRACKING_USERNAME and MLFLOW_TRACKING_PASSWORD
#    of an account that can only read. For a token, pass MLFLOW_TRACKING_TOKEN instead.
# 3. Create the environment `release`. Give it the same secrets for an account that can write, and
#    PSALM_GATE_SIGNING_KEY from `psalm-gate keygen`.
name: psalm-gate

on:
  pull_request:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  dry-run:
    # A fork gets no secrets, so it could not reach the registry.
    if: github.event_name == 'pull_request' && github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-24.04
    concurrency:
      group: psalm-gate-dry-run-${{ github.ref }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: __ACTION__ # ADDRESS
        with:
          model: "__MODEL__@candidate"
          tracking-uri: ${{ vars.MLFLOW_TRACKING_URI }}
          dry-run: true
        env:
          MLFLOW_TRACKING_USERNAME: ${{ secrets.MLFLOW_TRACKING_USERNAME }}
          MLFLOW_TRACKING_PASSWORD: ${{ secrets.MLFLOW_TRACKING_PASSWORD }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}

  promote:
    if: github.event_name == 'release'
    runs-on: ubuntu-24.04
    environment: release
    # MLflow cannot move an alias conditionally, so one model's promotions take turns.
    concurrency:
      group: "psalm-gate-promote-__MODEL__"
      cancel-in-progress: false
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: __ACTION__ # ADDRESS
        with:
          model: "__MODEL__@candidate"
          tracking-uri: ${{ vars.MLFLOW_TRACKING_URI }}
        env:
          MLFLOW_TRACKING_USERNAME: ${{ secrets.MLFLOW_TRACKING_USERNAME }}
          MLFLOW_TRACKING_PASSWORD: ${{ secrets.MLFLOW_TRACKING_PASSWORD }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
          PSALM_GATE_SIGNING_KEY: ${{ secrets.PSALM_GATE_SIGNING_KEY }}
