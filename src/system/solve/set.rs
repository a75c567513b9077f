//! A set of solutions, in the forms that `sunzi solve` prints and reads back.

use crate::big::{IBig, UBig, decimal};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;
use serde_json::{Value, json};

/// At least one integer.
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

impl Set {
    /// The fields of the JSON, which are also what the text is made of.
    pub(crate) fn to_json(&self) -> Value {
        let mut json = json!({ "status": "solved" });
        match self {
            Self::Finite(values) => json["values"] = digits(values).into(),
            Self::Classes { residues, period, least, greatest, except } => {
                let mut printed = decimal::print(&residues.iter().chain([period]).collect_vec());
                let modulus = printed.pop();
                if residues.len() == 1 && least.is_none() && greatest.is_none() && except.is_empty()
                {
                    json["residue"] = printed.pop().into();
                } else {
                    json["residues"] = printed.into();
                }
                json["modulus"] = modulus.into();
                for (field, bound) in [("min", least), ("max", greatest)] {
                    digits(bound.as_slice())
                        .into_iter()
                        .for_each(|bound| json[field] = bound.into());
                }
                if !except.is_empty() {
                    json["except"] = digits(except).into();
                }
            }
        }
        json
    }

    pub(crate) fn to_text(&self) -> String {
        let (json, mut text) = (self.to_json(), String::new());
        let fields = [
            ("values", "x = ", ""),
            ("residue", "x = ", ""),
            ("residues", "x = ", ""),
            ("modulus", " (mod ", ")"),
            ("min", ", x >= ", ""),
            ("max", ", x <= ", ""),
            ("except", ", x != ", ""),
        ];
        for (field, before, after) in fields {
            if let Some(value) = json.get(field) {
                let numbers = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
                text += before;
                text.extend(Itertools::intersperse(numbers.iter().filter_map(Value::as_str), ", "));
                text += after;
            }
        }
        text
    }
}
