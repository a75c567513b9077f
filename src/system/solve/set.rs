//! A set of solutions, in the forms that `sunzi solve` prints and reads back.

use crate::big::{IBig, UBig, decimal};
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

fn digits(n: &IBig) -> String {
    let (sign, size) = n.clone().into_parts();
    let minus = if sign == dashu_int::Sign::Negative { "-" } else { "" };
    minus.to_owned() + &decimal::print(&[&size]).remove(0)
}

impl Set {
    /// The fields of the JSON, which are also what the text is made of.
    pub(crate) fn to_json(&self) -> Value {
        let mut json = json!({ "status": "solved" });
        match self {
            Self::Finite(values) => json["values"] = values.iter().map(digits).collect(),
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
                least.iter().for_each(|least| json["min"] = digits(least).into());
                greatest.iter().for_each(|greatest| json["max"] = digits(greatest).into());
                if !except.is_empty() {
                    json["except"] = except.iter().map(digits).collect();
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
