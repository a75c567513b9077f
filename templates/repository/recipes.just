set positional-arguments

[private]
default:
    @just --list --unsorted

# Add a day
[no-cd]
new *words:
    @sunzi new "$@"

# Download your input, the page and its example
[no-cd]
download *words:
    @sunzi download "$@"

# Show the puzzle
[no-cd]
read *words:
    @sunzi read "$@"

# List, add, correct or drop the day's examples
[no-cd]
example *words:
    @sunzi example "$@"

# Solve a day; --help has the options
[no-cd]
run *words:
    @sunzi run "$@"

# Run a day's tests
[no-cd]
test *words:
    @sunzi test "$@"

# Send a part's answer, and keep it if it is right
[no-cd]
submit *words:
    @sunzi submit "$@"

# Solve again every day whose answers were kept
[no-cd]
check *words:
    @sunzi check "$@"

# Time the days; --readme keeps a table in README.md
[no-cd]
time *words:
    @sunzi time "$@"

# List the days
[no-cd]
list *words:
    @sunzi list "$@"
