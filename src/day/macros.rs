//! `register!` and `example_tests!`, which end a day's file, and `days!`, which lists a repository's days.

/// Makes a day known to Sunzi. Write it once in each day's file.
///
/// It takes the year in quotes, the day with no leading zero, a title, and the list of parts.
///
/// - `parse` takes the text as a `&str`, and returns any value, which may borrow from the text. If the
///   day has no `parse`, the parts take the text itself.
/// - A part takes a reference to that value, and returns anything that prints. Its name, `part1` or
///   `part2`, says which part it is.
/// - A further function such as `part1_fast` is a variant: another way to solve that part, which
///   `sunzi time` compares with it.
/// - Each of these functions may wrap its value in an `Option`, or in a `Result` whose error prints.
///
/// Options may follow the parts, in any order. This day has them all:
///
/// ```
/// # use sunzi::place_own_day as place_day;
/// use sunzi::big::Method;
/// use sunzi::prelude::*;
///
/// struct School { fish: usize, days: usize, method: Method }
///
/// fn parse(text: &str) -> School {
///     School { fish: text.split(',').count(), days: 0, method: Method::Auto }
/// }
///
/// fn part1(school: &School) -> usize {
///     school.fish * school.days
/// }
///
/// register!("2021", day6, "a school of fish", [part1],
///     // Integer fields that get these values after `parse`, unless `--set days=N` gives others.
///     constants: [days = 80],
///     // The values that those have when the input is an example.
///     in_examples: [days = 18],
///     // The text that `--explain` prints.
///     explain: |school| format!("There are {} fish.\n", school.fish),
///     // A remark on a doubtful input.
///     note: |school| (school.fish == 1).then(|| "there is only one fish".into()),
///     // The field that `--method` sets.
///     method: |school| &mut school.method,
/// );
/// # fn main() { assert_eq!(sunzi::solve_example(DAY, "3,4", 1).unwrap(), "36"); }
/// ```
///
/// The macro defines a constant `DAY`, which a test can give to
/// [`solve_example`](crate::solve_example).
#[macro_export]
#[allow(
    clippy::crate_in_macro_def,
    reason = "the crate that holds the day says where it is placed"
)]
macro_rules! register {
    ($year:tt, $day:ident, $title:literal, [$($part:ident),+] $($options:tt)*) => {
        pub(crate) const DAY: fn() -> ::std::boxed::Box<dyn $crate::day::Puzzle> = || {
            #[allow(unused_imports)]
            use $crate::day::{OtherArguments as _, OtherError as _, Plain as _, whole_text as parse};
            let about = ($crate::day::number_in($year), $crate::day::number_in(stringify!($day)), $title);
            // If the day has a `parse`, this import brings it, and hides the one above.
            let parse = {
                #[allow(unused_imports)]
                use self::*;
                parse
            };
            $crate::day::arguments_of(&parse).must_be_text();
            let parse =
                move |text: &'static str| $crate::day::Returned::new(parse(text)).or_error("parse");
            let solver = $crate::day::Solver::new(about, registration::SAMPLE, parse)
                $(.part(stringify!($part), |input| {
                    let part = $part;
                    $crate::day::arguments_of(&part).must_fit(input);
                    let returned = $crate::day::Returned::new(part(input));
                    $crate::day::answer(returned.or_error(stringify!($part)))
                }))+;
            ::std::boxed::Box::new($crate::with_options!(solver $($options)*))
        };

        $(const _: u8 = $crate::day::part_named(stringify!($part));)+

        mod registration {
            crate::place_day!($year, $day, [$($part),+]);
        }
    };
}

/// Gives a day's solver the options of its [`register!`], one after the other.
#[doc(hidden)]
#[macro_export]
macro_rules! with_options {
    ($solver:expr $(,)?) => { $solver };
    ($solver:expr, constants: [$($field:ident = $value:expr),* $(,)?] $($rest:tt)*) => {
        $crate::with_options!($solver$(.constant(stringify!($field), $value, |input| &mut input.$field))* $($rest)*)
    };
    ($solver:expr, in_examples: [$($field:ident = $value:expr),* $(,)?] $($rest:tt)*) => {
        $crate::with_options!($solver$(.in_an_example(stringify!($field), $value, |input| &mut input.$field))* $($rest)*)
    };
    ($solver:expr, $option:ident: $value:expr $(, $($rest:tt)*)?) => {
        $crate::with_options!($solver.$option($value) $(, $($rest)*)?)
    };
}

