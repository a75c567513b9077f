# What the CI scripts share.

# A lane's builds go to one folder, so that each dependency is built once for each way that it is needed.
built=$PWD/target/ci/${lane:-tests}
export CARGO_TARGET_DIR=$built
# Nothing may reach the real site, and this is no address at all.
export SUNZI_SITE=none
# Nothing is optimised.
export CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_RELEASE_OPT_LEVEL=0
# With huge pages for its allocator, rustc takes up to a tenth less time.
export MALLOC_CONF=thp:always,metadata_thp:always
# As in the config of many a user. Nothing of ours may get in their way.
export CARGO_BUILD_RUSTFLAGS="-C target-cpu=generic"

export analyzer=${analyzer:-$PWD/target/ci/analyzer}

step() { printf '\n== %s (at %d s)\n' "$*" $(($(date +%s) - started)); }
export started=${started:-$(date +%s)}
fail() { echo "FAILED: $*" >&2; exit 1; }

# expect TEXT COMMAND...: the command succeeds, and prints the text. Its output stays in $output.
expect() {
    output=$("${@:2}" 2>&1) || fail "${*:2}"$'\n'"$output"
    also "$1"
    echo "ok: ${*:2}"
}

# also TEXT: the last command printed this too.
also() { [[ $output == *"$1"* ]] || fail "expected '$1' in:"$'\n'"$output"; }

# refuse TEXT COMMAND...: the command fails, and prints the text.
refuse() {
    ! output=$("${@:2}" 2>&1) || fail "should have failed: ${*:2}"
    also "$1"
    echo "ok, refused: ${*:2}"
}

# The command, with each benchmark run once: criterion measures only when it gets cargo's `--bench`.
unmeasured() {
    local host
    host=$(rustc --print host-tuple | tr a-z- A-Z_)
    env "CARGO_TARGET_${host}_RUNNER=sh -c \"\$0\"" "$@"
}

# Moves into $scratch/sunzi, a repository of this tree's files without anything that git ignores.
enter_scratch_copy() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    mkdir "$scratch/sunzi"
    released=$scratch/sunzi/tests/released/repository-3
    git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -C "$scratch/sunzi"
    cd "$scratch/sunzi"
    git init --quiet
    commit
}

# The crates that cargo-aoc generates take the versions of this lock file, which are built already.
lock_for_cargo_aoc() {
    for crate in target/aoc/aoc-auto{build,bench}; do
        mkdir -p $crate
        cp "$1" $crate/Cargo.lock
    done
}

# Prepares the repository of days in the current folder, and puts the installed `sunzi` in reach.
enter_repository() {
    # cargo-aoc finds no token, so it can download nothing.
    export XDG_CONFIG_HOME=$scratch/config PATH=$scratch/from-git/bin:$PATH
    unset AOC_YEAR CARGO_INCREMENTAL
    cp "$scratch/sunzi/Cargo.lock" .
    lock_for_cargo_aoc Cargo.lock
}

# rust-analyzer finds no error in the crate in the current folder. It uses the compiler that came with it.
analyzed() {
    expect "diagnostic scan complete" env -u CARGO_BUILD_RUSTFLAGS PATH="$analyzer/bin:$PATH" \
        CARGO_TARGET_DIR="$built/analyzer" rust-analyzer diagnostics .
}

# The last command printed no warning.
without_warning() { [[ $output != *warning* ]] || fail "a warning:"$'\n'"$output"; }

commit() {
    git add --all
    git -c user.name=ci -c user.email=ci@example.invalid commit --quiet --message "Snapshot"
}

# new_day_from TEMPLATE YEAR DAY: with the example that the released templates came with.
new_day_from() {
    cp "$1" templates/day.rs
    cp "$released/templates/day.txt" templates/
    expect "Added" just new "$2" "$3"
    git checkout --quiet templates
}
