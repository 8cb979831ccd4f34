name: CI
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 20.19.0 }
          - { os: ubuntu-latest, node: 22.13.0 }
          - { os: ubuntu-latest, node: 24 }
          # Neither of these systems has been tried yet.
          - { os: windows-latest, node: 24 }
          - { os: macos-latest, node: 24 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
        with:
          node: ${{ matrix.node }}
      # In each system's own shell, as a user types it.
      - run: npm test
      - run: pnpm run check:installs
