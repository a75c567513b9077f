//! `snippet`.

use crate::contest::block::{self, Comments};
use crate::contest::modules::{self, MODULES, Module};
use crate::files::{input, is_taken, replace, rust_source::code_only};
use crate::terminal::{self, Failure};
use clap::builder::{PossibleValue, PossibleValuesParser};
use itertools::Itertools;
use std::path::{Path, PathBuf};

/// Print modules, with those they need, ready to paste below `main`
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi snippet crt --into main.rs
  sunzi snippet periodic cycle --docs")]
pub(super) struct Args {
    /// The modules
    #[arg(required = true, value_name = "MODULE", value_parser = names())]
    modules: Vec<String>,
    /// Add them to the block in this file, or end it with a new one
    #[arg(long, value_name = "FILE")]
    into: Option<PathBuf>,
    /// Keep the comments
    #[arg(long)]
    docs: bool,
}

fn names() -> PossibleValuesParser {
    PossibleValuesParser::new(MODULES.iter().map(|module| {
        PossibleValue::new(module.name).help(module.summary()).hide(!module.is_listed())
    }))
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let bytes = match &args.into {
        Some(path) => paste(args, path)?,
        None => {
            let code = args.new_block();
            terminal::print(&code).map(|()| code.len())?
        }
    };
    warn_of_the_size(bytes);
    Ok(())
}

/// Remarks on a file of so many bytes, if some judges would refuse it.
pub(super) fn warn_of_the_size(bytes: usize) {
    if bytes > 64_000 {
        terminal::note(&format!("that comes to {bytes} bytes, and some judges take only 64 KB"));
    }
}

impl Args {
    fn comments(&self) -> Comments {
        if self.docs { Comments::Kept } else { Comments::Dropped }
    }

    fn usage(&self) -> String {
        let modules = self.modules.iter().unique().filter_map(|name| Module::find(name));
        modules.map(|module| module.hint).join("; ")
    }

    fn new_block(&self) -> String {
        let modules = modules::with_dependencies(&self.modules);
        let code = block::with_attributes("sunzi", &modules, self.comments());
        format!("// Usage: {}\n{code}", self.usage())
    }
}

/// Returns the file's new size.
fn paste(args: &Args, path: &Path) -> Result<usize, Failure> {
    let name = path.display().to_string();
    let is_new = !is_taken(path);
    let mut file = if is_new { String::new() } else { source_in(path)? };
    if !is_rust(path, &file) {
        return Err(Failure::error(format!("{name} is not a Rust file; nothing was changed")));
    }
    match block::find(&file).map_err(|error| input::bad_text(&name, &error))? {
        None => file += &block::appendix_to(&file, &args.new_block()),
        Some(old) => {
            let names = old.modules.iter().copied().chain(args.modules.iter().map(String::as_str));
            let modules = modules::with_dependencies(&names.collect_vec());
            let comments = if args.docs { Comments::Kept } else { old.comments };
            let code = block::render("sunzi", &modules, comments);
            file.replace_range(old.place, &block::with_endings_of(&file, code.trim_end()));
        }
    }
    if !block::find(&file).is_ok_and(|block| block.is_some()) {
        let why = "has a comment or a string that is never closed, which would hide the modules";
        return Err(Failure::error(format!("{name} {why}; nothing was changed")));
    }
    replace::whole(path, &file)?;
    let done = if is_new { "did not exist, so it was made with them" } else { "now has them" };
    terminal::note(&format!("{name} {done}; try {}", args.usage()));
    Ok(file.len())
}

/// A file with another ending than `.rs` is Rust only if it has a function, or is empty and has no
/// ending.
fn is_rust(path: &Path, text: &str) -> bool {
    let code = code_only(text);
    let has = |start: &str| code.lines().any(|line| line.trim_start().starts_with(start));
    let is_named_so = match path.extension() {
        Some(ending) => ending.eq_ignore_ascii_case("rs"),
        None => text.trim().is_empty(),
    };
    (is_named_so || has("fn ") || has("pub fn ")) && !has("#include")
}

/// The text of a file that is about to be replaced.
fn source_in(path: &Path) -> Result<String, Failure> {
    let refuse = |why: &str| Failure::error(format!("{} is {why}", path.display()));
    if !path.is_file() {
        return Err(refuse("no file"));
    }
    // Its permissions alone would not stop that.
    let writable = std::fs::File::options().append(true).open(path);
    writable.map_err(|error| Failure::cannot("write", path, &error))?;
    String::from_utf8(input::read_bytes(path)?)
        .map_err(|_| refuse("not UTF-8, which Rust source must be; save it as UTF-8"))
}
