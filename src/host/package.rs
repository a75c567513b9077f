//! What cargo knows of a repository's package.

use crate::repository::manifest::{HARNESS_FEATURE, SMALL_PACKAGE};
use crate::repository::sources::{DAY_VARIABLE, Repository};
use crate::{process, terminal::Failure};
use itertools::Itertools;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

pub(super) struct Package {
    pub(super) id: String,
    /// The name of the binary of src/main.rs.
    pub(super) binary: String,
    /// These are absolute, as cargo spells them.
    pub(super) root: PathBuf,
    pub(super) workspace: PathBuf,
    pub(super) target: PathBuf,
    /// The options that leave the harness out, and keep the other default features.
    pub(super) features: Vec<String>,
    /// If it depends on `sunzi-day`, the line of Cargo.toml that would name all of that Sunzi.
    pub(super) line_for_all_of_sunzi: Option<String>,
}

impl Repository {
    /// A command of cargo's at the root, which sees only the days in the list.
    pub(super) fn cargo(&self, day_list: &str) -> Command {
        let mut cargo = process::command(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.current_dir(self.root.join(".")).env(DAY_VARIABLE, day_list);
        cargo
    }

    pub(super) fn package(&self) -> Result<Package, Failure> {
        let mut cargo = self.cargo("");
        let output = cargo.args(["metadata", "--no-deps", "--format-version", "1"]).output();
        let output = output.map_err(|error| cannot_start_cargo(&error))?;
        let Ok(metadata) = serde_json::from_slice::<Value>(&output.stdout) else {
            let errors = String::from_utf8_lossy(&output.stderr);
            let why = errors.trim().trim_start_matches("error: ");
            return Err(Failure::error(format!("cargo cannot read the repository: {why}")));
        };
        let main = fs::canonicalize(self.root.join("src/main.rs")).ok();
        let is_main = |target: &&Value| {
            main.is_some() && fs::canonicalize(text(&target["src_path"])).ok() == main
        };
        let found = items(&metadata["packages"])
            .find_map(|package| Some((package, items(&package["targets"]).find(is_main)?)));
        let (package, binary) =
            found.ok_or_else(|| Failure::error("the repository has no binary from src/main.rs"))?;
        let light =
            items(&package["dependencies"]).find(|dependency| dependency["name"] == SMALL_PACKAGE);
        Ok(Package {
            id: text(&package["id"]).to_owned(),
            binary: text(&binary["name"]).to_owned(),
            root: Path::new(text(&package["manifest_path"])).with_file_name(""),
            workspace: text(&metadata["workspace_root"]).into(),
            target: text(&metadata["target_directory"]).into(),
            features: without_the_harness(
                items(&package["features"]["default"]).map(text).collect(),
            ),
            line_for_all_of_sunzi: light.and_then(line_for_all_of_sunzi),
        })
    }
}

pub(super) fn cannot_start_cargo(error: &io::Error) -> Failure {
    Failure::error(format!("cannot start cargo, which builds your days: {error}"))
}

pub(super) fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

pub(super) fn text(string: &Value) -> &str {
    string.as_str().unwrap_or_default()
}

fn without_the_harness(defaults: Vec<&str>) -> Vec<String> {
    // No option can turn on a feature of the form `dep:NAME`.
    if !defaults.contains(&HARNESS_FEATURE) || defaults.iter().any(|name| name.starts_with("dep:"))
    {
        return Vec::new();
    }
    let others = defaults.into_iter().filter(|&name| name != HARNESS_FEATURE).join(",");
    vec!["--no-default-features".into(), format!("--features={others}")]
}

/// A source reads `git+URL?rev=COMMIT`. A string of JSON is one of TOML too.
fn line_for_all_of_sunzi(light: &Value) -> Option<String> {
    let keys = match light["path"].as_str() {
        Some(path) => format!("path = {}", json!(Path::new(path).parent()?.to_str()?)),
        None => text(&light["source"])
            .replacen("git+", "git=", 1)
            .split('?')
            .filter_map(|pair| pair.split_once('='))
            .map(|(key, value)| format!("{key} = {}", json!(value)))
            .join(", "),
    };
    Some(format!("sunzi = {{ {keys}, default-features = false }}"))
}
