//! What `--explain` prints: the congruences, and a timetable.

use super::{name, *};
use crate::big::Brief;
use crate::puzzles::explain;

pub(super) fn explain(notes: &Notes) -> String {
    let mut text = next_bus(notes).map_or(String::new(), |(id, wait)| {
        format!("Bus {id} is the first to leave, after a wait of {wait}.\n\n")
    });
    text += "The bus in place i leaves at t + i when t = -i (mod id):\n";
    text += &explain::rows(notes.buses.iter().map(|&bus| {
        let residue = (-i128::from(bus.place)).rem_euclid(bus.id.into());
        format!("{}: t = {residue} (mod {})", name(bus), bus.id)
    }));
    let solved = line_up(notes);
    text += &congruences::conclusion(&solved);
    text + &solved.map_or(String::new(), |t| timetable(&notes.buses, t.residue()))
}

/// The minutes around t at which the first few buses are due, with `D` for each departure.
fn timetable(buses: &[Bus], t: &UBig) -> String {
    let shown = &buses[..buses.len().min(12)];
    let cell = |bus: &Bus, text: &str| format!("{text:>0$}", bus.id.to_string().len().max(3) + 1);
    let mut table =
        format!("\nThe timetable around t = {}; [D] is the departure asked for.\n", Brief(t));
    table +=
        &format!("  minute {}\n", shown.iter().map(|bus| cell(bus, &bus.id.to_string())).join(""));
    let minutes =
        shown.iter().map(|bus| i128::from(bus.place)).flat_map(|place| place - 1..=place + 1);
    let mut previous = None;
    for minute in minutes.chain([0]).sorted().dedup().filter(|&minute| minute >= 0 || !t.is_zero())
    {
        if previous.replace(minute).is_some_and(|previous| previous + 1 < minute) {
            table += "  ...\n";
        }
        let mark = |bus: &Bus| match (i128::from(t % bus.id) + minute) % i128::from(bus.id) {
            0 if minute == i128::from(bus.place) => "[D]",
            0 => "D ",
            _ => ". ",
        };
        let cells = shown.iter().map(|bus| cell(bus, mark(bus))).join("");
        table += &format!("  t{minute:<+6}{}\n", cells.trim_end());
    }
    table
}
