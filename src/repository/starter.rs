//! The files that a repository starts with. Their templates have other names, so that cargo and git
//! ignore them here.

use crate::{date::YEARS, files::fingerprint};

pub(crate) struct Starter {
    pub(crate) name: &'static str,
    text: &'static str,
    /// The fingerprints of its earlier texts. Add one whenever a released text changes.
    earlier: &'static [u64],
}

macro_rules! starter {
    ($name:literal, $template:literal, $earlier:expr) => {
        Starter {
            name: $name,
            text: include_str!(concat!("../../templates/", $template)),
            earlier: &$earlier,
        }
    };
}

pub(crate) const MANIFEST: Starter = starter!("Cargo.toml", "repository/manifest.toml", []);
pub(crate) const IGNORE: Starter = starter!(".gitignore", "repository/gitignore", []);
pub(crate) const LIBRARY: Starter = starter!("src/lib.rs", "repository/lib.rs", []);
pub(crate) const MAIN: Starter = starter!("src/main.rs", "repository/main.rs", []);

/// What builds and runs the days.
#[rustfmt::skip]
pub(crate) const TOOLS: [Starter; 3] = [
    starter!("build.rs", "repository/build.rs", [0xb44c166fc12cd2b7, 0x34a3a12374c79cfb]),
    starter!(".cargo/config.toml", "repository/config.toml", [0xa397a92051bf0a56, 0x49ab7209cb85393f, 0xade8514fdcbf82c4]),
    starter!("justfile", "repository/recipes.just", [0x40ba88fa082188ea, 0x584c06b59e30b4f3, 0xfffbf163d2fa7994]),
];

/// What is the user's to write, and works in any version.
#[rustfmt::skip]
pub(crate) const TEXTS: [Starter; 4] = [
    starter!("README.md", "repository/README.md", [0x6b18feb5031bebb0, 0xf6c018ecfb76d32e, 0xb7cdaacd04ee489c]),
    starter!(".github/workflows/check.yml", "repository/workflow.yml", [0x50bbd929bf43c488]),
    starter!("templates/day.rs", "repository/day.rs", [0x85aa6189799df8ea, 0xe572bca28219ea97, 0x80c2224bebc29639]),
    starter!("templates/day.txt", "day.txt", [0xb4c340dd70a393a3]),
];

const FIRST_YEAR: &str = "__FIRST_YEAR__";

impl Starter {
    pub(crate) fn text(&self, first_year: u16) -> String {
        self.text.replace(FIRST_YEAR, &first_year.to_string())
    }

    pub(super) fn is_todays(&self, text: &str) -> bool {
        is_among(text, &[fingerprint(self.text)])
    }

    /// Whether an earlier release wrote just this text.
    pub(super) fn is_an_earlier(&self, text: &str) -> bool {
        !self.is_todays(text) && is_among(text, self.earlier)
    }
}

fn is_among(text: &str, templates: &[u64]) -> bool {
    YEARS
        .map(|year| fingerprint(&text.replace(&year.to_string(), FIRST_YEAR)))
        .any(|it| templates.contains(&it))
}
