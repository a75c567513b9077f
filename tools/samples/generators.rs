//! Seeded puzzle inputs of realistic size, each built around an answer that is known beforehand.
//! At scale 1 they are the shipped samples; at scale 10 there is ten times as much to do.

#[path = "machines.rs"]
mod machines;
#[path = "plain.rs"]
pub mod plain;

use fastrand::Rng;
use itertools::Itertools;
use num_bigint::BigUint;
use num_integer::Integer;

/// An input, and the answer to its last part.
pub struct Sample {
    pub text: String,
    pub planted: String,
}

/// Year, day and generator.
pub type Entry = (u16, u8, fn(&mut Rng, usize) -> Sample);

pub const DAYS: [Entry; 13] = [
    (2015, 25, machines::codes),
    (2016, 15, discs),
    (2017, 13, scanners),
    (2017, 16, machines::dance),
    (2019, 12, moons),
    (2019, 22, shuffle),
    (2020, 13, buses),
    (2022, 11, machines::monkeys),
    (2023, 8, network),
    (2023, 14, machines::rocks),
    (2023, 20, machines::counters),
    (2024, 13, machines::claws),
    (2024, 14, robots),
];

/// The sample of a day, at a scale.
pub fn generate(year: u16, day: u8, scale: usize) -> Sample {
    let (.., generator) = DAYS.iter().find(|entry| (entry.0, entry.1) == (year, day)).unwrap();
    generator(&mut Rng::with_seed(u64::from(year) * 100 + u64::from(day)), scale)
}

fn sample(lines: impl IntoIterator<Item = String>, planted: impl ToString) -> Sample {
    Sample {
        text: lines.into_iter().map(|line| line + "\n").collect(),
        planted: planted.to_string(),
    }
}

fn primes() -> impl Iterator<Item = u64> {
    (2..).filter(|&n: &u64| (2..=n.isqrt()).all(|d| n % d != 0))
}

fn random_below(rng: &mut Rng, bound: &BigUint) -> BigUint {
    BigUint::new((0..bound.bits() / 32 + 2).map(|_| rng.u32(..)).collect()) % bound
}

/// −n mod m.
fn negated(n: &BigUint, m: u64) -> u64 {
    (m - u64::try_from(n % m).unwrap()) % m
}

fn discs(rng: &mut Rng, scale: usize) -> Sample {
    let mut sizes = primes().filter(|&p| p != 2 && p != 11).take(6 * scale).collect_vec();
    rng.shuffle(&mut sizes);
    // The time must suit part 2's extra disc too, which starts at 0.
    let time = random_below(rng, &sizes.iter().copied().product()) * 11_u8
        + negated(&(sizes.len() + 1).into(), 11);
    let line = |(number, &size): (u64, &u64)| {
        let start = negated(&(&time + number), size);
        format!("Disc #{number} has {size} positions; at time=0, it is at position {start}.")
    };
    sample((1..).zip(&sizes).map(line), &time)
}

/// Layers are added until the planted delay is the first that passes, each one catching the
/// earliest delay that still does.
fn scanners(rng: &mut Rng, scale: usize) -> Sample {
    let delay = rng.u64(3_900_000..4_000_000);
    let mut open = (0..delay).collect_vec();
    let mut layers = Vec::<(u64, u64)>::new();
    let mut add = |range: u64, caught: u64, open: &mut Vec<u64>| {
        let period = 2 * (range - 1);
        let is_free = |depth: &u64| layers.iter().all(|layer| layer.0 != *depth);
        let depth =
            (negated(&caught.into(), period) + period..).step_by(period as usize).find(is_free);
        layers.push((depth.unwrap(), range));
        open.retain(|time| time % period != caught % period);
    };
    let mut count = 0;
    for range in [2, 3, 4, 5, 6, 8, 9, 10, 12, 14, 17, 18, 20, 24, 26] {
        let spares_the_delay = |time: &&u64| !(delay - **time).is_multiple_of(2 * (range - 1));
        while let Some(&caught) = open.iter().find(spares_the_delay) {
            add(range, caught, &mut open);
            count += 1;
        }
    }
    assert!(open.is_empty());
    for _ in count..43 * scale {
        let range = rng.u64(2..=26);
        add(range, delay + rng.u64(1..2 * (range - 1)), &mut open);
    }
    sample(layers.iter().sorted().map(|(depth, range)| format!("{depth}: {range}")), delay)
}

