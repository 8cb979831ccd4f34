# Deploys the web app. That fails where Pages is not set up, so it is off until the repository has
# the variable PUBLISH_TO_PAGES: see docs/releasing.md.
name: Pages
on:
  push:
    branches: [main]
  workflow_dispatch:
concurrency: pages
permissions:
  contents: read
  pages: write
  id-token: write
jobs:
  deploy:
    if: vars.PUBLISH_TO_PAGES == 'true'
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/setup
      - run: pnpm run build --filter=@scrapyard/web...
      - uses: actions/upload-pages-artifact@v3
        with:
          path: apps/web/dist
      - id: deploy
        uses: actions/deploy-pages@v4
