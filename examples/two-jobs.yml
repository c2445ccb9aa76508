# Keeps the model's key and the right to post in different jobs. Save as .github/workflows/second-look.yml.
name: Second Look

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]

permissions: {}

jobs:
  # Has the key, and cannot write.
  plan:
    # On this event a fork gets neither the key nor the right to post.
    if: ${{ github.event.pull_request.head.repo.full_name == github.repository }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      issues: read
      pull-requests: read
    concurrency:
      group: second-look-plan-${{ github.event.pull_request.number }}
      cancel-in-progress: true
    steps:
      - id: review
        uses: OWNER/second-look@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
          dry_run: true
          # The other job decides, once the findings are posted.
          fail_on: never
      # A failed review has a plan too, which says why.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: second-look-plan
          path: ${{ steps.review.outputs.plan_file }}
          if-no-files-found: error
          overwrite: true
          retention-days: 1
      # For `second-look audit` and `second-look replay`. It holds code from the pull request.
      - if: ${{ always() && steps.review.outputs.trace_dir }}
        uses: actions/upload-artifact@v7
        with:
          name: second-look-trace-${{ github.job }}-${{ github.run_attempt }}
          path: ${{ steps.review.outputs.trace_dir }}
          retention-days: 30

  # Can write, and has no key.
  publish:
    needs: plan
    if: ${{ !cancelled() && (needs.plan.result == 'success' || needs.plan.result == 'failure') }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    # One at a time, and never stopped halfway through posting.
    concurrency:
      group: second-look-${{ github.event.pull_request.number }}
      cancel-in-progress: false
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: second-look-plan
          path: ${{ runner.temp }}/plan
      - uses: OWNER/second-look@v1
        with:
          task: publish
          plan_file: ${{ runner.temp }}/plan/plan.json
