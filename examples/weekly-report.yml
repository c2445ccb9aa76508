# Keeps one issue up to date with what became of the findings, and what they cost. It needs no model key.
name: Second Look report

on:
  schedule:
    - cron: "17 7 * * 1"
  workflow_dispatch:

permissions: {}

jobs:
  report:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      issues: write
      pull-requests: read
    concurrency:
      group: second-look-report
    steps:
      - id: report
        uses: OWNER/second-look@v1
        with:
          task: report
      - uses: actions/upload-artifact@v7
        with:
          name: second-look-report
          path: |
            ${{ steps.report.outputs.result_file }}
            ${{ steps.report.outputs.csv_file }}
