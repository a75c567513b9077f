//! Files as people save and paste them.

use crate::sunzi;
use rstest::rstest;

const COMMANDS: [(&str, &str); 14] = [
    ("run 2015 25 -", "2015-25.txt"),
    ("run 2017 16 -", "2017-16.txt"),
    ("run 2022 11 -", "2022-11.txt"),
    ("run 2023 20 -", "2023-20.txt"),
    ("run 2024 13 -", "2024-13.txt"),
    ("run 2016 15 -", "2016-15.txt"),
    ("run 2017 13 -", "2017-13.txt"),
    ("run 2019 12 -", "2019-12.txt"),
    ("run 2019 22 -", "2019-22.txt"),
    ("run 2020 13 -", "2020-13.txt"),
    ("run 2023 8 -", "2023-8.txt"),
    ("run 2024 14 - --set width=11 --set height=7 --part 1", "2024-14.txt"),
    ("solve", "solve.txt"),
    ("solve", "solve.csv"),
];

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[rstest]
#[case::byte_order_mark(|text: &str| format!("\u{feff}{text}").into())]
#[case::powershell(|text: &str| utf16(&format!("\u{feff}{text}").replace('\n', "\r\n"), u16::to_le_bytes))]
#[case::utf16_big_endian(|text: &str| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes))]
#[case::crlf(|text: &str| text.replace('\n', "\r\n").into())]
#[case::cr(|text: &str| text.replace('\n', "\r").into())]
#[case::no_final_newline(|text: &str| text.trim_end().into())]
#[case::blank_lines(|text: &str| format!("\n \n{}", text.replace('\n', "\n\t\n\n")).into())]
#[case::stray_spaces(|text: &str| text.replace('\n', " \n  ").replace(',', " , ").replace('=', " = ").replace("=  =", "==").into())]
#[case::tabs(|text: &str| text.replace(' ', "\t").into())]
#[case::non_breaking_spaces(|text: &str| text.replace(' ', "\u{a0}").replace('\n', "\u{202f}\n").into())]
#[case::upper_case(|text: &str| text.to_uppercase().into())]
#[case::lower_case(|text: &str| text.to_lowercase().into())]
#[case::unicode_minus(|text: &str| text.replace('-', "\u{2212}").into())]
fn any_way_of_saving_gives_the_same_answer(#[case] save: fn(&str) -> Vec<u8>) {
    for (command, file) in COMMANDS {
        let clean = std::fs::read_to_string(format!("inputs/examples/{file}")).unwrap();
        assert_eq!(sunzi(command, save(&clean)).answer(), sunzi(command, clean).answer(), "{file}");
    }
}

#[rstest]
#[case::a_comment(b"x = 2 mod 7 # caf\xE9")]
#[case::an_unused_column(b"r\xF4le,residue,modulus\n\xCB\xEF,2,7")]
fn a_byte_that_is_not_utf8_does_no_harm_in(#[case] bytes: &[u8]) {
    assert_eq!(sunzi("solve", bytes).answer(), "x = 2 (mod 7)\n");
}

#[rstest]
#[case::a_sign("solve", b"x \xA1\xD4 2 mod 7")]
#[case::a_minus("solve", b"\x96x = 2 mod 7")]
#[case::a_minus_in_a_cell("solve", b"residue,modulus\n\x962,7")]
#[case::a_header("solve", b"residue\xA0,modulus\n2,7")]
#[case::a_days_input("run 2020 13 -", b"939\xA0\n7,13")]
#[case::utf16_without_a_mark("solve", &utf16("2 mod 7", u16::to_le_bytes))]
fn anywhere_else_it_is_refused(#[case] command: &str, #[case] bytes: &[u8]) {
    sunzi(command, bytes).says(2, "save it as UTF-8");
}

#[rstest]
#[case::stray_zero(b"2 3\n\x003 5\n1 7\n\n", "this is not a text file")]
#[case::empty(b" \r\n", "the input is empty")]
#[case::html(b"<!DOCTYPE html>\n<html lang=\"en\">", "this is an HTML page")]
#[case::not_logged_in(b"Inputs are personal.  Please log in first.\n", "\"please log in\" reply")]
#[case::spreadsheet(b"PK\x03\x04\x14\0", "this is a zip file")]
#[case::binary(b"\x7fELF\x02\0\0", "this is not a text file")]
#[case::cut_off_utf16(b"\xFF\xFE7\0,\x001", "save it as UTF-8")]
fn the_usual_accidents_are_recognised(#[case] bytes: &[u8], #[case] message: &str) {
    for (command, _) in COMMANDS {
        sunzi(command, bytes).says(2, message);
    }
}

#[rstest]
fn a_path_that_is_no_file_is_named(
    #[values("run 2020 13", "solve --file", "bundle")] command: &str,
) {
    sunzi(&format!("{command} inputs"), "").says(2, "inputs: this is a directory");
    sunzi(&format!("{command} nowhere.txt"), "").says(2, "cannot read nowhere.txt");
}

#[test]
fn an_error_points_at_the_text() {
    let message = "error: inputs/examples/2017-13.txt: line 1, column 2: \
        expected the end of the line, found `:`\n  1 | 0: 3\n    |  ^\n";
    sunzi("run 2020 13 inputs/examples/2017-13.txt", "").says(2, message);
}

#[test]
fn a_long_line_is_shortened_and_control_characters_are_escaped() {
    let gaps = "x,".repeat(5000);
    let outcome = sunzi("run 2020 13 -", format!("7,{gaps}\u{1b}[2J,{gaps}"));
    outcome.says(2, "column 10003");
    let [excerpt, caret] = [2, 3].map(|line| outcome.err.lines().nth(line).unwrap());
    assert!(excerpt.len() < 110 && !outcome.err.contains('\u{1b}'));
    assert_eq!(excerpt.find("\\u{1b}[2J"), caret.find('^'));
}
