# What the scripts that take a puzzle's date share.

fail() { echo "error: $*" >&2; exit 2; }

# read_date YEAR DAY: sets $year and $day.
read_date() {
    [[ ${1-} =~ ^[0-9]{4}$ && ${2-} =~ ^[0-9]{1,2}$ ]] || fail "give a year and a day, such as 2020 13"
    year=$1 day=$((10#$2))
}

# Fails unless Advent of Code has a puzzle on that date.
need_a_puzzle() {
    [[ $year =~ ^20(1[5-9]|[2-9][0-9])$ ]] || fail "the year must be from 2015 to 2099"
    local last=$((year < 2025 ? 25 : 12))
    ((1 <= day && day <= last)) || fail "the day must be from 1 to $last in $year"
}