/// The period of one axis by plain simulation, if it is at most `limit`.
fn axis_period(start: [i64; 4], limit: u64) -> Option<u64> {
    let (mut positions, mut velocities) = (start, [0; 4]);
    (1..=limit).find(|_| {
        for &(a, b) in &[(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)] {
            let pull = (positions[b] - positions[a]).signum();
            velocities[a] += pull;
            velocities[b] -= pull;
        }
        for moon in 0..4 {
            positions[moon] += velocities[moon];
        }
        positions == start && velocities == [0; 4]
    })
}

/// Four moons, drawn until each axis has a period near 200,000 times the scale.
fn moons(rng: &mut Rng, scale: usize) -> Sample {
    let (reach, goal) = (20 * scale.isqrt() as i64, 200_000 * scale as u64);
    let mut axis = || loop {
        let start = [(); 4].map(|()| rng.i64(-reach..=reach));
        if let Some(period) =
            axis_period(start, goal / 5 * 6).filter(|&period| period > goal / 5 * 4)
        {
            break (start, period);
        }
    };
    let [x, y, z] = [axis(), axis(), axis()];
    let lcm = [x.1, y.1, z.1].into_iter().fold(1, |lcm: u128, period| lcm.lcm(&period.into()));
    sample((0..4).map(|moon| format!("<x={}, y={}, z={}>", x.0[moon], y.0[moon], z.0[moon])), lcm)
}

/// Random techniques, and a last cut that brings the planted card to the position asked about.
fn shuffle(rng: &mut Rng, scale: usize) -> Sample {
    let [deck, shuffles] = [119_315_717_514_047_u64, 101_741_582_076_661].map(BigUint::from);
    let (mut a, mut b, mut lines) = (BigUint::from(1_u8), BigUint::ZERO, Vec::new());
    for _ in 1..100 * scale {
        let (line, times, plus) = match (rng.u8(..10), rng.u64(2..76), rng.i64(-9999..9999)) {
            (0..2, ..) => ("deal into new stack".to_owned(), &deck - 1_u8, &deck - 1_u8),
            (2..6, n, _) => (format!("deal with increment {n}"), n.into(), BigUint::ZERO),
            (.., n) => (format!("cut {n}"), 1_u8.into(), &deck + 9999_u16 - (n + 9999) as u64),
        };
        (a, b) = (a * &times % &deck, (b * times + plus) % &deck);
        lines.push(line);
    }
    // All the shuffles send x to aⁿ·x + b·(aⁿ − 1)/(a − 1); solve that for the b that is wanted.
    let (card, power) = (random_below(rng, &deck), a.modpow(&shuffles, &deck));
    let gap = &deck + 2020_u16 - &power * &card % &deck;
    let wanted = gap * (a - 1_u8) * (power - 1_u8).modinv(&deck).unwrap() % &deck;
    lines.push(format!("cut {}", (b + &deck - wanted) % deck));
    sample(lines, card)
}

/// Prime ids, each in a place that suits the planted time. Seven in nine are small, as in real
/// inputs; a bus whose place would be taken or lie past the end of the line is passed over.
fn buses(rng: &mut Rng, scale: usize) -> Sample {
    let (count, places) = (9 * scale, 100 * scale);
    loop {
        let time = random_below(rng, &BigUint::from(10_u8).pow(15 * scale as u32));
        let mut line = vec![None; places];
        let (small, mut large): (Vec<_>, Vec<_>) = primes()
            .skip(5)
            .take_while(|&p| p < 1000 * scale as u64)
            .partition(|&p| p < places as u64 / 2);
        rng.shuffle(&mut large);
        let ids = small.into_iter().take(7 * scale).chain(large).filter(|&id| {
            let slots = (negated(&time, id) as usize..places).step_by(id as usize);
            let slot = rng.choice(slots.filter(|&slot| line[slot].is_none()).collect_vec());
            slot.inspect(|&slot| line[slot] = Some(id)).is_some()
        });
        if ids.take(count).product::<BigUint>() > time && line.iter().flatten().count() == count {
            let entries =
                line.iter().map(|id| id.map_or("x".to_owned(), |id| id.to_string())).join(",");
            return sample([rng.u64(1_000_000..1_010_000).to_string(), entries], time);
        }
    }
}

