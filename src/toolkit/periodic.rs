//! Sets of times that repeat eventually, and the times that several of them share.
//!
//! ```
//! use sunzi::periodic::{self, Periodic};
//!
//! let allowed = Periodic::allowed(10, [4, 7])?; // 4, 7, 14, 17, …
//! let forbidden = Periodic::forbidden(3, [1])?; // all but 1, 4, 7, 10, …
//! assert_eq!(periodic::earliest(&[allowed, forbidden])?, Some(14));
//! # Ok::<(), periodic::PeriodicError>(())
//! ```
//!
//! A set has a rule, which allows or forbids some residues modulo a period. The rule may start
//! late, with a few one-off times before it. Intersecting rules is NP-hard, and each plain method
//! has inputs that defeat it.
//!
//! One method takes the lcm of the periods, and lists each residue modulo it that every rule
//! allows. That list is called the *wheel*, and it grows huge if the rules allow many residues. The
//! other method tests one time after another, which is slow if the rules allow few. So the two
//! methods take turns, and the effort doubles in each round. A round first merges rules into the
//! wheel, the most selective ones first, for as long as that is cheap. It then tests the wheel's
//! times, in order, against the other rules. An empty wheel proves that no time will ever do.
//!
//! A rule stores each residue it is given. For two wide ranges of them, use `window`.
//!
//! To copy this file by hand: it needs `budget` and `egcd` beside it.

use super::budget::{DEFAULT, Meter, OutOfBudget};
use super::egcd::{Int, div_rem, gcd, invert, reduce};
use std::{convert::TryFrom, error::Error, fmt};

/// The most residues a wheel holds: 64 MiB of them.
const WHEEL_LIMIT: u64 = 1 << 22;

/// A set of times t ≥ 0. From some starting time on, it holds every time that obeys a periodic
/// rule. It may also hold some one-off times.
#[derive(Clone, Debug)]
pub struct Periodic {
    /// Sorted, and all before `start`.
    one_offs: Vec<u128>,
    start: u128,
    rule: Rule,
}

impl Periodic {
    /// The times that are congruent to one of the `residues` modulo `period`.
    ///
    /// Cost: O(r·log r) for r residues.
    ///
    /// # Errors
    ///
    /// If the period is outside 1..=`u64::MAX`.
    ///
    /// ```
    /// let weekend = sunzi::periodic::Periodic::allowed(7, [5, 6]).unwrap();
    /// assert!(weekend.contains(13) && !weekend.contains(14));
    /// ```
    pub fn allowed(
        period: impl Int,
        residues: impl IntoIterator<Item = impl Int>,
    ) -> Result<Self, PeriodicError> {
        Self::new(period, residues, true)
    }

    /// The times that are congruent to none of the `residues` modulo `period`.
    ///
    /// Cost: O(r·log r) for r residues.
    ///
    /// # Errors
    ///
    /// If the period is outside 1..=`u64::MAX`.
    ///
    /// ```
    /// let open = sunzi::periodic::Periodic::forbidden(7, [-1]).unwrap();
    /// assert!(open.contains(12) && !open.contains(13));
    /// ```
    pub fn forbidden(
        period: impl Int,
        residues: impl IntoIterator<Item = impl Int>,
    ) -> Result<Self, PeriodicError> {
        Self::new(period, residues, false)
    }

    fn new(
        period: impl Int,
        residues: impl IntoIterator<Item = impl Int>,
        allow: bool,
    ) -> Result<Self, PeriodicError> {
        let period = match period.split() {
            (false, size) if size > 0 => u64::try_from(size).ok(),
            _ => None,
        };
        let period = period.ok_or(PeriodicError::BadPeriod)?;
        let listed = residues.into_iter().map(|r| reduce(r, period.into()) as u64).collect();
        Ok(Self { one_offs: Vec::new(), start: 0, rule: Rule::new(period, listed, allow) })
    }

    /// Makes the rule apply only from `start` on. Before that time, the set has just the
    /// `one_offs`. The rule's residues still count from time 0.
    ///
    /// Cost: O(k·log k) for k one-offs.
    ///
    /// # Errors
    ///
    /// If a time is negative, or a one-off is not before the start.
    ///
    /// ```
    /// let set = sunzi::periodic::Periodic::allowed(2, [0])?.starting_at(10, [3])?;
    /// assert!(set.contains(3) && !set.contains(4) && set.contains(10));
    /// # Ok::<(), sunzi::periodic::PeriodicError>(())
    /// ```
    pub fn starting_at<T: Int>(
        self,
        start: T,
        one_offs: impl IntoIterator<Item = T>,
    ) -> Result<Self, PeriodicError> {
        let time = |t: T| Some(t.split()).filter(|t| !t.0).map(|t| t.1);
        let start = time(start).ok_or(PeriodicError::BadTime)?;
        let one_offs = one_offs.into_iter().map(|t| time(t).filter(|&t| t < start));
        let mut one_offs: Vec<_> = one_offs.collect::<Option<_>>().ok_or(PeriodicError::BadTime)?;
        one_offs.sort_unstable();
        one_offs.dedup();
        Ok(Self { one_offs, start, rule: self.rule })
    }

