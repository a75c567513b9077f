//! One request, through `curl`.

use super::cookie::Cookie;
use crate::{parse::escape, process, terminal::Failure};
use std::io::{self, Write};
use std::{env, process::Stdio};

/// The exit statuses by which curl says that it made no connection: a bad option or address, no such
/// host or proxy, no answer from it, or a failure of TLS.
const NOT_CONNECTED: [i32; 9] = [1, 2, 3, 5, 6, 7, 35, 60, 77];

pub(super) struct Response {
    pub(super) status: u16,
    pub(super) body: Vec<u8>,
}

pub(super) enum NoResponse {
    /// The request has not left this machine.
    Unsent(Failure),
    /// The site may have got the request.
    Lost(Failure),
}

/// Posts the form's fields, if it has any. It follows no redirect, so the cookie goes to this address alone.
pub(super) fn request(
    url: &str,
    is_local: bool,
    cookie: &Cookie,
    form: &[String],
) -> Result<Response, NoResponse> {
    let mut curl = process::command("curl");
    // `--disable` must come first. It keeps out a .curlrc, which might log headers or follow redirects.
    curl.args(["--disable", "--silent", "--show-error", "--globoff", "--config", "-"]);
    curl.args(["--connect-timeout", "20", "--max-time", "60", "--max-filesize", "67108864"]);
    curl.args([
        "--user-agent",
        &user_agent().map_err(NoResponse::Unsent)?,
        "--write-out",
        "%{http_code}",
    ]);
    if is_local {
        curl.args(["--noproxy", "*"]);
    }
    for field in form {
        curl.args(["--data-urlencode", field]);
    }
    let started =
        curl.arg(url).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = started.map_err(|error| NoResponse::Unsent(cannot_start(&error)))?;
    // On standard input, the cookie is in no list of processes. If curl has gone, its status says why.
    if let Some(mut stdin) = child.stdin.take() {
        let _ = writeln!(stdin, "header = \"{}\"", cookie.header());
    }
    let lost =
        |why: &str| Failure::error(format!("no reply came from the site: {}", escape(why.trim())));
    let output =
        child.wait_with_output().map_err(|error| NoResponse::Lost(lost(&error.to_string())))?;
    let mut body = output.stdout;
    let status = String::from_utf8_lossy(&body.split_off(body.len().saturating_sub(3))).parse();
    let failure = || lost(&String::from_utf8_lossy(&output.stderr));
    match (output.status.code(), status) {
        (Some(0), Ok(status)) => Ok(Response { status, body }),
        (Some(code), _) if NOT_CONNECTED.contains(&code) => Err(NoResponse::Unsent(failure())),
        _ => Err(NoResponse::Lost(failure())),
    }
}

/// The site asks for a way to reach whoever makes the requests. This is an argument of curl's, and no
/// part of its configuration.
fn user_agent() -> Result<String, Failure> {
    let contact = env::var_os("SUNZI_CONTACT").unwrap_or_default();
    match contact.to_string_lossy().trim() {
        "" => Ok(format!("sunzi/{}", env!("CARGO_PKG_VERSION"))),
        contact if contact.contains(char::is_control) => {
            Err(Failure::error("SUNZI_CONTACT must be one line of text"))
        }
        contact => Ok(format!("sunzi/{} ({contact})", env!("CARGO_PKG_VERSION"))),
    }
}

fn cannot_start(error: &io::Error) -> Failure {
    Failure::error(match error.kind() {
        io::ErrorKind::NotFound => {
            "`curl` is not installed, and Sunzi reaches the site with it; install it, as with `apt install curl`".into()
        }
        _ => format!("cannot start `curl`: {error}"),
    })
}
