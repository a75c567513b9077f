//! The grammar of a circuit, and the numbering of its modules and their memories.

use super::circuit::{Circuit, Kind, Module, Wire};
use crate::hashing::QuickMap;
use crate::parse::lenient::{lines, list, token};
use crate::parse::{blanks, invalid, name};
use std::borrow::Cow;
use sunzi::prelude::*;

pub(super) fn circuit<'a>(input: &'a str) -> Parsed<'a, Circuit> {
    let targets = alt((list(",", name), nom::combinator::success(Vec::new())));
    let (rest, definitions) = lines((kind, name, preceded(token(" -> "), targets)))(input)?;

    let mut modules = Vec::with_capacity(definitions.len() + 2);
    let mut numbers = QuickMap::with_capacity_and_hasher(modules.capacity(), Default::default());
    let mut number = |name: &'a str, modules: &mut Vec<Module>| {
        let is_lowercase = name.bytes().all(|byte| byte.is_ascii_lowercase());
        let name = if is_lowercase { Cow::from(name) } else { name.to_lowercase().into() };
        *numbers.entry(name).or_insert_with_key(|name| {
            modules.push(Module { name: name.clone().into(), ..Module::default() });
            modules.len() - 1
        })
    };
    let broadcaster = number("broadcaster", &mut modules);
    let mut wires = Vec::with_capacity(2 * definitions.len());
    for (kind, name, targets) in definitions {
        let source = number(name, &mut modules);
        if (kind == Kind::Broadcaster) != (source == broadcaster) {
            return invalid(name, "every module but `broadcaster` starts with `%` or `&`");
        }
        if std::mem::replace(&mut modules[source].kind, kind) != Kind::Sink {
            return invalid(name, "an earlier line defines this module");
        }
        wires.extend(targets.into_iter().map(|target| (source, number(target, &mut modules))));
    }
    if modules[broadcaster].kind == Kind::Sink {
        return invalid(rest, "no line defines `broadcaster`");
    }
    for &(source, target) in &wires {
        modules[target].inputs.push(source);
    }
    let mut bits = 0;
    for module in &mut modules {
        module.inputs.sort_unstable();
        module.inputs.dedup();
        module.memory = bits..bits
            + match module.kind {
                Kind::FlipFlop => 1,
                Kind::Conjunction => module.inputs.len(),
                Kind::Broadcaster | Kind::Sink => 0,
            };
        bits = module.memory.end;
    }
    for (source, target) in wires {
        let Module { memory, inputs, .. } = &modules[target];
        let bit = memory.start + inputs.partition_point(|&input| input < source);
        modules[source].outputs.push(Wire { target, bit });
    }
    Ok((rest, Circuit { modules, bits }))
}

fn kind(input: &str) -> Parsed<'_, Kind> {
    Ok(match blanks(input).split_at_checked(1) {
        Some(("%", rest)) => (rest, Kind::FlipFlop),
        Some(("&", rest)) => (rest, Kind::Conjunction),
        _ => (input, Kind::Broadcaster),
    })
}
