//! A set of solutions, in the forms that `sunzi solve` prints and reads back.

use crate::big::{IBig, UBig, bits, decimal};
use crate::limit::{MOST_BITS_IN_ALL, MOST_NUMBERS};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;
use serde_json::{Value, json};

/// How many numbers of this length may be listed.
pub(super) fn room_for(number: &UBig) -> usize {
    (MOST_BITS_IN_ALL / bits(number).max(1)).clamp(1, MOST_NUMBERS)
}

/// A set of integers that is never empty.
#[derive(Debug, PartialEq)]
pub(crate) enum Set {
    /// In increasing order.
    Finite(Vec<IBig>),
    Classes {
        /// In increasing order, below the period, which is the least.
        residues: Vec<UBig>,
        period: UBig,
        /// The least solution or the greatest, but not both.
        least: Option<IBig>,
        greatest: Option<IBig>,
        /// The numbers in those classes and within that bound that are no solutions.
        except: Vec<IBig>,
    },
}

fn digits(numbers: &[IBig]) -> Vec<String> {
    let sizes = numbers.iter().map(UnsignedAbs::unsigned_abs).collect_vec();
    let printed = decimal::print(&sizes.iter().collect_vec()).into_iter().zip(numbers);
    printed.map(|(size, n)| if *n < IBig::ZERO { format!("-{size}") } else { size }).collect()
}

/// Converts all the numbers to decimal in one call, so that they share the powers of ten.
fn residues_and_modulus(residues: &[UBig], period: &UBig) -> (Vec<String>, String) {
    let mut printed = decimal::print(&residues.iter().chain([period]).collect_vec());
    let modulus = printed.pop().unwrap_or_default();
    (printed, modulus)
}

impl Set {
    pub(crate) fn to_json(&self) -> Value {
        let mut json = json!({ "status": "solved" });
        match self {
            Self::Finite(values) => json["values"] = digits(values).into(),
            Self::Classes { residues, period, least, greatest, except } => {
                let (mut residues, modulus) = residues_and_modulus(residues, period);
                let is_unbounded = least.is_none() && greatest.is_none();
                if residues.len() == 1 && is_unbounded && except.is_empty() {
                    json["residue"] = residues.pop().into();
                } else {
                    json["residues"] = residues.into();
                }
                json["modulus"] = modulus.into();
                for (field, bound) in [("min", least), ("max", greatest)] {
                    if let Some(bound) = digits(bound.as_slice()).pop() {
                        json[field] = bound.into();
                    }
                }
                if !except.is_empty() {
                    json["except"] = digits(except).into();
                }
            }
        }
        json
    }

    pub(crate) fn to_text(&self) -> String {
        match self {
            Self::Finite(values) => format!("x = {}", digits(values).join(", ")),
            Self::Classes { residues, period, least, greatest, except } => {
                let (residues, modulus) = residues_and_modulus(residues, period);
                let mut text = format!("x = {} (mod {modulus})", residues.iter().format(", "));
                for (sign, numbers) in
                    [(">=", least.as_slice()), ("<=", greatest.as_slice()), ("!=", except)]
                {
                    if !numbers.is_empty() {
                        text += &format!(", x {sign} {}", digits(numbers).join(", "));
                    }
                }
                text
            }
        }
    }
}
