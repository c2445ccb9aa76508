# Reviews every pull request at once, forks included. In a public repository, an admin must allow this event.
# Save as .github/workflows/second-look.yml. This job has the key: add no step that runs the fork's code.
name: Second Look

on:
  pull_request_target:
    types: [opened, synchronize, reopened, ready_for_review]

permissions: {}

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      issues: read
      pull-requests: write
    concurrency:
      group: second-look-${{ github.event.pull_request.number }}
      queue: max
    steps:
      - uses: OWNER/second-look@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
