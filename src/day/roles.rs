//! Which part each function in `register!` solves, as its name tells.

use super::Description;

/// Fills in the day's parts and variants. Returns the index among the names of each of its parts.
///
/// Names that have the same number, such as `part1` and `part1_fast`, solve the same part. The one with
/// nothing after its number is the part, or else the first, and the others are its variants. A part
/// named for 2 is part 2, and any other gets the first number that is free.
pub(super) fn assign(names: &[&str], day: &mut Description) -> Vec<usize> {
    let leader_of = |index: usize| {
        let Some((number, _)) = numbered(names[index]) else { return index };
        let plain = names.iter().position(|name| numbered(name) == Some((number, true)));
        plain
            .or(names.iter().position(|name| numbered(name) == Some((number, false))))
            .unwrap_or(index)
    };
    let leaders: Vec<_> = (0..names.len()).filter(|&index| leader_of(index) == index).collect();
    for &index in &leaders {
        let named = numbered(names[index]).map(|(number, _)| number).filter(|&number| number == 2);
        let free = named.into_iter().chain(1..=u8::MAX).find(|number| !day.parts.contains(number));
        day.parts.extend(free);
    }
    for (index, name) in names.iter().enumerate().filter(|&(index, _)| leader_of(index) != index) {
        let part = leaders.iter().zip(&day.parts).find(|&(&leader, _)| leader == leader_of(index));
        day.variants.extend(part.map(|(_, &part)| (part, (*name).to_owned())));
    }
    leaders
}

/// The number in a name such as `part2`, `part_two` or `part2_fast`, and whether the name ends with it.
fn numbered(name: &str) -> Option<(u8, bool)> {
    let mut words = name.strip_prefix("part")?.split('_').filter(|word| !word.is_empty());
    let number = match words.next()? {
        "one" => 1,
        "two" => 2,
        digits => digits.parse().ok()?,
    };
    Some((number, words.next().is_none()))
}
