//! Why a build has failed, from cargo's messages, and what may mend it.

use super::package::{Package, items, text};
use crate::date::Date;
use crate::files::rust_source::{code_only, declared, words};
use crate::repository::sources::{Repository, text_of};
use crate::terminal::Failure;
use anstream::adapter::strip_str;
use itertools::Itertools;
use serde_json::Value;
use std::collections::{BTreeSet, HashSet};
use std::{path::PathBuf, process};

/// What cargo has printed under `--message-format json`.
pub(super) struct Messages {
    json: Vec<Value>,
    stderr: String,
    succeeded: bool,
}

impl Messages {
    pub(super) fn of(output: &process::Output) -> Self {
        let lines = output.stdout.split(|&byte| byte == b'\n');
        let json = lines.flat_map(serde_json::from_slice).collect();
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        Self { json, stderr, succeeded: output.status.success() }
    }

    pub(super) fn executable(&self) -> Option<PathBuf> {
        let last = self.json.iter().rev().find_map(|message| message["executable"].as_str());
        last.filter(|_| self.succeeded).map(PathBuf::from)
    }

    /// A package's id ends in its version.
    pub(super) fn version_of_sunzi(&self) -> &str {
        let is_sunzi = |it: &&Value| ["sunzi", "sunzi_day"].contains(&text(&it["target"]["name"]));
        let id = self.json.iter().find(is_sunzi).map_or("", |it| text(&it["package_id"]));
        id.rsplit(['@', '#']).next().unwrap_or("")
    }

    /// What the compiler and cargo have to say, in colour.
    pub(super) fn rendered(&self) -> String {
        self.json.iter().map(|it| text(&it["message"]["rendered"])).chain([&*self.stderr]).collect()
    }

    /// The errors that point into the package's own code.
    fn errors(&self, package: &Package) -> impl Iterator<Item = &Value> {
        let own = self.json.iter().filter(|message| message["package_id"] == *package.id);
        own.map(|message| &message["message"]).filter(|message| {
            message["level"] == "error" && items(&message["spans"]).next().is_some()
        })
    }

    pub(super) fn failure(&self, package: &Package) -> Failure {
        if self.errors(package).next().is_some() {
            return Failure::error("the code does not compile");
        }
        let errors = self.json.iter().filter(|it| it["message"]["level"] == "error");
        let of_cargo = self.stderr.lines().filter_map(|line| line.strip_prefix("error: "));
        let cause = errors.map(|error| text(&error["message"]["message"])).chain(of_cargo).next();
        Failure::error(format!("cargo has failed: {}", cause.unwrap_or("its own message says why")))
    }
}

impl Repository {
    /// What the compiler cannot know: that this build lacks a part of Sunzi, or one of the days.
    pub(super) fn hints(
        &self,
        package: &Package,
        built: &BTreeSet<Date>,
        messages: &Messages,
    ) -> Vec<String> {
        let errors = || messages.errors(package);
        let mut hints = Vec::new();
        if let Some(line) = &package.line_for_all_of_sunzi
            && errors().any(is_about_all_of_sunzi)
        {
            hints.push(format!(
                "big integers and the built-in days need all of Sunzi; change its line in Cargo.toml to:\n{line}"
            ));
        }
        let rendered = errors().map(|error| strip_str(text(&error["rendered"]))).join("\n");
        let mentioned: HashSet<_> = words(&rendered).collect();
        let left_out = self.listing.entries.iter().filter(|entry| !built.contains(&entry.date));
        for entry in left_out.filter(|_| !messages.succeeded) {
            let code = self.files_of(entry).iter().map(|file| code_only(&text_of(file))).join("\n");
            if offered_by(&code).any(|name| mentioned.contains(name)) {
                hints.push(format!(
                    "this build leaves {} out; to use its macro or its `impl`, remove the `cfg` line above `pub mod {};`",
                    entry.date.in_words(),
                    entry.day_module
                ));
            }
        }
        hints
    }
}

/// Whether an error names what only the main package has. A variable may be called `big` too.
fn is_about_all_of_sunzi(error: &Value) -> bool {
    let is_of_a_path = matches!(text(&error["code"]["code"]), "E0432" | "E0433");
    text(&error["message"]).split('`').skip(1).step_by(2).any(|quoted| {
        words(quoted).any(|word| match word {
            "big" | "puzzles" => is_of_a_path || quoted.contains("::"),
            _ => matches!(word, "UBig" | "IBig" | "Method"),
        })
    })
}

/// What other days can use without naming this one: its macros, and the types and traits in each
/// `impl` that names nothing of its own.
fn offered_by(code: &str) -> impl Iterator<Item = &str> {
    let own = declared(code, &["struct", "enum", "trait"]);
    let headers = code.lines().filter(|line| line.starts_with("impl"));
    let foreign = headers.filter(move |header| !words(header).any(|word| own.contains(&word)));
    let names = foreign
        .flat_map(words)
        .filter(|word| word.len() > 1 && word.starts_with(char::is_uppercase));
    declared(code, &["macro_rules"]).into_iter().chain(names)
}
