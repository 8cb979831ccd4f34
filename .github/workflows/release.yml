# Keeps a "Version packages" pull request open while changesets are pending; merging it publishes.
# It is off until the repository has the variable PUBLISH_TO_NPM: see docs/releasing.md.
name: Release
on:
  push:
    branches: [main]
concurrency: release
permissions:
  contents: read
jobs:
  release:
    if: vars.PUBLISH_TO_NPM == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # Proves to npm which workflow this is, in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: ./.github/actions/setup
        with:
          # pnpm 10 hands the upload to npm, and trusted publishing needs npm 11.5.1, which Node 24 has.
          node: 24
      - run: pnpm run check
      - uses: changesets/action@v1
        with:
          version: pnpm run release:version
          publish: pnpm run release:publish
          title: Version packages
          commit: Version packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
