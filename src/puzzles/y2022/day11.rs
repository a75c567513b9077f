//! Monkeys that throw items to one another, by whether a worry level is divisible.
//!
//! Items never meet, so each is followed alone. The tests depend only on the worry modulo the lcm
//! of the divisors, and sums and products can be taken modulo that lcm. So an item has finitely
//! many states, its rounds run into a cycle, and whole laps of that cycle can be skipped.
//!
//! Part 1 also divides by 3. To know ⌊x/3⌋ modulo m, we must know x modulo 3·m. So part 1
//! multiplies the modulus by 3 for each inspection still to come, and keeps each worry reduced
//! modulo that product.

mod explain;
mod notes;

use crate::big::words;
use crate::budget::{Meter, OutOfBudget};
use crate::cycle::Cycle;
use std::hash::Hash;
use sunzi::prelude::*;

const CALM_ROUNDS: u64 = 20;
const RELIEF: u64 = 3;
const ROUNDS: u64 = 10_000;
const BUDGET: u64 = 300_000_000;
/// Remembering a round is charged as so many inspections, which bounds the memory.
const ROUND_COST: u64 = 24;

/// The monkeys, in the order of their turns.
#[derive(Clone, Debug)]
pub struct Troop {
    monkeys: Vec<Monkey>,
    /// The rounds of part 1.
    pub calm_rounds: u64,
    /// What part 1 divides a worry by after each inspection.
    pub relief: u64,
    /// The rounds of part 2.
    pub rounds: u64,
    /// The work that a part may do, counted in products of words.
    pub budget: u64,
}

#[derive(Clone, Debug)]
struct Monkey {
    items: Vec<u64>,
    operation: Operation,
    /// At least 1.
    divisor: u64,
    /// The other monkeys that get an item if the test fails, and if it passes.
    targets: [usize; 2],
}

#[derive(Clone, Copy, Debug)]
enum Operation {
    Add(u64),
    Multiply(u64),
    Square,
}

impl Operation {
    fn on_word(self, worry: u64) -> u128 {
        match self {
            Self::Add(n) => u128::from(worry) + u128::from(n),
            Self::Multiply(n) => u128::from(worry) * u128::from(n),
            Self::Square => u128::from(worry) * u128::from(worry),
        }
    }

    fn on(self, worry: &UBig) -> UBig {
        match self {
            Self::Add(n) => worry + n,
            Self::Multiply(n) => worry * n,
            Self::Square => worry.sqr(),
        }
    }
}

/// Reads each monkey's number, items, operation, test and two targets.
pub fn parse(text: &str) -> Result<Troop, ParseError> {
    let monkeys = parse::all(text, notes::monkeys)?;
    Ok(Troop { monkeys, calm_rounds: CALM_ROUNDS, relief: RELIEF, rounds: ROUNDS, budget: BUDGET })
}

/// The product of the two highest counts of inspections, with relief after each.
pub fn part1(troop: &Troop) -> Result<UBig, PuzzleError> {
    if troop.relief == 0 {
        return Err(PuzzleError::Invalid("relief must be at least 1".into()));
    }
    let mut meter = Meter::new(troop.budget);
    // In one round, an item is inspected at most once by each monkey.
    let inspections = troop.calm_rounds.saturating_mul(troop.monkeys.len() as u64);
    meter.spend(inspections.saturating_mul(100 * u64::from(troop.relief.ilog2() + 1)))?;
    let modulus = lcm(troop, &mut meter)? * UBig::from(troop.relief).pow(inspections as usize);
    let mut counts = vec![0; troop.monkeys.len()];
    for (mut holder, worry) in items(troop) {
        let (mut worry, mut rounds) = (UBig::from(worry), 0);
        while rounds < troop.calm_rounds {
            meter.spend(cost(&worry))?;
            let monkey = &troop.monkeys[holder];
            counts[holder] += 1;
            worry = monkey.operation.on(&worry) % &modulus / troop.relief;
            let next = monkey.targets[usize::from(&worry % monkey.divisor == 0)];
            rounds += u64::from(next < holder);
            holder = next;
        }
    }
    Ok(business(counts))
}

