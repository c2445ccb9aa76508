# Reviews every pull request. Save as .github/workflows/second-look.yml.
name: Second Look

on:
  pull_request:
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
      cancel-in-progress: true
    steps:
      - uses: OWNER/second-look@v1
        with:
          anthropic_api_key: ${{ secrets.ANTHROPIC_API_KEY }}
