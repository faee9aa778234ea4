# Publishes the playground on GitHub Pages. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Playground

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-24.04
    # The pinned sources are those of Debian 12.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - uses: actions/cache@v4
        with:
          path: /opt/toolchain
          key: toolchain-${{ hashFiles('playground/toolchain/*') }}
      - run: make playground INTERPRETAR_CACHE=/opt/toolchain
      - name: Put the source beside the page, as the licences of Bison and GMP ask
        run: |
          mkdir build/playground/source
          cp /opt/toolchain/sources/*.orig.tar.* build/playground/source
          git -c safe.directory="$PWD" archive --prefix=interpretar/ --output build/playground/source/interpretar.tar.gz HEAD
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/playground

  publish:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