/// Writes the test of a day in a repository, which solves the day's examples and compares their answers.
///
/// ```text
/// sunzi::example_tests!("2025/1", [part1, part2]);
/// ```
///
/// The answers are read from `input/2025/day1.example.answers.txt`, and likewise for further examples.
/// Each is enforced, also a guess from the page. While the day has no such file, the test is shown as
/// ignored; the repository's build.rs finds that out.
#[macro_export]
macro_rules! example_tests {
    ($date:literal, [$($part:ident),+]) => {
        #[cfg(test)]
        #[allow(unexpected_cfgs)]
        mod examples {
            #[test]
            #[cfg_attr(not(any($($part = $date),+)), ignore = "nothing was checked; give an answer with `sunzi example`")]
            fn agree() {
                let parts = [$($crate::day::part_named(stringify!($part))),+];
                let test = concat!(module_path!(), "::agree");
                $crate::day::test_examples(&[&super::DAY], &parts, env!("CARGO_MANIFEST_DIR"), test);
            }
        }
    };
}

/// Lists the days of a repository that `sunzi init` made, as `DAYS`, and offers one year of them to
/// `cargo aoc`. The command `new` keeps the list.
///
/// ```text
/// sunzi::days! {
///     cargo_aoc = 2025;
///     2024: y2024::day13,
///     2025: y2025::day01,
/// }
/// ```
#[macro_export]
macro_rules! days {
    (cargo_aoc = $chosen:tt; $($year:tt: $module:ident::$day:ident),* $(,)?) => {
        /// Every day, for `main`.
        pub static DAYS: $crate::day::Days = &[$({
            // A build may leave this day's module out. If it is there, the import in the inner
            // block brings it, and hides this one.
            #[allow(unused_imports)]
            mod $day {
                pub(super) use $crate::day::LeftOut as DAY;
            }
            {
                #[allow(unused_imports)]
                use self::$module::*;
                &$day::DAY
            }
        }),*];

        #[allow(unused_imports)]
        pub(crate) use $crate::place_own_day as place_day;

        #[allow(unused_imports)]
        pub use self::for_cargo_aoc::*;

        #[allow(unexpected_cfgs)]
        mod for_cargo_aoc {
            // The harness writes the list of days that `cargo aoc` trusts. An editor would leave
            // that list empty, and a build of only some days would leave it short.
            #[cfg(not(any(rust_analyzer, some_days, without_aoc_runner)))]
            $crate::harness_of_a_year!($chosen; $($year: $module::$day),*);
        }
    };
}

/// The harness of each day in the chosen year. aoc-runner takes one year a build.
#[doc(hidden)]
#[macro_export]
macro_rules! harness_of_a_year {
    ($chosen:tt; $($year:tt: $module:ident::$day:ident),*) => {
        // The first rule matches the chosen year alone.
        #[allow(unused_macros)]
        macro_rules! if_chosen {
            ($chosen, $item:item) => { $item };
            ($other:tt, $item:item) => {};
        }
        $(if_chosen! {
            $year,
            mod $day {
                $crate::harness!(super::super::$module::$day::DAY, $day, [part1, part2]);
            }
        })*
        ::aoc_runner_derive::aoc_lib! { year = $chosen }
    };
}

/// A day in a repository of one's own has no built-in sample, and [`days!`] writes its harness.
#[doc(hidden)]
#[macro_export]
macro_rules! place_own_day {
    ($($day:tt)*) => {
        pub(super) const SAMPLE: &str = "";
    };
}

/// The functions that `cargo aoc` calls for a day.
#[doc(hidden)]
#[macro_export]
macro_rules! harness {
    ($registered:expr, $day:ident, [$($part:ident),+]) => {
        use $crate::day::{PuzzleError, load_for_cargo_aoc, number_in};

        type Parts = Box<dyn Fn(u8) -> Result<String, PuzzleError>>;

        #[::aoc_runner_derive::aoc_generator($day)]
        fn load(text: &str) -> Result<Parts, PuzzleError> {
            load_for_cargo_aoc(($registered)(), text, env!("CARGO_MANIFEST_DIR"))
        }
        $(
            #[::aoc_runner_derive::aoc($day, $part)]
            fn $part(parts: &Parts) -> Result<String, PuzzleError> {
                parts(number_in(stringify!($part)))
            }
        )+
    };
}