    /// Whether the time is in the set.
    ///
    /// Cost: O(log r) for r residues.
    ///
    /// ```
    /// let even = sunzi::periodic::Periodic::allowed(2, [0]).unwrap();
    /// assert!(even.contains(2) && !even.contains(-2));
    /// ```
    pub fn contains(&self, time: impl Int) -> bool {
        match time.split() {
            (true, _) => false,
            (_, time) if time < self.start => self.one_offs.binary_search(&time).is_ok(),
            (_, time) => self.rule.admits(time),
        }
    }

    /// How many numbers the set stores.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        self.one_offs.len() + self.rule.listed.len() + 1
    }

    /// The period of the rule.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::periodic::Periodic::allowed(7, [5, 6]).unwrap().period(), 7);
    /// ```
    #[inline]
    pub fn period(&self) -> u64 {
        self.rule.period
    }

    /// The residues that the rule allows, in increasing order.
    ///
    /// Cost: O(1) for each residue of an allowed rule, and O(period) at least for all those of a
    /// forbidden one.
    ///
    /// ```
    /// let set = sunzi::periodic::Periodic::forbidden(4, [1]).unwrap();
    /// assert!(set.residues().eq([0, 2, 3]));
    /// ```
    pub fn residues(&self) -> impl Iterator<Item = u64> + '_ {
        let rule = &self.rule;
        let (listed, end) = if rule.allow { (&rule.listed[..], 0) } else { (&[][..], rule.period) };
        listed.iter().copied().chain((0..end).filter(move |&r| rule.admits(r.into())))
    }
}

/// The first time that is in every set, if there is one: [`first`] with the default budget.
///
/// Cost: a search, which the default budget ends within seconds.
///
/// ```
/// use sunzi::periodic::{self, Periodic};
///
/// assert_eq!(periodic::earliest(&[Periodic::allowed(7, [5, 6])?, Periodic::allowed(4, [0])?])?, Some(12));
/// # Ok::<(), periodic::PeriodicError>(())
/// ```
#[inline]
pub fn earliest(sets: &[Periodic]) -> Result<Option<u128>, PeriodicError> {
    first(sets, DEFAULT)
}

/// The first time that is in every set, or `None` as the proof that there is no such time.
/// A step of the `budget` is one residue listed, or one time tested against one set.
///
/// Cost: a search of at most `budget` steps.
///
/// # Errors
///
/// If the budget runs out, or the times outgrow `u128`. Neither error says whether a time exists.
///
/// ```
/// use sunzi::periodic::{self, Periodic};
///
/// let odd = Periodic::allowed(2, [1])?;
/// let sets = [odd.clone(), Periodic::allowed(10, [4, 7])?, Periodic::forbidden(3, [1])?];
/// assert_eq!(periodic::first(&sets, 1000)?, Some(17));
/// assert_eq!(periodic::first(&[odd, Periodic::allowed(10, [4])?], 1000)?, None);
/// # Ok::<(), periodic::PeriodicError>(())
/// ```
#[inline]
pub fn first(sets: &[Periodic], budget: u64) -> Result<Option<u128>, PeriodicError> {
    times(sets, budget).next().transpose()
}

/// The times that are in every set, in increasing order. The search for each of them gets the whole
/// budget. The iterator ends when there provably are no more, or after an error as for [`first`].
///
/// Cost: a search of at most `budget` steps for each time.
///
/// ```
/// use sunzi::periodic::{self, Periodic};
///
/// let sets = [Periodic::allowed(4, [1, 2])?, Periodic::allowed(3, [0])?];
/// let times: Vec<_> = periodic::times(&sets, 1000).take(3).collect::<Result<_, _>>()?;
/// assert_eq!(times, [6, 9, 18]);
/// # Ok::<(), periodic::PeriodicError>(())
/// ```
#[inline]
pub fn times(
    sets: &[Periodic],
    budget: u64,
) -> impl Iterator<Item = Result<u128, PeriodicError>> + '_ {
    // Until the latest start, only that set's one-offs can be common.
    let latest = sets.iter().max_by_key(|set| set.start);
    let mut one_offs = latest.map_or(&[][..], |set| &set.one_offs).iter();
    let mut search = Search {
        wheel: vec![0],
        modulus: Some(1),
        rules: simplify(sets.iter().map(|set| set.rule.clone()).collect()),
        from: Some(latest.map_or(0, |set| set.start)),
        effort: 0,
        projected: false,
    };
    let mut next = move || {
        let mut meter = Meter::new(budget);
        for &time in &mut one_offs {
            let refusal = sets.iter().position(|set| !set.contains(time));
            meter.spend(refusal.map_or(sets.len(), |index| index + 1) as u64)?;
            if refusal.is_none() {
                return Ok(Some(time));
            }
        }
        search.next(&mut meter)
    };
    let mut failed = false;
    std::iter::from_fn(move || {
        let item = if failed { None } else { next().transpose() };
        failed = !matches!(item, Some(Ok(_)));
        item
    })
}

