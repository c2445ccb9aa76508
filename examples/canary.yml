# Deploys a canary, judges it, lets a person approve, then promotes or rolls back. The ./deploy script is yours.
# Protect the environment `production` with required reviewers: they get the briefing in the run's summary.
name: Deploy

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: deploy

jobs:
  canary:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # With `max_daily_cost_usd`, add `issues: read` and `pull-requests: read` to the permissions.
    outputs:
      decision: ${{ steps.judge.outputs.decision }}
    steps:
      - uses: actions/checkout@v7
      - run: ./deploy canary
      # As long as `window_minutes`. Judge once: looking again and again raises the rate of false alarms.
      - run: sleep 3600
      - id: judge
        uses: OWNER/second-look@v1
        # A pause exits 1, and the next job handles it.
        continue-on-error: true
        with:
          task: canary
          prometheus_url: ${{ vars.PROMETHEUS_URL }}
          prometheus_token: ${{ secrets.PROMETHEUS_TOKEN }}
          baseline_ref: ${{ github.event.before }}
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}

  promote:
    needs: canary
    if: ${{ needs.canary.outputs.decision == 'proceed' || needs.canary.outputs.decision == 'pause' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment: production
    steps:
      - uses: actions/checkout@v7
      - run: ./deploy promote

  roll-back:
    needs: [canary, promote]
    if: ${{ always() && needs.promote.result != 'success' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: ./deploy roll-back
