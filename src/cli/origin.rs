//! Where this `sunzi` came from, as a dependency that another Cargo.toml can name.

use crate::runner::failure::Failure;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

#[derive(Debug, PartialEq)]
pub(super) enum Origin {
    Git { url: String, commit: Option<String> },
    Folder(PathBuf),
}

impl Origin {
    /// The commit that this binary was built from if that is known, else the folder.
    pub(super) fn of_this_binary() -> Result<Self, Failure> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
        // Cargo marks its own copies so, and deletes them when it likes.
        let is_cargos_copy = folder.join(".cargo-ok").exists();
        let from_the_folder = || published_commit(folder).or_else(|| Self::folder(folder).ok());
        let origin = installed_commit().or_else(|| (!is_cargos_copy).then(from_the_folder)?);
        origin.ok_or_else(|| {
            Failure::error(
                "the source of this `sunzi` is not known, or is gone; say where Sunzi is, with --git URL or --path DIR",
            )
        })
    }

    pub(super) fn folder(path: &Path) -> Result<Self, Failure> {
        let manifest = fs::read_to_string(path.join("Cargo.toml")).unwrap_or_default();
        if !manifest.lines().any(|line| line == r#"name = "sunzi""#) {
            return Err(Failure::error(format!("{} has no Cargo.toml of Sunzi", path.display())));
        }
        let path = std::path::absolute(path).map_err(|e| Failure::cannot("find", path, &e))?;
        Ok(Self::Folder(path))
    }

    /// Takes git's short form for ssh too, which cargo does not.
    pub(super) fn git(url: &str) -> Result<Self, Failure> {
        let url = match url.split_once(':') {
            Some((_, rest)) if rest.starts_with("//") => url.to_owned(),
            Some((host, path)) if host.contains('@') => format!("ssh://{host}/{path}"),
            _ => return Err(Failure::error("--git takes a URL, such as https://… or file://…")),
        };
        Ok(Self::Git { url, commit: None })
    }

    /// The keys of the dependency. A string of JSON is one of TOML too.
    pub(super) fn to_toml(&self) -> Result<String, Failure> {
        let key = |name: &str, text: &str| format!("{name} = {}", serde_json::json!(text));
        match self {
            Self::Git { url, commit: None } => Ok(key("git", url)),
            Self::Git { url, commit: Some(commit) } => {
                Ok(format!("{}, {}", key("git", url), key("rev", commit)))
            }
            Self::Folder(path) => path.to_str().map(|path| key("path", path)).ok_or_else(|| {
                Failure::error(format!("cargo cannot name {}: it is not UTF-8", path.display()))
            }),
        }
    }

    /// A commit that was found, not typed. Its URL loses any login, as it is about to be published.
    fn found(url: &str, commit: &str) -> Option<Self> {
        let (scheme, rest) = url.split_once("://")?;
        let host = rest.split('/').next()?;
        let login = host.rfind('@').filter(|_| scheme != "ssh").map_or(0, |at| at + 1);
        Some(Self::Git {
            url: format!("{scheme}://{}", &rest[login..]),
            commit: Some(commit.into()),
        })
    }
}

/// `cargo install` lists what it has installed, and from where, beside the folder `bin`.
fn installed_commit() -> Option<Origin> {
    let binary = env::current_exe().and_then(fs::canonicalize).ok()?;
    commit_in_list(&fs::read_to_string(binary.parent()?.parent()?.join(".crates.toml")).ok()?)
}

/// Reads the line `"sunzi VERSION (git+URL?branch=NAME#COMMIT)" = …`.
fn commit_in_list(list: &str) -> Option<Origin> {
    let entry = list.lines().find_map(|line| line.strip_prefix("\"sunzi "))?;
    let (_, source) = entry.split_once("(git+")?;
    let (url, commit) = source.rsplit_once(")\"")?.0.rsplit_once('#')?;
    Origin::found(url.split('?').next()?, commit)
}

/// The checkout's commit, if nothing was changed since and `origin` has it.
fn published_commit(folder: &Path) -> Option<Origin> {
    let git = |words: &str| {
        let output =
            Command::new("git").args(words.split(' ')).current_dir(folder).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    let is_published = folder.join(".git").exists()
        && git("status --porcelain --untracked-files=no")?.is_empty()
        && !git("branch --remotes --list origin/* --contains HEAD")?.is_empty();
    is_published.then(|| Origin::found(&git("remote get-url origin")?, &git("rev-parse HEAD")?))?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::plain("git+https://example.org/s.git#ab12", Some("https://example.org/s.git"))]
    #[case::a_branch("git+file:///a%20b/s?branch=x#ab12", Some("file:///a%20b/s"))]
    #[case::a_login_is_dropped(
        "git+https://me:key@example.org/s#ab12",
        Some("https://example.org/s")
    )]
    #[case::ssh_needs_its_user("git+ssh://git@example.org/s#ab12", Some("ssh://git@example.org/s"))]
    #[case::a_folder("path+file:///sunzi", None)]
    #[case::a_registry("registry+https://example.org/index", None)]
    fn what_cargo_install_recorded(#[case] source: &str, #[case] url: Option<&str>) {
        let list = format!("[v1]\n\"sunzi 0.1.0 ({source})\" = [\"sunzi\"]\n");
        let origin = url.map(|url| Origin::Git { url: url.into(), commit: Some("ab12".into()) });
        assert_eq!(commit_in_list(&list), origin);
    }
}
