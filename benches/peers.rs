//! The days, and long systems beside PARI/GP in one run: checks that the answers agree, and prints
//! Markdown. An argument picks one table: `days`, `pari` or `roots`. If `SUNZI_BASELINE` names another
//! `sunzi` binary, the long systems are timed on that too.

#[path = "support/days.rs"]
mod days;
#[path = "../tools/samples/generators.rs"]
mod generators;
#[path = "support/pari.rs"]
mod pari;
#[path = "../tests/support/systems.rs"]
mod systems;
#[path = "support/timing.rs"]
mod timing;

use pari::{file, gp, output};
use std::path::{Path, PathBuf};
use std::process::Command;
use timing::{median, once, per_call, show};

fn main() {
    let chosen = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    for (name, table) in [("days", day_table as fn()), ("pari", pari_table), ("roots", root_table)]
    {
        if chosen.as_ref().is_none_or(|chosen| chosen == name) {
            table();
            println!();
        }
    }
}

fn day_table() {
    let contenders = days::DAYS.map(|days::Day { year, day, solve }| {
        [1, 10].map(|scale| {
            let sample = generators::generate(year, day, scale);
            assert_eq!(solve(&sample.text).to_string(), sample.planted);
            move || per_call(0.05, || solve(&sample.text))
        })
    });
    let times: [f64; 2 * days::DAYS.len()] =
        median(10, std::array::from_fn(|i| &contenders[i / 2][i % 2] as _));
    println!("| Day | Time on the sample | Time on a larger input |\n| --- | --- | --- |");
    for (days::Day { year, day, .. }, &[usual, large]) in days::DAYS.iter().zip(times.as_chunks().0)
    {
        println!("| {year}/{day} | {} | {} |", show(usual), show(large));
    }
}

fn pari_table() {
    let earlier = std::env::var_os("SUNZI_BASELINE").map(PathBuf::from);
    let more =
        if earlier.is_some() { " Baseline | Baseline, speed-up | Baseline, MB |" } else { "" };
    let heading = format!(
        "| System | PARI/GP | PARI/GP, MB | Sunzi | Sunzi, speed-up | Sunzi, MB | One thread | One thread, speed-up |{more}"
    );
    println!("{heading}\n|{}", " --- |".repeat(heading.matches('|').count() - 1));
    let against_pari = |name, system: &[_], rounds| row(name, system, rounds, earlier.as_deref());
    let shared = |limit| systems::big(&systems::shared(50_000, limit, 1));
    against_pari("50,000 primes", &systems::big(&systems::primes(50_000)), 15);
    against_pari("500,000 primes", &systems::big(&systems::primes(500_000)), 3);
    against_pari("50,000 random moduli below 10^9", &shared(10_u64.pow(9)), 7);
    against_pari("50,000 random moduli below 10^18", &shared(10_u64.pow(18)), 7);
    against_pari("1,000 random moduli of 2,048 bits", &systems::long(1000, 2048), 15);
    against_pari("two moduli of a million digits", &systems::long(2, 3_321_928), 15);
}

/// Whole processes, from reading to printing. `baseline` is another build of `sunzi`.
fn row(name: &str, system: &[sunzi::big::BigCongruence], rounds: usize, baseline: Option<&Path>) {
    let pairs: Vec<_> = system.iter().map(|c| format!("{},{}", c.residue(), c.modulus())).collect();
    let lines = file(pairs.iter().map(|pair| format!("{pair}\n")).collect());
    let vectors = file(pairs.iter().map(|pair| format!("Mod({pair})\n")).collect());
    let script = file(format!(
        "x = chinese(readvec({:?})); print(\"x = \", lift(x), \" (mod \", x.mod, \")\"); quit\n",
        vectors.path()
    ));
    let sunzi = |binary: &Path, threads: &str| {
        let mut command = Command::new(binary);
        // For rayon, 0 threads means all.
        command.args(["solve", "--file"]).arg(lines.path()).env("RAYON_NUM_THREADS", threads);
        command
    };
    let ours = Path::new(env!("CARGO_BIN_EXE_sunzi"));
    let commands: [&dyn Fn() -> Command; 4] =
        [&|| pari::command(&script), &|| sunzi(ours, "0"), &|| sunzi(ours, "1"), &|| {
            sunzi(baseline.unwrap_or(ours), "0")
        }];
    let runs = commands.map(|command| with_peak_memory(&command()));
    assert!(runs.iter().all(|(printed, _)| *printed == runs[0].0));
    let megabytes = runs.map(|(_, megabytes)| megabytes);

    let timed = commands.map(|command| move || once(|| output(&mut command())));
    let times = median(rounds, timed.each_ref().map(|timed| timed as _));
    let cells = |index: usize| format!("{} | {:.1}", show(times[index]), times[0] / times[index]);
    print!("| {name} | {} | {:.0} ", show(times[0]), megabytes[0]);
    print!("| {} | {:.0} | {} |", cells(1), megabytes[1], cells(2));
    baseline.inspect(|_| print!(" {} | {:.0} |", cells(3), megabytes[3]));
    println!();
}

/// What the command prints, and its peak memory in MB, which GNU time reports in KiB.
fn with_peak_memory(command: &Command) -> (String, f64) {
    let mut time = Command::new("time");
    time.args(["-f", "%M"]).arg(command.get_program()).args(command.get_args());
    time.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let [printed, peak] = output(&mut time);
    (printed, peak.trim().parse::<f64>().unwrap() * 1024.0 / 1e6)
}

/// A square root modulo a random prime of each kind, as whole processes.
fn root_table() {
    println!(
        "| A prime of 2,048 bits | Sunzi | PARI/GP with the test | Speed-up | PARI/GP without the test | Speed-up |"
    );
    println!("| --- | --- | --- | --- | --- | --- |");
    for residue in [3, 5, 1] {
        let drawn = gp(&file(format!(
            "setrand(1); p = randomprime([2^2047, 2^2048], Mod({residue}, 8)); \
             print(random(p)^2 % p); print(p); quit\n"
        )));
        let (a, p) = drawn.trim().split_once('\n').unwrap();
        let root = format!("r = lift(sqrt(Mod({a}, {p}))); print(min(r, {p} - r)); quit\n");
        let (testing, told) = (file(format!("ispseudoprime({p}); {root}")), file(root));
        let question = format!("x^2 = {a} mod {p}");
        let ours = || output(Command::new(env!("CARGO_BIN_EXE_sunzi")).args(["solve", &question]));
        assert!(ours()[0].starts_with(&format!("x = {},", gp(&told).trim())));
        let [ours, testing, told] =
            median(20, [&|| once(ours), &|| once(|| gp(&testing)), &|| once(|| gp(&told))]);
        let [testing, told] =
            [testing, told].map(|time| format!("{} | {:.1}", show(time), time / ours));
        println!("| {residue} (mod 8) | {} | {testing} | {told} |", show(ours));
    }
}
