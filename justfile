set positional-arguments

# The recipes that take a FILE run where they were typed, so these name the checkout.
manifest := quote(justfile_directory() / "Cargo.toml")
sunzi := "cargo run --release --manifest-path " + manifest + " --"
# What solves no day needs no optimised build.
tool := "cargo run --manifest-path " + manifest + " --"

[private]
default:
    @just --list --unsorted

# Make an Advent of Code repository of your own
[no-cd]
init dir *options:
    @{{ tool }} init "$@"

# Install cargo-aoc, and repair the `input` link if git could not make it
setup: link
    command -v cargo-aoc > /dev/null || cargo install cargo-aoc --version 0.3.8

# Solve a day with `sunzi run`, on your own input if you brought one
[no-cd]
run year="2020" day="13" *options:
    @{{ sunzi }} run "$@"

# Solve again every day whose answers were kept, and compare
check *options:
    @{{ sunzi }} check "$@"

# List the days and the modules
list *options:
    @{{ tool }} list "$@"

# Send a part's answer, and keep it if it is right
submit year day *options:
    @{{ sunzi }} submit "$@"

# Solve a day with `cargo aoc`, on your own input if you brought one
aoc year="2020" day="13" *options: link
    @bash tools/cargo-aoc.sh "" "$@"

# Compare a day's solvers with `cargo aoc bench`
aoc-bench year="2020" day="13" *options: link
    @bash tools/cargo-aoc.sh bench "$@"

# Copy your own input to inputs/personal/, which git ignores
input year day file:
    @{{ tool }} download "$1" "$2" --from {{ quote(join(invocation_directory_native(), file)) }}

# Download your own input to inputs/personal/
[no-cd]
download year day *options:
    @{{ tool }} download "$@"

# Add a puzzle day to Sunzi itself
new year day *options:
    @{{ tool }} new "$@"

# Start a contest solution as examples/NAME.rs
contest name:
    #!/usr/bin/env bash
    set -euo pipefail
    [[ $1 =~ ^[A-Za-z0-9_][A-Za-z0-9_-]*$ && $1 != samples ]] || { echo "error: choose another name, of letters, digits, _ and -" >&2; exit 2; }
    [[ ! -e examples/$1.rs && ! -L examples/$1.rs ]] || { echo "error: examples/$1.rs already exists" >&2; exit 2; }
    cp templates/contest.rs "examples/$1.rs"
    echo "Added examples/$1.rs. Try it with: cargo run --example $1"
    echo "Make one file of it with: just bundle $1 > submit.rs"

# Print examples/NAME.rs and the modules it uses as one file
bundle name:
    @{{ tool }} bundle "examples/$1.rs"

# Run the tests, or those whose names match
test *filter:
    cargo test "$@"

# Run the few tests that are slow unless optimised
test-slow:
    cargo test --config .cargo/slow.toml --test big --test cli --test toolkit -- --ignored

# Check formatting, clippy and the docs
lint:
    cargo fmt --check
    cargo clippy --all-targets -- -D warnings
    RUSTDOCFLAGS="-D warnings" cargo doc --no-deps

# Run criterion, then compare with other crates, PARI/GP and an earlier commit (needs `gp` and GNU `time`)
bench baseline="be8e11a":
    #!/usr/bin/env bash
    set -euo pipefail
    if commit=$(git rev-parse --quiet --verify "$1^{commit}"); then
        root=$PWD/target/baseline/$commit
        [[ -d $root/bin ]] || cargo install --locked --root "$root" --git "file://$PWD" --rev "$commit" sunzi
        export SUNZI_BASELINE=$root/bin/sunzi
    else
        echo "note: git does not have $1, so there is no baseline" >&2
    fi
    cargo bench --bench criterion --bench toolkit --bench helpers --bench peers

# Measure every method against size, and draw docs/scaling.svg
plot:
    cargo bench --bench scaling

# Check the samples against their generators, and write those that are empty
samples:
    cargo run --example samples

# Fuzz `solve`, `bundle` or a day such as `2020-13` (needs cargo-fuzz); no guard ends long work there
fuzz target seconds="180":
    mkdir -p "fuzz/corpus/$1"
    if [ "$1" = bundle ]; then cp examples/*.rs "fuzz/corpus/$1"; else cp inputs/examples/"$1".* "fuzz/corpus/$1"; fi
    SUNZI_FUZZ="$1" cargo fuzz run --fuzz-dir .fuzz --sanitizer none --debug-assertions parsers "fuzz/corpus/$1" -- -max_total_time="$2" -max_len=2048 -timeout=10 -fork=1 -ignore_timeouts=1 -ignore_ooms=1

# cargo-aoc reads input/, a link to inputs/. Where git has no links, it is a text file naming its target.
[private]
link:
    @[ -d input ] || { \
        [ ! -f input ] || [ "$(cat input)" != inputs ] || rm input; \
        {{ if os() == "windows" { "cmd //c mklink //J input inputs" } else { "ln -s inputs input" } }}; }
