# A repository as the release 721834d made it, with only its dependency changed. install.sh sources this.

step "a repository from an earlier release"
cp -r "$released" released
cd released
mv gitignore .gitignore
dependency=$(grep -o 'git = "[^"]*", rev = "[^"]*"' "../my advent/Cargo.toml")
sed "s|git = \"[^\"]*\"|$dependency|" manifest.toml > Cargo.toml
enter_repository

quietly() { expect "$@" && without_warning; }
quietly "ok: 11" just check
also "ok: 21"
also "this incremental build"
quietly "Added" just new 2025 2
quietly "6 passed" cargo test
quietly "Day 1 - Part 2 : 21" cargo aoc -d 1
quietly "Part 2: 23" sunzi run
quietly "ok: 21" sunzi check

step "the same with one-day builds, by the manual's steps"
expect "Made" sunzi init ../fresh
cp ../fresh/{build.rs,justfile} .
{ grep '^#!' ../fresh/src/lib.rs; cat src/lib.rs; } > lib.rs
mv lib.rs src/
echo "fn (" >> src/y2025/day02.rs
quietly "Added" sunzi new 2025
quietly "Part 2: 11" just run 2020 13