/// Which residues are in modulo a period.
#[derive(Clone, Debug)]
struct Rule {
    period: u64,
    /// Sorted. If they are the forbidden ones, they are at most half of the period.
    listed: Vec<u64>,
    allow: bool,
}

impl Rule {
    #[inline]
    fn new(period: u64, mut listed: Vec<u64>, mut allow: bool) -> Self {
        listed.sort_unstable();
        listed.dedup();
        if !allow && listed.len() as u64 > period / 2 {
            listed = (0..period).filter(|r| listed.binary_search(r).is_err()).collect();
            allow = true;
        }
        Self { period, listed, allow }
    }

    #[inline]
    fn admits(&self, time: u128) -> bool {
        let residue = div_rem(time, self.period.into()).1 as u64;
        self.listed.binary_search(&residue).is_ok() == self.allow
    }

    /// How many residues are in.
    #[inline]
    fn count(&self) -> u64 {
        let listed = self.listed.len() as u64;
        if self.allow { listed } else { self.period - listed }
    }

    /// What the rule implies modulo a divisor of its period.
    #[inline]
    fn project(&self, divisor: u64) -> Self {
        let mut classes: Vec<_> = self.listed.iter().map(|r| r % divisor).collect();
        if !self.allow {
            // A class is forbidden only if all its members are.
            classes.sort_unstable();
            let members = usize::try_from(self.period / divisor).unwrap_or(usize::MAX);
            let full = classes.windows(members).filter(|run| run.first() == run.last());
            classes = full.map(|run| run[0]).collect();
        }
        Self::new(divisor, classes, self.allow)
    }
}

/// One rule for each period, none that allows everything, and the best for the wheel first.
#[inline]
fn simplify(mut rules: Vec<Rule>) -> Vec<Rule> {
    rules.sort_unstable_by_key(|rule| (rule.period, !rule.allow, rule.listed.len()));
    rules.dedup_by(|rule, kept| {
        if rule.period == kept.period && kept.allow {
            kept.listed.retain(|&r| rule.admits(r.into()));
        } else if rule.period == kept.period {
            kept.listed.append(&mut rule.listed);
        }
        rule.period == kept.period
    });
    let rules = rules.into_iter().map(|rule| Rule::new(rule.period, rule.listed, rule.allow));
    let mut rules: Vec<_> = rules.filter(|rule| rule.count() < rule.period).collect();
    // A rule multiplies the wheel's size by about its count, and its span by about its period.
    rules.sort_by_cached_key(|rule| {
        ((rule.count() as f64).ln() / (rule.period as f64).ln() * 1e6) as i64
    });
    rules
}

/// The search among the times at which every rule is in force.
struct Search {
    /// The sorted residues that obey the rules merged so far.
    wheel: Vec<u128>,
    /// Those rules' lcm. If it is past `u128`, the wheel holds just the residues that fit.
    modulus: Option<u128>,
    /// The rules not merged yet.
    rules: Vec<Rule>,
    /// The first time not looked at yet, unless it is past `u128`.
    from: Option<u128>,
    effort: u64,
    projected: bool,
}

impl Search {
    #[inline]
    fn next(&mut self, meter: &mut Meter) -> Result<Option<u128>, PeriodicError> {
        while !self.wheel.is_empty() || self.modulus.is_none() {
            if let Some(time) = self.scan(meter)? {
                return Ok(Some(time));
            }
            self.effort = self.effort.saturating_mul(2).max(128);
            self.project(meter)?;
            self.grow(meter)?;
        }
        Ok(None)
    }

    /// Tests the wheel's next times against the other rules, for one round's effort.
    #[inline]
    fn scan(&mut self, meter: &mut Meter) -> Result<Option<u128>, PeriodicError> {
        let from = self.from.ok_or(PeriodicError::Overflow)?;
        let mut base = self.modulus.map_or(0, |modulus| from - div_rem(from, modulus).1);
        let mut index = self.wheel.partition_point(|&r| r < from - base);
        let mut spent = 0;
        while spent < self.effort {
            if index == self.wheel.len() {
                let lap = self.modulus.and_then(|modulus| base.checked_add(modulus));
                (base, index) = (lap.ok_or(PeriodicError::Overflow)?, 0);
            }
            let time = base.checked_add(self.wheel[index]).ok_or(PeriodicError::Overflow)?;
            let refusal = self.rules.iter().position(|rule| !rule.admits(time));
            let tests = refusal.unwrap_or(self.rules.len()) as u64 + 1;
            meter.spend(tests)?;
            self.from = time.checked_add(1);
            if refusal.is_none() {
                return Ok(Some(time));
            }
            spent += tests;
            index += 1;
        }
        Ok(None)
    }

