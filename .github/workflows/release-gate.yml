# The workflow that `psalm-gate init` writes, run with this checkout's own action.
# It is skipped until the variable MODEL_NAME names a registered model. See docs/github-actions.md.
name: Release gate

on:
  pull_request:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  dry-run:
    # A fork gets no secrets, so it could not reach the registry.
    if: >-
      vars.MODEL_NAME != '' && github.event_name == 'pull_request'
      && github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-24.04
    concurrency:
      group: psalm-gate-dry-run-${{ github.ref }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: ./
        with:
          model: ${{ vars.MODEL_NAME }}@candidate
          policy: ${{ vars.MODEL_POLICY }}
          tracking-uri: ${{ vars.MLFLOW_TRACKING_URI }}
          dry-run: true
        env:
          MLFLOW_TRACKING_USERNAME: ${{ secrets.MLFLOW_TRACKING_USERNAME }}
          MLFLOW_TRACKING_PASSWORD: ${{ secrets.MLFLOW_TRACKING_PASSWORD }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}

  promote:
    if: vars.MODEL_NAME != '' && github.event_name == 'release'
    runs-on: ubuntu-24.04
    environment: release
    # MLflow cannot move an alias conditionally, so one model's promotions take turns.
    concurrency:
      group: psalm-gate-promote-${{ vars.MODEL_NAME }}
      cancel-in-progress: false
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: ./
        with:
          model: ${{ vars.MODEL_NAME }}@candidate
          policy: ${{ vars.MODEL_POLICY }}
          tracking-uri: ${{ vars.MLFLOW_TRACKING_URI }}
        env:
          MLFLOW_TRACKING_USERNAME: ${{ secrets.MLFLOW_TRACKING_USERNAME }}
          MLFLOW_TRACKING_PASSWORD: ${{ secrets.MLFLOW_TRACKING_PASSWORD }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
          PSALM_GATE_SIGNING_KEY: ${{ secrets.PSALM_GATE_SIGNING_KEY }}
