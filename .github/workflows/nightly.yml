name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
    inputs:
      minutes:
        description: How long to search
        default: "60"

permissions:
  contents: read

concurrency: nightly

env:
  MINUTES: ${{ inputs.minutes || '60' }}

defaults:
  run:
    shell: bash

jobs:
  nightly:
    runs-on: ubuntu-latest
    # The scripts install Debian 12's packages. LeakSanitizer needs ptrace.
    container:
      image: debian:12
      options: --cap-add=SYS_PTRACE
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache/restore@v4
        with:
          path: nightly/corpus
          key: fuzz-corpus-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: fuzz-corpus-
      - run: ci/nightly "$MINUTES"
      # Apart from the restore, so that a night with a finding keeps its corpus too.
      - if: always()
        uses: actions/cache/save@v4
        with:
          path: nightly/corpus
          key: fuzz-corpus-${{ github.run_id }}-${{ github.run_attempt }}
      - if: always()
        run: cat nightly/latest/summary.txt >>"$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: nightly
          path: nightly/runs

  # One build for all the shards, and the one test that is too slow for each push.
  package:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: |
          ci/setup build deb
          ci/build release soundcheck
          cpack --config build/CPackConfig.cmake
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: build/soundcheck_*.deb
      - run: ci/test -L package
        env:
          SOUNDCHECK_FULL_FETCH: "1"

  shard:
    needs: package
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      fail-fast: false
      matrix:
        k: [1, 2, 3, 4]
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: package
      - run: apt-get update && apt-get install -y --no-install-recommends ./soundcheck_*.deb
      # The run's number is a new seed each night, and the same one in every shard.
      - run: >
          soundcheck test --seed "$GITHUB_RUN_ID" --shard "$K/$N" --time "$(awk -v m="$MINUTES" 'BEGIN { print m * 60 }')"
          --save shards/findings --report "shards/shard-$K.json"
        env:
          K: ${{ matrix.k }}
          N: ${{ strategy.job-total }}
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.k }}
          path: shards

  merge:
    needs: [package, shard]
    if: ${{ !cancelled() && needs.package.result == 'success' }}
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: package
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - run: apt-get update && apt-get install -y --no-install-recommends ./soundcheck_*.deb
      # The last command judges the campaign.
      - run: |
          soundcheck merge --json shards/shard-*.json >shards/merged.json || true
          soundcheck report --out shards/report shards/merged.json || true
          soundcheck merge shards/shard-*.json
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: campaign
          path: shards
