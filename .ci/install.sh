#!/usr/bin/env bash
# The binary as installed from the package and from git, and the library as a dependency.
set -euo pipefail
unset CDPATH
cd "$(dirname "$0")/.."
source .ci/lib.sh
enter_scratch_copy
# Sunzi itself is built once in each way.
export CARGO_INCREMENTAL=0

commit=$(git rev-parse HEAD | cut -c 1-7)
cargo package --quiet --no-verify
mkdir "$scratch/package" "$scratch/elsewhere"
# The files in a package have an old time, so cargo would take an earlier build for theirs.
tar --touch -xf "$built"/package/sunzi-*.crate -C "$scratch/package" --strip-components 1
cd "$scratch/elsewhere"

step "a dependent without default features"
cargo init --quiet --name dependent --vcs none dependent
cargo add --quiet --manifest-path dependent/Cargo.toml --path "$scratch/package" --no-default-features
echo 'use sunzi::crt::solve; fn main() { println!("{}", solve([(2, 3), (3, 5)]).unwrap()) }' > dependent/src/main.rs
expect "x = 8 (mod 15)" cargo run --quiet --manifest-path dependent/Cargo.toml
expect "dashu-int" cargo tree --manifest-path dependent/Cargo.toml
[[ ! $output =~ clap|aoc-runner|indicatif|toml_edit|serde_json ]] || fail "it builds ${BASH_REMATCH[0]}"
[[ ! -e $scratch/package/target ]] || fail "it wrote into the dependency's folder"

step "a dependent with default features and an AOC_YEAR of its own, which writes nothing into ours"
cargo add --quiet --manifest-path dependent/Cargo.toml --path "$scratch/sunzi" --default-features
expect "x = 8 (mod 15)" env AOC_YEAR=1999 cargo run --quiet --manifest-path dependent/Cargo.toml
expect "aoc-runner" cargo tree --manifest-path dependent/Cargo.toml
[[ ! -e $scratch/sunzi/target ]] || fail "it wrote into the dependency's folder"

step "a dependent on the toolkit alone"
cargo init --quiet --name light --vcs none light
echo "sunzi = { package = \"sunzi-toolkit\", git = \"file://$scratch/sunzi\" }" >> light/Cargo.toml
cp dependent/src/main.rs light/src/
expect "x = 8 (mod 15)" cargo run --quiet --manifest-path light/Cargo.toml
[[ $(grep -c '^name = ' light/Cargo.lock) == 2 ]] || fail "the toolkit has a dependency"
(cd light && analyzed)

cargo install --quiet --locked --debug --root "$scratch/from-package" --path "$scratch/package"
cargo install --quiet --locked --debug --root "$scratch/from-git" --git "file://$scratch/sunzi"
cp "$scratch/sunzi/inputs/examples/2020-13.txt" "$scratch/sunzi/examples/abc193e.rs" .

step "repositories of one's own, which depend on the Sunzi that made them"
expect "path = \"$scratch/package\"" "$scratch/from-package/bin/sunzi" init "from the package"
expect "\"sunzi-day\", git = \"file://$scratch/sunzi\", rev = \"$(git -C "$scratch/sunzi" rev-parse HEAD)\"" \
    "$scratch/from-git/bin/sunzi" init "my advent"
(cd "my advent" && source "$scratch/sunzi/.ci/own.sh")
(source "$scratch/sunzi/.ci/released.sh")
rm -rf "$scratch/sunzi" "$scratch/package"
refuse "--git URL or --path DIR" "$scratch/from-package/bin/sunzi" init orphan
[[ ! -e orphan ]] || fail "a refusal left a folder behind"

for origin in package git; do
    step "installed from the $origin"
    sunzi=$scratch/from-$origin/bin/sunzi
    expect "($commit)" "$sunzi" --version
    expect "Part 2: 1068781" "$sunzi" run 2020 13 2020-13.txt
    expect "Part 2: 6931972034647" "$sunzi" run 2020 13
    also "built-in sample"
    expect "x = 23 (mod 105)" "$sunzi" solve 2,3 3,5 2,7
    expect "pub fn solve" "$sunzi" snippet crt
    "$sunzi" bundle abc193e.rs > submit.rs
    rustc --edition 2021 -D warnings submit.rs
    expect "20" ./submit <<< "1  5 2 7 6"
done
