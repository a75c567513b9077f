//! What a day can write with the prelude alone.

use rstest::rstest;
use sunzi::prelude::*;

/// The error that `?` makes of this one.
fn through<T, E>(result: Result<T, E>) -> PuzzleError
where
    PuzzleError: From<E>,
{
    result.err().expect("an error").into()
}

#[rstest]
#[case::an_integer(through("x".parse::<u8>()), "invalid digit")]
#[case::a_float(through("x".parse::<f64>()), "invalid float")]
#[case::a_char(through("xy".parse::<char>()), "too many characters")]
#[case::a_big_integer(through("x".parse::<UBig>()), "invalid digit")]
#[case::a_narrower_type(through(u8::try_from(256)), "out of range")]
#[case::from_a_big_integer(through(u8::try_from(UBig::from(256_u16))), "out of bounds")]
#[case::a_slice(through(<[u8; 2]>::try_from(&[1][..])), "could not convert slice")]
#[case::a_vector(through(<[u8; 2]>::try_from(vec![1, 2, 3])), "3 items")]
#[case::a_sieve_that_proves(through(sieve::solve([(1, 2), (0, 4)], 99)), "no solution: congruences 0")]
#[case::a_sieve_that_gives_up(through(sieve::solve([(90, 101), (7, 103)], 1)), "limit reached")]
fn a_question_mark_takes(#[case] error: PuzzleError, #[case] message: &str) {
    assert!(error.to_string().contains(message), "{error}");
}

#[rstest]
#[case::two(read("X", alt((exact("L"), exact("R")))), "expected `L` or `R`, found `X`")]
#[case::three(read("X", alt((exact("L"), exact("R"), exact("U")))), "expected `L`, `R` or `U`, found")]
#[case::nested(
    read("X", alt((alt((exact("L"), exact("R"))), alt((exact("R"), exact("U")))))),
    "expected `L`, `R` or `U`, found"
)]
#[case::of_two_kinds(read("X", alt((exact("old"), integer::<u8>.map(drop)))), "`old` or an integer")]
#[case::the_furthest_wins(
    read("LX", alt((exact("R"), preceded(exact("L"), exact("!"))))),
    "column 2: expected `!`, found"
)]
fn alternatives_are_all_named(#[case] result: Result<(), ParseError>, #[case] message: &str) {
    crate::check_error(result, message);
}

#[test]
fn a_search_needs_no_other_import() {
    let m = Modulus::new(7).unwrap();
    let mut heap: BinaryHeap<_> =
        iproduct!(2..4, 3..5).map(|(a, b)| Reverse(m.product(a, b))).collect();
    assert_eq!(heap.pop(), Some(Reverse(1)));
    assert_eq!(crt::solve([(8, 7)]), Congruence::new(1, 7));
}

#[test]
fn the_manual_lists_all_that_it_has() {
    let manual = include_str!("../../docs/writing.md");
    let code = include_str!("../../src/prelude.rs")
        .lines()
        .filter(|line| !line.starts_with("//"))
        .join("");
    let names = code.split(['{', '}', ',', ';']).filter_map(|path| path.rsplit([':', ' ']).next());
    for name in names.filter(|name| !["", "self", "*"].contains(name)) {
        assert!(
            [format!("`{name}`"), format!("`{name}!`")].iter().any(|shown| manual.contains(shown)),
            "{name}"
        );
    }
}
