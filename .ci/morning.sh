# The morning that docs/days.md walks through. Each command must print what the page shows, where `…`
# stands for any text. install.sh sources this.

step "the manual's morning"
manual=$scratch/sunzi/docs/days.md
export PATH=$scratch/morning-bin:$scratch/from-git/bin:$PATH
mkdir "$scratch/morning-bin"
cat > "$scratch/morning-bin/aoc" << 'END'
#!/bin/sh
if [ "$1" = download ]; then printf '1000 3\n5 234\n' > "$8"; else echo "That's the right answer! Go on."; fi
END
chmod +x "$scratch/morning-bin/aoc"

# block KIND N: the lines of the page's N-th code block of that kind.
block() { awk -v fence="\`\`\`$1" -v n="$2" '/^```/ { inside = ($0 == fence && ++seen == n); next } inside' "$manual"; }

commands=0
# Runs $command, and compares what it prints with $shown.
compare() {
    [[ $command ]] || return 0
    eval "$command" > "$scratch/printed" 2>&1 < /dev/null || [[ $shown == *error:* ]] || fail "$command: $(< "$scratch/printed")"
    output=$(grep -v '^ ' "$scratch/printed" || true)
    shown=${shown%$'\n'}
    [[ $output == ${shown//…/*} ]] || fail "$command printed:"$'\n'"$output"
    commands=$((commands + 1))
}

replay() {
    local command= shown=
    while IFS= read -r line; do
        if [[ $line == '$ '* ]]; then
            compare
            command=${line#'$ '} shown=
        else
            shown+=$line$'\n'
        fi
    done < <(block "text morning" "$1")
    compare
}

replay 1
cp "$scratch/sunzi/Cargo.lock" .
block text 1 > input/2021/day6.example.txt
sed -i '/^fn part1/,/^}/d' src/y2021/day06.rs
block rust 1 | grep -v '^# ' >> src/y2021/day06.rs
replay 2
replay 3
((commands == $(grep -c '^\$ ' "$manual"))) || fail "only $commands of the page's commands were run"
