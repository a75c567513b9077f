//! How a solution uses `sunzi`, read from its tokens: comments and strings never count, and the
//! inside of a macro call is searched like any other code.

use super::tokens::{Fault, Kind, Token, text, tokenize};
use crate::contest::modules::Module;
use crate::parse::ParseError;
use itertools::Itertools;
use proc_macro2::Delimiter;
use std::collections::{BTreeMap, HashSet};

/// What `sunzi::*` brings in that is not copyable.
const OTHER_MODULES: [&str; 3] = ["big", "parse", "puzzles"];

#[derive(Default)]
pub(super) struct Scan {
    /// What is named directly under `sunzi`, and where first.
    pub(super) used: BTreeMap<String, usize>,
    pub(super) mentions_sunzi: bool,
    pub(super) has_glob: bool,
    /// There is a `pub use`.
    pub(super) re_exports: bool,
    /// Where the first `::sunzi` is.
    pub(super) absolute_path: Option<usize>,
    /// Where each inner module's closing brace is.
    pub(super) module_ends: Vec<usize>,
    in_module: bool,
    in_macro: bool,
    /// A macro fills in the module's name: `sunzi::$name`.
    has_placeholder: bool,
    /// The other names of the crate.
    aliases: HashSet<String>,
    /// The modules that are imported themselves, not just paths through them.
    imported: HashSet<String>,
    /// The names that the solution gives to its own modules and types, and to its functions and macros.
    own_types: HashSet<String>,
    own_functions: HashSet<String>,
    own_macros: HashSet<String>,
}

/// What surrounds a token.
#[derive(Clone, Copy, Default)]
struct Scope {
    module: bool,
    macro_rules: bool,
    /// A `#[cfg(…)]` may leave it out on a judge, so it may need other files.
    conditional: bool,
}

/// A token among its neighbours.
#[derive(Clone, Copy)]
struct Place<'t> {
    tokens: &'t [Token],
    index: usize,
}

impl<'t> Place<'t> {
    /// The text of the token that is this many places further on.
    fn near(self, distance: isize) -> &'t str {
        text(self.tokens, self.index.wrapping_add_signed(distance))
    }

    fn offset(self) -> usize {
        self.tokens[self.index].offset
    }

    fn follows_a_path(self) -> bool {
        let is_a_word = self.near(-2).starts_with(|c: char| c.is_alphabetic() || c == '_');
        self.near(-1) == "::" && is_a_word && !STARTS_A_PATH.contains(&self.near(-2))
    }

    /// In `other::word`, the word is an item of something else.
    fn is_foreign(self) -> bool {
        self.follows_a_path() && !matches!(self.near(-2), "crate" | "self" | "super")
    }

    fn is_called(self) -> bool {
        let next = self.tokens.get(self.index + 1).map(|token| &token.kind);
        matches!(next, Some(Kind::Group(Delimiter::Parenthesis, ..)))
    }

    /// After `mod name`, or a macro's `mod $name`.
    fn follows_a_module_name(self) -> bool {
        self.near(-2) == "mod" || (self.near(-3), self.near(-2)) == ("mod", "$")
    }
}

impl Scan {
    pub(super) fn new(source: &str) -> Result<Self, ParseError> {
        let mut scan = Self::default();
        // Imports hold wherever they stand, so a second walk finds what the first made known.
        let scanned = tokenize(source)
            .and_then(|tokens| (0..2).try_for_each(|_| scan.walk(&tokens, Scope::default())));
        scanned.map_err(|(offset, cause)| {
            let offset = (0..=offset).rfind(|&offset| source.is_char_boundary(offset));
            ParseError::at(source, offset.unwrap_or(0), cause)
        })?;
        scan.module_ends = scan.module_ends.into_iter().unique().collect();
        Ok(scan)
    }

    pub(super) fn is_needed_outside_the_root(&self) -> bool {
        self.in_module
            || self.absolute_path.is_some()
            || (self.in_macro && !self.module_ends.is_empty())
    }

