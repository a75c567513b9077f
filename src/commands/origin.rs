//! Where this `sunzi` came from, as a dependency that another Cargo.toml can name.

use crate::process;
use crate::repository::manifest::{Dependency, SMALL_PACKAGE};
use crate::terminal::{self, Failure};
use std::path::{Path, PathBuf};
use std::{env, fs};
use toml_edit::InlineTable;

const SERVICES: [&str; 4] = ["github.com", "gitlab.com", "bitbucket.org", "codeberg.org"];

#[derive(clap::Args)]
#[group(id = "origin")]
#[command(about = None, long_about = None)]
pub(super) struct Args {
    /// Depend on Sunzi at this URL [default: the Sunzi that is running]
    #[arg(long, value_name = "URL")]
    git: Option<String>,
    /// Depend on Sunzi in this folder
    #[arg(long, value_name = "DIR", conflicts_with = "git")]
    path: Option<PathBuf>,
}

impl Args {
    pub(super) fn dependency(&self) -> Result<Dependency, Failure> {
        let origin = match (&self.git, &self.path) {
            (Some(url), _) => Origin::git(url),
            (_, Some(path)) => Origin::folder(path),
            _ => Origin::of_this_binary(),
        }?;
        match &origin {
            Origin::Git { url, .. } if url.starts_with("ssh:") => terminal::note(
                "cargo needs an ssh agent to fetch Sunzi from this address, and the workflow needs an https address",
            ),
            Origin::Git { url, .. } if !url.starts_with("file:") => {}
            _ => terminal::note(
                "to build on another machine or on GitHub, Cargo.toml will need Sunzi's public git address",
            ),
        }
        origin.dependency()
    }
}

#[derive(Debug, PartialEq)]
enum Origin {
    Git { url: String, commit: Option<String> },
    Folder(PathBuf),
}

impl Origin {
    /// The commit that this binary was built from if that is known, else the folder.
    fn of_this_binary() -> Result<Self, Failure> {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
        // This file marks a copy in cargo's cache, which cargo may delete at any time.
        let is_cargos_copy = folder.join(".cargo-ok").exists();
        let published = || published_commit(folder, option_env!("SUNZI_COMMIT")?);
        let from_the_folder = || published().or_else(|| Self::folder(folder).ok());
        let origin = installed_commit().or_else(|| (!is_cargos_copy).then(from_the_folder)?);
        origin.ok_or_else(|| {
            Failure::error(
                "the source of this `sunzi` is not known, or is gone; say where Sunzi is, with --git URL or --path DIR",
            )
        })
    }

    fn folder(path: &Path) -> Result<Self, Failure> {
        let manifest = fs::read_to_string(path.join("Cargo.toml")).unwrap_or_default();
        if !manifest.lines().any(|line| line == r#"name = "sunzi""#) {
            return Err(Failure::error(format!("{} has no Cargo.toml of Sunzi", path.display())));
        }
        let path = std::path::absolute(path).map_err(|e| Failure::cannot("find", path, &e))?;
        Ok(Self::Folder(path))
    }

    fn git(address: &str) -> Result<Self, Failure> {
        let url = as_url(address)
            .ok_or_else(|| Failure::error("--git takes a URL, such as https://… or file://…"))?;
        Ok(Self::Git { url, commit: None })
    }

    /// A folder from a `.crate` file cannot hold the small package, so both dependencies then name the main one.
    fn dependency(&self) -> Result<Dependency, Failure> {
        let path = |path: &Path| {
            let why =
                || Failure::error(format!("cargo cannot name {}: it is not UTF-8", path.display()));
            path.to_str().map(|path| vec![("path", path.to_owned())]).ok_or_else(why)
        };
        let (source, small_source) = match self {
            Self::Git { url, commit } => {
                let mut keys = vec![("git", url.clone())];
                keys.extend(commit.clone().map(|commit| ("rev", commit)));
                (keys.clone(), Some(keys))
            }
            Self::Folder(folder) if folder.join("day/Cargo.toml").exists() => {
                (path(folder)?, Some(path(&folder.join("day"))?))
            }
            Self::Folder(folder) => (path(folder)?, None),
        };
        let mut full = InlineTable::from_iter(source);
        full.insert("default-features", false.into());
        let small = small_source
            .map(|keys| [("package", SMALL_PACKAGE.into())].into_iter().chain(keys).collect());
        Ok(Dependency { small: small.unwrap_or_else(|| full.clone()), full })
    }

