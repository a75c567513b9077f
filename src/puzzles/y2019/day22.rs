//! A deck of cards, shuffled the same way very many times.
//!
//! Each technique sends the card at position x to a·x + b modulo the deck's size, and such maps
//! compose into one of the same form. Repeating the shuffle is a power of that map, by squaring;
//! asking which card *ends* at a position is a linear congruence. The size need not be prime: it is
//! enough that each increment is coprime to it, or else the technique is no shuffle at all.

mod explain;

use crate::parse::lenient::{lines, token};
use sunzi::prelude::*;

const DECK: u64 = 10_007;
const CARD: u64 = 2019;
const BIG_DECK: u64 = 119_315_717_514_047;
const POSITION: u64 = 2020;
const SHUFFLES: u64 = 101_741_582_076_661;

/// The techniques, in order.
#[derive(Clone, Debug)]
pub struct Shuffle {
    techniques: Vec<Technique>,
    /// The number of cards in part 1.
    pub deck: u64,
    /// The card that part 1 follows.
    pub card: u64,
    /// The number of cards in part 2.
    pub big_deck: u64,
    /// The position that part 2 looks at.
    pub position: u64,
    /// How often part 2 repeats the shuffle.
    pub shuffles: u64,
}

#[derive(Clone, Copy, Debug)]
enum Technique {
    NewStack,
    Cut(i64),
    Increment(u64),
}

/// The map x → a·x + b modulo `deck`, from a card's old position to its new one.
#[derive(Clone, Copy)]
struct Affine {
    a: u64,
    b: u64,
    deck: Modulus,
}

impl Affine {
    fn identity(deck: Modulus) -> Self {
        Self { a: deck.reduce(1), b: 0, deck }
    }

    fn at(self, x: u64) -> u64 {
        self.deck.sum(self.deck.product(self.a, x), self.b)
    }

    fn then(self, next: Self) -> Self {
        Self { a: self.deck.product(self.a, next.a), b: next.at(self.b), ..self }
    }

    fn repeated(self, times: u64) -> Self {
        let bits = (0..u64::BITS - times.leading_zeros()).rev();
        bits.fold(Self::identity(self.deck), |map, bit| {
            let doubled = map.then(map);
            if times >> bit & 1 == 1 { doubled.then(self) } else { doubled }
        })
    }

    /// The x that goes to y. A shuffle's `a` has an inverse.
    fn source(self, y: u64) -> u64 {
        let inverse = self.deck.inverse(self.a).unwrap_or_default();
        self.deck.product(inverse, i128::from(y) - i128::from(self.b))
    }
}

/// Reads one technique a line.
pub fn parse(text: &str) -> Result<Shuffle, ParseError> {
    let techniques = parse::all(text, techniques)?;
    Ok(Shuffle {
        techniques,
        deck: DECK,
        card: CARD,
        big_deck: BIG_DECK,
        position: POSITION,
        shuffles: SHUFFLES,
    })
}

fn techniques(input: &str) -> Parsed<'_, Vec<Technique>> {
    let increment =
        checked(unsigned("an increment"), |&n| n > 0, "an increment must be at least 1");
    let deal = alt((
        preceded(token("with increment "), increment).map(Technique::Increment),
        token("into new stack").map(|()| Technique::NewStack),
    ));
    let technique = alt((
        preceded(token("deal "), named("`with increment` or `into new stack`", deal)),
        preceded(token("cut "), signed("a number of cards")).map(Technique::Cut),
    ));
    lines(named("`deal` or `cut`", technique))(input)
}

/// Where the card ends up after one shuffle.
pub fn part1(shuffle: &Shuffle) -> Result<u64, PuzzleError> {
    Ok(compose(shuffle, shuffle.deck)?.at(within("card", shuffle.card, shuffle.deck)?))
}

/// Which card ends up at the position after all the shuffles of the big deck.
pub fn part2(shuffle: &Shuffle) -> Result<u64, PuzzleError> {
    let all = compose(shuffle, shuffle.big_deck)?.repeated(shuffle.shuffles);
    Ok(all.source(within("position", shuffle.position, shuffle.big_deck)?))
}

fn within(name: &str, value: u64, cards: u64) -> Result<u64, PuzzleError> {
    let outside =
        || format!("a deck of {cards} has no {name} {value}; choose one with `--set {name}=N`");
    if value < cards { Ok(value) } else { Err(PuzzleError::Invalid(outside())) }
}

/// The whole shuffle as one map.
fn compose(shuffle: &Shuffle, cards: u64) -> Result<Affine, PuzzleError> {
    let deck = Modulus::new(cards)
        .ok_or_else(|| PuzzleError::Invalid("a deck has at least 1 card".into()))?;
    let map = shuffle.techniques.iter().fold(Affine::identity(deck), |map, technique| {
        let Affine { a, b, .. } = map;
        let (a, b) = match *technique {
            Technique::NewStack => (deck.reduce(-i128::from(a)), cards - 1 - b),
            Technique::Cut(n) => (a, deck.reduce(i128::from(b) - i128::from(n))),
            Technique::Increment(n) => (deck.product(a, n), deck.product(b, n)),
        };
        Affine { a, b, deck }
    });
    // `a` is the product of the increments, up to sign, so one gcd clears them all.
    if deck.inverse(map.a).is_ok() {
        return Ok(map);
    }
    let faults = (1..).zip(&shuffle.techniques).filter_map(|(number, technique)| {
        let &Technique::Increment(n) = technique else { return None };
        let factor = deck.inverse(n).err()?.factor;
        Some(format!(
            "technique {number}, increment {n}, shares the factor {factor} with a deck of {cards}, \
             so it would deal two cards to one place"
        ))
    });
    Err(PuzzleError::Invalid(faults.take(1).collect()))
}

register!("2019", day22, "card shuffle", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2019-22.txt"),
    explain: explain::explain,
    constants: [
        deck = DECK,
        card = CARD,
        big_deck = BIG_DECK,
        position = POSITION,
        shuffles = SHUFFLES,
    ],
);
