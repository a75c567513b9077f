//! The grammar of a circuit, and the numbering of its modules and their memories.

use super::circuit::{Circuit, Kind, Module, Wire};
use crate::parse::lenient::{lines, list, token};
use crate::parse::{invalid, name};
use std::collections::HashMap;
use sunzi::prelude::*;

pub(super) fn circuit(input: &str) -> Parsed<'_, Circuit> {
    let kind = alt((
        token("%").map(|()| Kind::FlipFlop),
        token("&").map(|()| Kind::Conjunction),
        nom::combinator::success(Kind::Broadcaster),
    ));
    let targets = alt((list(",", name), nom::combinator::success(Vec::new())));
    let (rest, definitions) = lines((kind, name, preceded(token(" -> "), targets)))(input)?;

    let (mut modules, mut numbers) = (Vec::new(), HashMap::new());
    let mut number = |name: &str, modules: &mut Vec<Module>| {
        *numbers.entry(name.to_lowercase()).or_insert_with_key(|name| {
            modules.push(Module { name: name.clone(), ..Module::default() });
            modules.len() - 1
        })
    };
    let broadcaster = number("broadcaster", &mut modules);
    let mut wires = Vec::new();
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
    for &(source, target) in wires.iter().sorted().dedup() {
        modules[target].inputs.push(source);
    }
    let mut bits = 0;
    for module in &mut modules {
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