    /// For a URL that we found and the user did not type. Any login is removed, since Cargo.toml
    /// may be published.
    fn found(address: &str, commit: &str) -> Option<Self> {
        let url = as_url(address)?;
        let (scheme, rest) = url.split_once("://")?;
        let host = rest.split('/').next()?;
        let login = host.rfind('@').filter(|_| scheme != "ssh").map_or(0, |at| at + 1);
        Some(Self::Git {
            url: format!("{scheme}://{}", &rest[login..]),
            commit: Some(commit.into()),
        })
    }
}

/// Git's short form for ssh, `[USER@]HOST:PATH`, is written out, because cargo does not take it.
fn as_url(address: &str) -> Option<String> {
    let (host, path) = address.split_once(':')?;
    if path.starts_with("//") {
        return Some(address.to_owned());
    }
    // One letter before the colon is a drive on Windows, and a slash there makes it a folder.
    let is_a_host = host.len() > 1 && !host.contains(['/', '\\']);
    // A relative path starts at the user's home, except at the hosting services, which have no `~`.
    let is_a_service = host.starts_with("git@") || SERVICES.iter().any(|name| host.ends_with(name));
    let home = if is_a_service || path.starts_with(['/', '~']) { "" } else { "~/" };
    is_a_host.then(|| format!("ssh://{host}/{home}{}", path.trim_start_matches('/')))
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

/// The commit, at a remote of the checkout that has it. `origin` is asked first.
fn published_commit(folder: &Path, commit: &str) -> Option<Origin> {
    let git = |words: &[&str]| {
        let output = process::command("git").args(words).current_dir(folder).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    let remotes = git(&["remote"])?;
    ["origin"].into_iter().chain(remotes.lines()).find_map(|remote| {
        let pattern = format!("{remote}/*");
        let branches = git(&["branch", "--remotes", "--contains", commit, "--list", &pattern])?;
        if branches.is_empty() {
            return None;
        }
        Origin::found(&git(&["remote", "get-url", remote])?, commit)
    })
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

    #[rstest::rstest]
    #[case::the_short_form("origin", "git@host:me/sunzi.git", Some("ssh://git@host/me/sunzi.git"))]
    #[case::in_a_home("origin", "me@box:code/sunzi.git", Some("ssh://me@box/~/code/sunzi.git"))]
    #[case::a_host_alone("origin", "work:/srv/sunzi", Some("ssh://work/srv/sunzi"))]
    #[case::another_name("upstream", "https://example.org/s", Some("https://example.org/s"))]
    #[case::a_folder("origin", "/srv/a:b", None)]
    fn a_clone_names_its_remote_and_the_commit_that_was_built(
        #[case] remote: &str,
        #[case] address: &str,
        #[case] url: Option<&str>,
    ) {
        let clone = tempfile::tempdir().unwrap();
        let git = |words: &str| {
            let mut git = process::command("git");
            git.args(["-c", "user.name=a", "-c", "user.email=a@example.invalid"]);
            let output = git.args(words.split(' ')).current_dir(&clone).output().unwrap();
            assert!(output.status.success(), "{output:?}");
            String::from_utf8(output.stdout).unwrap().trim().to_owned()
        };
        git("init");
        git(&format!("remote add {remote} {address}"));
        git("commit --no-gpg-sign --allow-empty --message built");
        git(&format!("update-ref refs/remotes/{remote}/main HEAD"));
        let built = git("rev-parse HEAD");
        git("commit --no-gpg-sign --allow-empty --message unpublished");

        let origin = url.map(|url| Origin::Git { url: url.into(), commit: Some(built.clone()) });
        assert_eq!(published_commit(clone.path(), &built), origin);
        assert_eq!(published_commit(clone.path(), &git("rev-parse HEAD")), None);
    }
}
