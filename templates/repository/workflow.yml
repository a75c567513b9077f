# These checks need no input. The tests use the examples, which git tracks.
name: Check

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install stable --profile minimal --component clippy,rustfmt
      - id: rust
        run: echo "version=$(rustc --version | tr -d ' ')" >> "$GITHUB_OUTPUT"
      - uses: actions/cache@v5
        with:
          path: target
          key: target-${{ steps.rust.outputs.version }}-${{ hashFiles('Cargo.toml', 'Cargo.lock') }}
      - run: cargo test
      # Lints are shown, and do not fail the workflow.
      - run: cargo clippy --all-targets -- --cap-lints warn
      - run: cargo fmt --check