    /// Merges into the wheel the rules that this round can afford.
    #[inline]
    fn grow(&mut self, meter: &mut Meter) -> Result<(), OutOfBudget> {
        // While a good rule waits for a later round, no worse one may enlarge the wheel.
        let mut waiting = false;
        meter.spend(self.rules.len() as u64)?;
        for rule in std::mem::take(&mut self.rules) {
            if let Some(modulus) = self.modulus.filter(|_| !self.wheel.is_empty()) {
                let euclid = invert(modulus, rule.period.into());
                let growth = (euclid.1 as u64).min(rule.count());
                let cost = growth.saturating_mul(self.wheel.len() as u64);
                let possible = cost <= WHEEL_LIMIT.min(meter.left());
                if possible && (growth <= 1 || (!waiting && cost <= self.effort)) {
                    meter.spend(cost)?;
                    self.merge(&rule, modulus, euclid);
                    continue;
                }
                waiting |= possible;
            }
            self.rules.push(rule);
        }
        Ok(())
    }

    /// Keeps the times r + modulus·k, for r in the wheel and k < laps, that obey the rule.
    #[inline]
    fn merge(&mut self, rule: &Rule, modulus: u128, (factor, laps, inverse): (u128, u128, u128)) {
        let time = |r: u128, k: u128| modulus.checked_mul(k)?.checked_add(r);
        let mut wheel = Vec::new();
        if rule.allow && u128::from(rule.count()) < laps {
            // Few residues: solve for k.
            let period = u128::from(rule.period);
            for &r in &self.wheel {
                let back = period - reduce(r, period);
                wheel.extend(rule.listed.iter().filter_map(|&residue| {
                    let (gap, rest) = div_rem(reduce(back + u128::from(residue), period), factor);
                    if rest == 0 { time(r, div_rem(gap * inverse, laps).1) } else { None }
                }));
            }
            wheel.sort_unstable();
        } else {
            // Few laps: try each k.
            for k in 0..laps {
                let times = self.wheel.iter().filter_map(|&r| time(r, k));
                wheel.extend(times.filter(|&time| rule.admits(time)));
            }
        }
        self.wheel = wheel;
        self.modulus = modulus.checked_mul(laps);
    }

    /// Once the search has proved hard, adds what each rule implies modulo the factor that its
    /// period shares with another. Two rules that exclude each other then meet in one period,
    /// however late they stand in the order.
    #[inline]
    fn project(&mut self, meter: &mut Meter) -> Result<(), OutOfBudget> {
        let size: u64 = self.rules.iter().map(|rule| rule.listed.len() as u64 + 8).sum();
        let cost = size.saturating_mul(self.rules.len() as u64);
        if self.projected || self.effort < cost.max(4096) {
            return Ok(());
        }
        self.projected = true;
        meter.spend(cost)?;
        let mut implied = Vec::new();
        for rule in &self.rules {
            let others = self.rules.iter().map(|other| other.period.into()).chain(self.modulus);
            let mut shared: Vec<_> = others.map(|m| gcd(m, rule.period.into()) as u64).collect();
            shared.sort_unstable();
            shared.dedup();
            implied.extend(shared.into_iter().map(|divisor| rule.project(divisor)));
        }
        // A rule shares its whole period with itself, so it is among the implied ones.
        self.rules = simplify(implied);
        Ok(())
    }
}

/// Why a set could not be made, or a search gave no verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PeriodicError {
    /// A period is outside 1..=`u64::MAX`.
    BadPeriod,
    /// A time is negative, or a one-off is not before the start.
    BadTime,
    /// No further common time fits `u128`; a larger one may exist.
    Overflow,
    /// The budget ended first.
    OutOfBudget(OutOfBudget),
}

impl From<OutOfBudget> for PeriodicError {
    fn from(error: OutOfBudget) -> Self {
        Self::OutOfBudget(error)
    }
}

impl fmt::Display for PeriodicError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadPeriod => write!(f, "a period must be from 1 to {}", u64::MAX),
            Self::BadTime => {
                f.write_str("a time is negative, or a one-off is not before the start")
            }
            Self::Overflow => f.write_str("overflow: no further common time fits 128 bits"),
            Self::OutOfBudget(error) => error.fmt(f),
        }
    }
}

impl Error for PeriodicError {}
