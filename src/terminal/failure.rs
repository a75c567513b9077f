//! Why a command gave no answer: its message, its JSON and its exit status.

use serde_json::{Map, Value, json};
use std::{io, path::Path};

/// When two parts fail in different ways, the later kind in this list decides the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    NoSolution,
    /// An answer differs from the kept one, or the site has rejected it.
    Differs,
    NotAsked,
    Limit,
    Error,
}

#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) kind: Kind,
    pub(crate) message: String,
    details: Map<String, Value>,
    pub(super) is_reported: bool,
}

impl Failure {
    pub(crate) fn new(kind: Kind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), details: Map::new(), is_reported: false }
    }

    pub(crate) fn error(message: impl Into<String>) -> Self {
        Self::new(Kind::Error, message)
    }

    /// The system refused to `act` on a file or a folder, where `act` is a verb such as "read".
    pub(crate) fn cannot(act: &str, path: &Path, error: &io::Error) -> Self {
        Self::error(format!("cannot {act} {}: {error}", path.display()))
    }

    pub(crate) fn exists(path: &Path) -> Self {
        Self::broken_link(path)
            .unwrap_or_else(|| Self::error(format!("{} already exists", path.display())))
    }

    /// Gives `None` unless the path is a link that leads nowhere.
    pub(crate) fn broken_link(path: &Path) -> Option<Self> {
        let target = path.read_link().ok().filter(|_| !path.exists())?;
        Some(Self::error(format!(
            "{} is a link to {}, which is missing",
            path.display(),
            target.display()
        )))
    }

    /// The message without its advice or its excerpt, for a row of a table.
    pub(crate) fn first_line(&self) -> &str {
        self.message.lines().next().unwrap_or("")
    }

    /// As it ends a row of a table.
    pub(crate) fn as_a_cell(&self) -> String {
        let label = if self.kind == Kind::Differs { "DIFFERS" } else { "FAILED" };
        format!("{label}: {}", self.first_line())
    }

    /// Adds a field to the JSON.
    pub(crate) fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.details.insert(key.to_owned(), value.into());
        self
    }

    pub(crate) fn to_json(&self) -> Value {
        let status = match self.kind {
            Kind::NoSolution => "no_solution",
            Kind::NotAsked => "not_asked",
            Kind::Limit => "limit",
            Kind::Differs | Kind::Error => "error",
        };
        let mut object = json!({ "status": status, "message": self.message });
        self.details.iter().for_each(|(key, value)| object[key] = value.clone());
        object
    }
}
