//! `register!`, which ends each day's file.

/// Makes a day known to `sunzi run` and to `cargo aoc`, from its `parse` and the parts listed:
///
/// ```text
/// register!("2020", day13, "bus schedule", [part1, part2], explain: explain::explain);
/// ```
///
/// The options at the end are the methods of [`Solver`](super::solver::Solver). The year is in
/// quotes, and the day has no leading zero, because that is how `cfg` and aoc-runner take them.
macro_rules! register {
    ($year:tt, $day:ident, $title:literal, [$($part:ident),+] $(, $option:ident: $value:expr)* $(,)?) => {
        pub(crate) const DAY: fn() -> Box<dyn $crate::puzzles::solver::Puzzle> = || {
            #[allow(unused_imports)]
            use $crate::puzzles::{register::number_in, returned::{Plain as _, Returned}, solver};
            let about = solver::About {
                year: number_in($year),
                day: number_in(stringify!($day)),
                title: $title,
                sample: include_str!(concat!("../../../inputs/", $year, "/", stringify!($day), ".txt")),
            };
            let day = solver::Solver::new(about, parse);
            Box::new(day$(.part(|input| Returned($part(input)).answer()))+$(.$option($value))*)
        };

        #[cfg(aoc_year = $year)]
        mod harness {
            use $crate::puzzles::{ParseError, PuzzleError, register::number_in, solver::Loaded};

            #[::aoc_runner_derive::aoc_generator($day)]
            fn load(text: &str) -> Result<Loaded, ParseError> {
                (super::DAY)().load(text)
            }
            $(
                #[::aoc_runner_derive::aoc($day, $part)]
                fn $part(loaded: &Loaded) -> Result<String, PuzzleError> {
                    loaded(number_in(stringify!($part)))
                }
            )+
        }
    };
}

/// The number at the end of a name such as `day13`.
pub(crate) fn number_in<T: std::str::FromStr>(name: &str) -> T {
    let number = name.trim_start_matches(char::is_alphabetic).parse().ok();
    number.expect("`register!` is given a year, `dayN`, and `part1` or `part2`")
}
