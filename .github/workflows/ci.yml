name: ci

on: [push, pull_request]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    # The scripts install Debian 12's packages. LeakSanitizer needs ptrace.
    container:
      image: debian:12
      options: --cap-add=SYS_PTRACE
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures
          path: |
            build*/Testing/Temporary/LastTest.log
            build-sanitize/brief-fuzz/findings
          if-no-files-found: ignore
