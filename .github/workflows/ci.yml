# This workflow has not been run on GitHub yet. The two scripts that it calls have been run locally.
name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-latest
    container: python:3.11-bookworm # Debian 12 has the Coq 8.16 that the proof is written for
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  newer-python:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        python: ["3.12", "3.13"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: .ci/newer-pythons
