//! The public pieces keep the shapes that the lenient ones forgive.

use crate::check_error;
use rstest::rstest;
use sunzi::parse::{
    all_integers, blocks, each_line, exact, grid, integer, integer_array, integers, lenient, name,
    raw_lines, read, sections, words,
};

#[rstest]
fn blocks_stay_apart(#[values("1\n2\n\n3", "\n1\r\n2 \r\n \r\n\r\n3\r\n\r\n")] text: &str) {
    assert_eq!(read(text, blocks(each_line(integer::<u8>))), Ok(vec![vec![1, 2], vec![3]]));
    assert_eq!(read(text, lenient::lines(integer::<u8>)), Ok(vec![1, 2, 3]));
    check_error(read(text, each_line(integer::<u8>)), "expected the end of the input, found `3`");
}

#[test]
fn indents_and_letter_case_are_kept() {
    assert_eq!(read("  a\n\nB \n\n", raw_lines).unwrap(), ["  a", "", "B "]);
    assert_eq!(read(" é\nb \n", grid).unwrap(), [[' ', 'é'], ['b', ' ']]);
    assert_eq!(read(" up\tto  3", words).unwrap(), ["up", "to", "3"]);
    check_error(read("A", exact("a")), "expected `a`, found `A`");
    check_error(read(" a", each_line(exact("a"))), "line 1, column 1");
    assert_eq!(read(" A", lenient::token("a")), Ok(()));
}

#[rstest]
#[case::too_short("abc\nab\nabc", "line 2, column 3: this row is shorter than the first")]
#[case::too_long("abc\nabcd", "line 2, column 4: this row is longer than the first")]
#[case::nothing("\n", "the input is empty")]
fn a_ragged_grid_is_refused(#[case] text: &str, #[case] message: &str) {
    check_error(read(text, grid), message);
}

#[rstest]
#[case::signs("p=0,-4 v=+3", &[0, -4, 3])]
#[case::a_range("-2-4,6--8", &[-2, 4, 6, -8])]
#[case::none("no numbers", &[])]
fn the_integers_of_a_line(#[case] text: &str, #[case] numbers: &[i128]) {
    assert_eq!(read(text, integers::<i128>).unwrap(), numbers);
}

#[rstest]
fn a_number_that_does_not_fit_is_named(#[values("1 x=256", "1 x=-1")] text: &str) {
    check_error(read(text, integers::<u8>), "line 1, column 5: this number does not fit");
}

#[rstest]
fn sections_differ_in_kind(
    #[values("#.\n\n1 2\nup", "\n#.\r\n \r\n\r\n1 2\r\nup\r\n")] text: &str,
) {
    let moves = (integer_array::<u8, 2>, lenient::line_end, name);
    assert_eq!(read(text, sections((grid, moves))), Ok((vec![vec!['#', '.']], ([1, 2], (), "up"))));
}

#[rstest]
#[case::one_too_few("#.\n", "expected a blank line and another section, found the end")]
#[case::one_too_many("#.\n\n1 2\n\n3 4", "line 5, column 1: expected the end of the input")]
#[case::another_count(
    "#.\n\n1 2\n3",
    "line 4, column 1: expected 2 integers in this line, found 1"
)]
fn a_wrong_shape_is_named(#[case] text: &str, #[case] message: &str) {
    check_error(read(text, sections((grid, each_line(integer_array::<u8, 2>)))), message);
}

#[test]
fn a_message_has_no_raw_line_break() {
    check_error(read("a\nb", (name, exact("\n\n"))), "expected a blank line, found the end of");
    check_error(read("a b", (name, exact(":\n"))), r"expected `:\n`");
}

#[test]
fn a_rewritten_text_is_kept_once() {
    let [first, second] = [(); 2].map(|()| read("ab\r\n", name).unwrap());
    assert!(first == "ab" && std::ptr::eq(first, second));
}

#[rstest]
#[case::odd_characters("\u{FEFF}a\u{A0}–\u{200D}\r\n\u{200D}b\r\n", &["a\u{A0}–\u{200D}", "\u{200D}b"])]
#[case::blank_lines(" a\r\n\r\nb \r\n\r\n", &[" a", "", "b "])]
fn raw_lines_keep_every_character(#[case] text: &str, #[case] lines: &[&str]) {
    assert_eq!(read(text, raw_lines).unwrap(), lines);
}

#[test]
fn raw_lines_keep_their_characters_beside_other_pieces() {
    let read = read("−1\n\n–\u{A0}\n\n2", sections((integer::<i8>, raw_lines, integer::<i8>)));
    assert_eq!(read, Ok((-1, vec!["–\u{A0}".to_owned()], 2)));
}

#[test]
fn an_error_says_what_to_write_for_more_lines_or_more_blocks() {
    crate::check_error(read("1 2\n3", integers::<u8>), "write `parse::all_integers`");
    assert_eq!(read("1 2\n3", all_integers::<u8>), Ok(vec![1, 2, 3]));
    let text = "#.\n\n.#\n\n1 2";
    crate::check_error(
        read(text, sections((blocks(grid), each_line(integers::<u8>)))),
        "split the text first",
    );
    crate::check_error(
        read(text, sections((blocks(grid), each_line(integer_array::<u8, 2>)))),
        "split the text first",
    );
}
