//! Pointing a repository's Cargo.toml at another Sunzi. All else in it stays as the user wrote it.

use toml_edit::{Array, DocumentMut, InlineTable, Item, TableLike, value};

/// The default feature of a repository that brings aoc-runner, which only `cargo aoc` needs.
pub(crate) const HARNESS_FEATURE: &str = "cargo-aoc";
pub(crate) const SMALL_PACKAGE: &str = "sunzi-day";

/// The keys that say which Sunzi a dependency is.
const SOURCE: [&str; 7] = ["package", "git", "rev", "branch", "tag", "path", "version"];

/// The keys of a dependency on `sunzi-day`, and of one on all of Sunzi.
pub(crate) struct Dependency {
    pub(crate) small: InlineTable,
    pub(crate) full: InlineTable,
}

/// A manifest from before the small package had no choice of it. It gets that one unless the code
/// `needs_all` of Sunzi.
pub(super) fn upgraded(text: &str, new: &Dependency, needs_all: bool) -> Result<String, String> {
    let mut manifest: DocumentMut = text.parse().map_err(|why| format!("is not valid: {why}"))?;
    let sunzi = dependency(&mut manifest, "sunzi")
        .ok_or("has no `sunzi = { … }` among its `[dependencies]`")?;
    let features = sunzi.get_mut("features").and_then(Item::as_array_mut);
    let had_the_runner = features.is_some_and(|features| {
        let runner = features.iter().position(|feature| feature.as_str() == Some("runner"));
        runner.map(|index| features.remove(index)).is_some()
    });
    if sunzi.get("features").and_then(Item::as_array).is_some_and(Array::is_empty) {
        sunzi.remove("features");
    }
    let was_small = sunzi.get("package").and_then(Item::as_str) == Some(SMALL_PACKAGE);
    let keys = if was_small || had_the_runner && !needs_all { &new.small } else { &new.full };
    for key in SOURCE.into_iter().filter(|key| !keys.contains_key(key)) {
        sunzi.remove(key);
    }
    for (key, new) in keys.iter().filter(|(key, _)| was_small || SOURCE.contains(key)) {
        let old = sunzi.entry(key).or_insert(value(new)).as_value_mut();
        if let Some(old) = old.filter(|old| old.as_str() != new.as_str()) {
            let comments = old.decor().clone();
            *old = new.clone();
            *old.decor_mut() = comments;
        }
    }
    if had_the_runner {
        make_the_harness_optional(&mut manifest)
            .ok_or("has `[features]` that cannot be added to")?;
    }
    manifest["dependencies"]["sunzi"].as_inline_table_mut().map(InlineTable::fmt);
    Ok(manifest.to_string())
}

fn dependency<'a>(manifest: &'a mut DocumentMut, name: &str) -> Option<&'a mut dyn TableLike> {
    let item = manifest.get_mut("dependencies")?.as_table_like_mut()?.get_mut(name)?;
    if let Some(version) = item.as_value_mut().filter(|it| it.is_str()) {
        let comments = std::mem::take(version.decor_mut());
        *version = InlineTable::from_iter([("version", version.clone())]).into();
        *version.decor_mut() = comments;
    }
    item.as_table_like_mut()
}

fn make_the_harness_optional(manifest: &mut DocumentMut) -> Option<()> {
    let mut crates = Array::new();
    for name in ["aoc-runner", "aoc-runner-derive"] {
        if let Some(keys) = dependency(manifest, name) {
            keys.insert("optional", value(true));
            crates.push(format!("dep:{name}"));
        }
    }
    let features = manifest.entry("features").or_insert(toml_edit::table()).as_table_like_mut()?;
    features.entry("default").or_insert(value(Array::new())).as_array_mut()?.push(HARNESS_FEATURE);
    features.insert(HARNESS_FEATURE, value(crates));
    Some(())
}

/// A Cargo.lock without Sunzi, so that cargo takes the newest commit at its address.
pub(super) fn unlocked(text: &str) -> Result<String, String> {
    let mut lock: DocumentMut = text.parse().map_err(|why| format!("is not valid: {why}"))?;
    if let Some(packages) = lock.get_mut("package").and_then(Item::as_array_of_tables_mut) {
        packages.retain(|it| {
            !matches!(it.get("name").and_then(Item::as_str), Some("sunzi" | SMALL_PACKAGE))
        });
    }
    Ok(lock.to_string())
}
