//! A solution and the modules that it uses, as one file.
//!
//! The solution's text is kept, and the modules are appended so that its paths lead to them. There
//! are three ways to do that, and the first that fits is taken:
//!
//! 1. `mod sunzi { … }` serves paths in the root module.
//! 2. `extern crate self as sunzi` makes the name mean this very crate in every module, and the
//!    modules are re-exported at the root. That needs their names to be free there.
//! 3. `mod sunzi { … }`, and an import of it added before the closing brace of each inner module.

mod scan;
mod tokens;

use super::block::{self, Comments};
use super::modules::{self, MODULES, Module};
use crate::parse::ParseError;
use itertools::Itertools;
use scan::Scan;

/// More than any judge takes. Tokens need about 80 times the memory of their text.
const MAX_BYTES: usize = 1 << 20;
const IMPORT: &str = "#[allow(unused_imports)] use crate::sunzi; ";

pub(crate) fn bundle(source: &str) -> Result<String, ParseError> {
    if source.trim().is_empty() {
        return Err(ParseError::whole("the input is empty"));
    }
    if source.len() > MAX_BYTES {
        return Err(ParseError::whole("a solution may have at most 1 MiB"));
    }
    let scan = Scan::new(source)?;
    if let Some((name, &offset)) =
        scan.used.iter().filter(|(name, _)| Module::find(name).is_none()).min_by_key(|used| used.1)
    {
        let copyable =
            MODULES.iter().filter(|module| module.is_listed()).map(|module| module.name).join(", ");
        let cause =
            format!("`sunzi::{name}` cannot be bundled; the copyable modules are {copyable}");
        return Err(ParseError::at(source, offset, cause));
    }
    if !scan.mentions_sunzi {
        return Ok(source.to_owned());
    }
    let modules = modules::with_dependencies(&scan.used.keys().collect_vec());
    let block = |name| block::with_attributes(name, &modules, Comments::Dropped);
    let (mut text, mut appendix) = (source.to_owned(), block("sunzi"));
    if scan.is_needed_outside_the_root() {
        if !scan.has_glob && !modules.iter().any(|module| scan.takes_name(module.name)) {
            // Only what is public can be re-exported, but shadowing a public glob earns a warning.
            let visibility = if scan.re_exports { "pub" } else { "pub(crate)" };
            appendix = "extern crate self as sunzi;\n#[allow(unused_imports)]\n".to_owned();
            appendix += &format!("{visibility} use self::sunzi_modules::*;\n");
            appendix += &block("sunzi_modules");
        } else if let Some(offset) = scan.absolute_path {
            let cause = "write `sunzi::` without the leading `::`; with this file's other names it cannot be bundled";
            return Err(ParseError::at(source, offset, cause));
        } else {
            let bounds = [0]
                .into_iter()
                .chain(scan.module_ends.iter().copied().sorted())
                .chain([source.len()]);
            text = bounds.tuple_windows().map(|(start, end)| &source[start..end]).join(IMPORT);
        }
    }
    Ok(text + &block::appendix_to(source, &format!("// From Sunzi (MIT-0).\n{appendix}")))
}