/// The same after many more rounds, without relief.
pub fn part2(troop: &Troop) -> Result<UBig, PuzzleError> {
    Ok(business(without_relief(troop)?.counts))
}

fn business(counts: Vec<u128>) -> UBig {
    counts.into_iter().k_largest(2).map(UBig::from).product()
}

/// Each item's first holder and worry.
fn items(troop: &Troop) -> impl Iterator<Item = (usize, u64)> {
    let monkeys = troop.monkeys.iter().enumerate();
    monkeys.flat_map(|(holder, monkey)| monkey.items.iter().map(move |&worry| (holder, worry)))
}

fn lcm(troop: &Troop, meter: &mut Meter) -> Result<UBig, OutOfBudget> {
    troop.monkeys.iter().try_fold(UBig::ONE, |lcm, monkey| {
        meter.spend(words(&lcm) as u64)?;
        Ok(&lcm * (monkey.divisor / egcd::gcd(&lcm % monkey.divisor, monkey.divisor)))
    })
}

/// The budget's steps for one inspection of a worry this long.
fn cost(worry: &UBig) -> u64 {
    (words(worry) as u64 + 2).pow(2)
}

/// What part 2 finds.
struct Tally {
    /// Each monkey's inspections.
    counts: Vec<u128>,
    /// Each item's rounds, if they repeat before the last.
    cycles: Vec<Option<Cycle>>,
}

fn without_relief(troop: &Troop) -> Result<Tally, OutOfBudget> {
    let mut meter = Meter::new(troop.budget);
    let lcm = lcm(troop, &mut meter)?;
    match u64::try_from(&lcm).ok().and_then(Modulus::new) {
        Some(m) => follow(troop, meter, 1, |monkey, &worry: &u64| {
            let worry = m.reduce(monkey.operation.on_word(worry));
            (worry, worry % monkey.divisor == 0)
        }),
        None => follow(troop, meter, cost(&lcm), |monkey, worry: &UBig| {
            let worry = monkey.operation.on(worry) % &lcm;
            let passes = &worry % monkey.divisor == 0;
            (worry, passes)
        }),
    }
}

/// Follows each item until its rounds repeat. `inspect` gives the new worry and the test's outcome,
/// for `cost` steps of the budget.
fn follow<W: From<u64> + Clone + Eq + Hash>(
    troop: &Troop,
    mut meter: Meter,
    cost: u64,
    inspect: impl Fn(&Monkey, &W) -> (W, bool),
) -> Result<Tally, OutOfBudget> {
    let mut tally = Tally { counts: vec![0; troop.monkeys.len()], cycles: Vec::new() };
    let round_cost = cost.saturating_mul(troop.monkeys.len() as u64).saturating_add(ROUND_COST);
    // An item's tests, in order. They tell its way from monkey to monkey.
    let mut outcomes = Vec::new();
    for (holder, worry) in items(troop) {
        let round = |state: &(usize, W)| {
            let (mut holder, mut worry) = state.clone();
            loop {
                let (inspected, passes) = inspect(&troop.monkeys[holder], &worry);
                let next = troop.monkeys[holder].targets[usize::from(passes)];
                worry = inspected;
                outcomes.push(passes);
                if next < holder {
                    return (next, worry);
                }
                holder = next;
            }
        };
        let orbit =
            orbit::trace(troop.rounds, (holder, worry.into()), round, meter.left() / round_cost);
        let orbit = orbit.map_err(|_| meter.exhausted())?;
        meter.spend(cost * outcomes.len() as u64 + ROUND_COST * orbit.states().len() as u64)?;
        let (visits, mut round, mut holder) = (orbit.visits().collect_vec(), 0, holder);
        for passes in outcomes.drain(..) {
            tally.counts[holder] += u128::from(visits[round]);
            let next = troop.monkeys[holder].targets[usize::from(passes)];
            round += usize::from(next < holder);
            holder = next;
        }
        tally.cycles.push(orbit.cycle());
    }
    Ok(tally)
}

register!("2022", day11, "throwing monkeys", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2022-11.txt"),
    explain: explain::explain,
    constants: [calm_rounds = CALM_ROUNDS, relief = RELIEF, rounds = ROUNDS, budget = BUDGET],
);