    /// Whether a module of this name at the crate's root could collide with the solution's names.
    pub(super) fn takes_name(&self, name: &str) -> bool {
        self.own_types.contains(name)
            || (self.imported.contains(name) && self.own_functions.contains(name))
    }

    fn walk(&mut self, tokens: &[Token], outer: Scope) -> Result<(), Fault> {
        let conditional = conditional_items(tokens);
        for (index, token) in tokens.iter().enumerate() {
            let scope = Scope { conditional: outer.conditional || conditional[index], ..outer };
            let place = Place { tokens, index };
            match &token.kind {
                Kind::Group(delimiter, inside, close) => {
                    if !scope.conditional {
                        self.refuse_other_files(place, inside)?;
                    }
                    let is_a_macro = place.near(-3) == "macro_rules";
                    let is_a_module =
                        *delimiter == Delimiter::Brace && place.follows_a_module_name();
                    self.own_macros.extend(is_a_macro.then(|| place.near(-1).to_owned()));
                    self.module_ends.extend(is_a_module.then_some(*close));
                    let (module, macro_rules) =
                        (scope.module || is_a_module, scope.macro_rules || is_a_macro);
                    self.walk(inside, Scope { module, macro_rules, ..scope })?;
                }
                Kind::Text(_) => self.word(place, scope)?,
                Kind::Literal => {}
            }
        }
        Ok(())
    }

    /// Refuses a group that is a `#[path]`, or the argument of an `include!`.
    fn refuse_other_files(&self, group: Place<'_>, inside: &[Token]) -> Result<(), Fault> {
        match (group.near(-2), group.near(-1)) {
            (_, "#") | ("#", "!") => refuse_a_path(inside),
            (name, "!") if INCLUDES.contains(&name) && !self.own_macros.contains(name) => {
                Err((group.tokens[group.index - 2].offset, INCLUDE))
            }
            _ => Ok(()),
        }
    }

    fn word(&mut self, place: Place<'_>, scope: Scope) -> Result<(), Fault> {
        let word = place.near(0);
        match (place.near(-1), word, place.near(1)) {
            ("crate", "sunzi", _) => return Err((place.offset(), EXTERN_CRATE)),
            ("mod", "sunzi" | "sunzi_modules", _) => return Err((place.offset(), OWN_SUNZI)),
            ("mod", _, ";") if !scope.conditional => return Err((place.offset(), OTHER_FILE)),
            ("use", "sunzi", ";") => return Err((place.offset(), SELF_IMPORT)),
            ("pub", "use", _) => self.re_exports = true,
            _ => {}
        }
        if Module::find(word).is_some() || (OTHER_MODULES.contains(&word) && !place.is_foreign()) {
            self.name_of_a_module(place);
        } else if (word == "sunzi" || self.aliases.contains(word)) && !place.is_foreign() {
            self.name_of_the_crate(place, scope)?;
        }
        Ok(())
    }

    /// A word that is also the name of one of our modules.
    fn name_of_a_module(&mut self, place: Place<'_>) {
        let (before, name) = (place.near(-1), place.near(0).to_owned());
        let may_come_from_a_glob = self.has_glob && matches!(place.near(1), "::" | "as");
        let may_be_ours = (self.has_placeholder || may_come_from_a_glob)
            && (Module::find(&name).is_some() || !self.own_types.contains(&name));
        if matches!(before, "mod" | "struct" | "enum" | "trait" | "type" | "as") {
            self.own_types.insert(name);
        } else if before == "fn" || (place.is_called() && before != "." && !place.is_foreign()) {
            self.own_functions.insert(name);
        } else if may_be_ours {
            // In doubt, a module is included: a spare one only costs bytes, but a missing one
            // breaks the build.
            self.used.entry(name).or_insert(place.offset());
        }
    }