/// Each walker has a ring of rungs, two nodes wide, of prime length. Only after a whole number of
/// passes do the last turns lead it onto its goal, so the goals recur with the prime times the turns.
fn network(rng: &mut Rng, scale: usize) -> Sample {
    const GUARD: usize = 4;
    // The turns end with the only run of four R.
    let mut turns = String::new();
    while turns.len() < 281 - GUARD - 1 {
        turns.push(if rng.bool() || turns.is_empty() || turns.ends_with("RRR") {
            'L'
        } else {
            'R'
        });
    }
    turns += "LRRRR";
    let letters = ('B'..='Y').chain('0'..='9').collect_vec();
    let mut stems = itertools::iproduct!(&letters, &letters, &letters)
        .map(|(a, b, c)| format!("{a}{b}{c}"))
        .collect_vec();
    rng.shuffle(&mut stems);
    let rings = primes().skip_while(|&p| p < 47 * scale as u64).take(6).collect_vec();
    let mut lines = Vec::new();
    for (walker, &length) in rings.iter().enumerate() {
        let mut rungs = (0..length).map(|_| [(); 2].map(|()| stems.pop().unwrap())).collect_vec();
        let (start, goal) = match walker {
            0 => ("AAA".to_owned(), "ZZZ".to_owned()),
            _ => (format!("{walker}{walker}A"), format!("{walker}{walker}Z")),
        };
        rungs[0][1] = goal;
        let mut link =
            |from: &str, left: &str, right: &str| lines.push(format!("{from} = ({left}, {right})"));
        link(&start, &rungs[1][0], &rungs[1][1]);
        for (index, (rung, [left, right])) in rungs.iter().circular_tuple_windows().enumerate() {
            // On the last rungs, a walker that has once turned left stays on the left.
            let is_guarded = index + GUARD > rungs.len();
            link(&rung[0], left, if is_guarded { left } else { right });
            link(&rung[1], left, right);
        }
    }
    rng.shuffle(&mut lines);
    let planted = rings.into_iter().product::<BigUint>() * turns.len();
    sample([turns, String::new()].into_iter().chain(lines), planted)
}

/// Seven robots in ten stand inside a frame at the planted time, and are then run backwards.
fn robots(rng: &mut Rng, scale: usize) -> Sample {
    let (time, left, top) = (rng.i64(5000..101 * 103), rng.i64(0..70), rng.i64(0..70));
    // A frame of 31 by 33, around a diamond.
    let drawn =
        |&(x, y): &(i64, i64)| x % 30 == 0 || y % 32 == 0 || (x - 15).abs() + (y - 16).abs() <= 10;
    let picture = itertools::iproduct!(0..31, 0..33).filter(drawn).collect_vec();
    let robot = |index: usize| {
        let (x, y) = match picture[index % picture.len()] {
            (x, y) if index < 350 * scale => (left + x, top + y),
            _ => (rng.i64(0..101), rng.i64(0..103)),
        };
        let (dx, dy) = (rng.i64(-99..=99), rng.i64(-99..=99));
        format!(
            "p={},{} v={dx},{dy}",
            (x - dx * time).rem_euclid(101),
            (y - dy * time).rem_euclid(103)
        )
    };
    let mut lines = (0..500 * scale).map(robot).collect_vec();
    rng.shuffle(&mut lines);
    sample(lines, time)
}
