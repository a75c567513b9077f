# The long inputs of the corpus. Sums stay below 2^53, so every awk agrees.

# A long output is kept as its checksum, with the command's own status.
summed() { "$@" | cksum; return "${PIPESTATUS[0]}"; }

# primes FROM COUNT: the i-th has the residue i.
primes() { seq "$1" $(($1 + 25 * $2)) | factor | awk -v count="$2" 'NF == 2 && ++i <= count { print i, $2 }'; }

random='function random(n) { seed = (seed * 48271 + 1) % 2147483647; return seed % n }'

platform() {
    awk -v side="$1" "$random"'BEGIN {
        for (cell = 1; cell <= side * side; cell++) printf "%s%s", substr("O#....", random(6) + 1, 1), cell % side ? "" : "\n" }'
}

# robots COUNT WIDTH HEIGHT TIME: at that time, all are in one small square.
robots() {
    awk -v count="$1" -v w="$2" -v h="$3" -v t="$4" "$random"'BEGIN { while (count--) {
        u = random(w); v = random(h)
        printf "p=%d,%d v=%d,%d\n", (random(30) + u * (w - t % w)) % w, (random(30) + v * (h - t % h)) % h, u, v } }'
}

# Two monkeys, of which the first holds so many items.
monkeys() {
    for monkey in 0 1; do
        echo "Monkey $monkey:"
        echo "Starting items: $(seq -s ', ' $((monkey ? 0 : $1)))"
        echo "Operation: new = old + 1"
        echo "Test: divisible by 1000000007"
        printf 'If %s: throw to monkey %d\n' true $((1 - monkey)) false $((1 - monkey))
    done
}

# A plain counter of so many bits, whose last one feeds rx.
counter() {
    echo "broadcaster -> b1"
    for ((bit = 1; bit < $1; bit++)); do echo "%b$bit -> b$((bit + 1))"; done
    echo "%b$1 -> rx"
}