    /// `sunzi`, or another name that it was given.
    fn name_of_the_crate(&mut self, place: Place<'_>, scope: Scope) -> Result<(), Fault> {
        match (place.near(-1), place.near(0), place.near(1)) {
            (_, _, "::") => self.item(&place.tokens[place.index + 2..])?,
            ("use" | "::" | "," | "", "sunzi", "as") => {
                _ = self.aliases.insert(place.near(2).into())
            }
            _ => return Ok(()),
        }
        self.mentions_sunzi = true;
        if place.near(0) == "sunzi" && !place.follows_a_path() {
            self.in_module |= scope.module;
            self.in_macro |= scope.macro_rules;
            if place.near(-1) == "::" {
                self.absolute_path.get_or_insert(place.offset());
            }
        }
        Ok(())
    }

    /// Reads what follows `sunzi::`.
    fn item(&mut self, tokens: &[Token]) -> Result<(), Fault> {
        let Some(Token { offset, kind }) = tokens.first() else { return Ok(()) };
        match (kind, text(tokens, 0), text(tokens, 1)) {
            (Kind::Group(_, inside, _), ..) => {
                let is_comma =
                    |token: &Token| matches!(&token.kind, Kind::Text(text) if text == ",");
                return inside.split(is_comma).try_for_each(|item| self.item(item));
            }
            (_, "*", _) => self.has_glob = true,
            (_, "$", _) => self.has_placeholder = true,
            (_, "self", "as") => drop(self.aliases.insert(text(tokens, 2).to_owned())),
            (_, "self", _) => return Err((*offset, SELF_IMPORT)),
            (_, name, next) => {
                self.used.entry(name.to_owned()).or_insert(*offset);
                self.imported.extend((next != "::").then(|| name.to_owned()));
            }
        }
        Ok(())
    }
}

/// For each token, whether it belongs to an item or a statement that has a `#[cfg(…)]`, or stands
/// beside a `#![cfg(…)]`.
fn conditional_items(tokens: &[Token]) -> Vec<bool> {
    let mut marks = vec![false; tokens.len()];
    let (mut start, mut has_cfg, mut has_a_value) = (0, false, false);
    for (index, token) in tokens.iter().enumerate() {
        let mut ends = text(tokens, index) == ";" || index + 1 == tokens.len();
        match &token.kind {
            Kind::Group(Delimiter::Bracket, inside, _) if text(inside, 0) == "cfg" => {
                if text(tokens, index.wrapping_sub(1)) == "!" {
                    return vec![true; tokens.len()];
                }
                has_cfg = true;
            }
            Kind::Group(Delimiter::Brace, ..) => {
                ends |= !has_a_value && text(tokens, index + 1) != "else";
            }
            // Braces in the value of a `const` or a `let` end nothing.
            _ => has_a_value |= text(tokens, index) == "=",
        }
        if ends {
            marks[start..=index].fill(has_cfg);
            (start, has_cfg, has_a_value) = (index + 1, false, false);
        }
    }
    marks
}

/// Refuses `#[path = …]`, also within `cfg_attr`.
fn refuse_a_path(attribute: &[Token]) -> Result<(), Fault> {
    attribute.iter().enumerate().try_for_each(|(index, token)| match &token.kind {
        Kind::Group(_, inside, _) if text(attribute, 0) == "cfg_attr" => refuse_a_path(inside),
        _ if (text(attribute, index), text(attribute, index + 1)) == ("path", "=") => {
            Err((token.offset, OTHER_FILE))
        }
        _ => Ok(()),
    })
}

const INCLUDES: [&str; 3] = ["include", "include_str", "include_bytes"];
const INCLUDE: &str = "a judge takes one file; write what this includes in its place";
const EXTERN_CRATE: &str = "remove this `extern crate`; `use sunzi::…` needs none";
const OWN_SUNZI: &str = "this file has its own `sunzi`: is it bundled already?";
const OTHER_FILE: &str = "a judge takes one file; write this module inline, as `mod name { … }`";
const SELF_IMPORT: &str = "remove this import of `sunzi` itself; the name is always in scope";
/// The keywords after which `::` begins an absolute path.
const STARTS_A_PATH: [&str; 13] = [
    "use", "as", "in", "for", "if", "let", "match", "while", "return", "break", "mut", "dyn",
    "impl",
];
