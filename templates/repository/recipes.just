set positional-arguments

[private]
default:
    @just --list --unsorted

# Add a day
new *date:
    @cargo run --release -- new "$@"

# Bring your own input, with aoc-cli
download *date:
    @cargo run --release -- download "$@"

# Solve a day; --help has the options
run *date:
    @cargo run --release -- run "$@"

# Send a part's answer, and keep it if it is right
submit *date-and-part:
    @cargo run --release -- submit "$@"

# Solve again every day whose answers were kept
check:
    @cargo run --release -- check
