# Explains each failed run of the workflow named CI, and clears its comment when CI is green again.
name: Second Look triage

on:
  workflow_run:
    workflows: [CI]
    types: [completed]

permissions: {}

jobs:
  triage:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      # `read` is enough without max_retries.
      actions: write
      contents: read
      issues: write
      pull-requests: write
    concurrency:
      group: second-look-triage-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
    steps:
      - uses: OWNER/second-look@v1
        with:
          task: triage
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
          max_retries: 1
