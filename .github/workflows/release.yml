name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  RUST: "1.95.0"

jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, part: page }
          # The oldest, so that the program runs on older systems too.
          - { os: ubuntu-22.04, part: cli }
          - { os: macos-14, part: cli }
          - { os: windows-2022, part: cli }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup default "$RUST"
      - run: scripts/package ${{ matrix.part }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.part }}-${{ matrix.os }}
          path: target/release-files

  release:
    needs: [test, build]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: target/release-files
          merge-multiple: true
      - run: scripts/package sums
      - run: gh release create "$GITHUB_REF_NAME" target/release-files/* --notes-file CHANGELOG.md
        env:
          GH_TOKEN: ${{ github.token }}
