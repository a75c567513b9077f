//! Programs in a line that dance, very many times over.
//!
//! Spins and exchanges rearrange the places, whichever programs stand there. Partner moves swap
//! names, wherever those stand. The two kinds of move do not affect each other, so a dance is one
//! permutation of the places and one of the names. To repeat the dance, raise each permutation to a
//! power, which is quick once its cycles are known.

mod explain;
mod moves;

use crate::permutation::Permutation;
use sunzi::prelude::*;

const PROGRAMS: u64 = 16;
const DANCES: u64 = 1_000_000_000;
/// Programs are named by letters.
const MOST_PROGRAMS: usize = 26;

/// The moves, in order.
#[derive(Clone, Debug)]
pub struct Dance {
    moves: Vec<Move>,
    /// The [`permutations`] for the usual number of programs, which both parts need.
    usual: Result<[Permutation; 2], PuzzleError>,
    /// How many programs dance.
    pub programs: u64,
    /// How often they do in part 2.
    pub dances: u64,
}

impl Dance {
    fn once(&self) -> Result<[Permutation; 2], PuzzleError> {
        match self.programs {
            PROGRAMS => self.usual.clone(),
            programs => permutations(&self.moves, programs),
        }
    }
}

/// Any move, as all three kinds at once, of which two do nothing. So dancing needs no branch.
#[derive(Clone, Copy, Debug, Default)]
struct Move {
    spin: u8,
    places: [u8; 2],
    /// 0 is `a`.
    names: [u8; 2],
}

impl Move {
    fn needs(&self) -> usize {
        let Self { spin, places: [i, j], names: [a, b] } = *self;
        usize::from(spin).max(usize::from(i.max(j).max(a).max(b)) + 1)
    }
}

/// Reads moves such as `s1,x3/4,pe/b`.
pub fn parse(text: &str) -> Result<Dance, ParseError> {
    let moves = parse::all(text, moves::moves)?;
    Ok(Dance { usual: permutations(&moves, PROGRAMS), moves, programs: PROGRAMS, dances: DANCES })
}

/// The order of the programs after one dance.
pub fn part1(dance: &Dance) -> Result<String, PuzzleError> {
    order_after(dance, 1)
}

/// Their order after all the dances.
pub fn part2(dance: &Dance) -> Result<String, PuzzleError> {
    order_after(dance, dance.dances)
}

fn order_after(dance: &Dance, dances: u64) -> Result<String, PuzzleError> {
    let [places, names] = dance.once()?.map(|once| once.pow(dances));
    Ok(places.images().iter().map(|&from| name(names.images()[from])).collect())
}

fn name(program: usize) -> char {
    char::from(b'a' + program as u8)
}

/// For one dance: the place that each place is filled from, and the name that each name becomes.
fn permutations(moves: &[Move], programs: u64) -> Result<[Permutation; 2], PuzzleError> {
    let count = usize::try_from(programs).ok().filter(|n| (1..=MOST_PROGRAMS).contains(n));
    let count = count.ok_or_else(|| PuzzleError::Invalid("from 1 to 26 programs dance".into()))?;
    if let Some(index) = moves.iter().position(|step| step.needs() > count) {
        let why = format!("move {} needs more than the {count} programs", index + 1);
        return Err(PuzzleError::Invalid(why));
    }
    // A spin only moves the line's front. `bearers` says who now bears each name. The arrays have a
    // slot for every `u8`, so that no index needs a check.
    let in_order: [u8; 256] = std::array::from_fn(|place| place as u8);
    let (mut front, mut line, mut bearers, len) = (0, in_order, in_order, count as u8);
    let wrap = |place: u8| place.min(place.wrapping_sub(len));
    for &Move { spin, places: [i, j], names: [a, b] } in moves {
        front = wrap(front + (len - spin));
        line.swap(wrap(front + i).into(), wrap(front + j).into());
        bearers.swap(a.into(), b.into());
    }
    let [mut line, bearers] =
        [line, bearers].map(|all| all[..count].iter().map(|&n| n.into()).collect_vec());
    line.rotate_left(front.into());
    let [places, bearers] =
        [line, bearers].map(|p| Permutation::new(p).expect("swaps keep a permutation"));
    Ok([places, bearers.pow(-1)])
}

register!("2017", day16, "dancing programs", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2017-16.txt"),
    explain: explain::explain,
    constants: [programs = PROGRAMS, dances = DANCES],
);
