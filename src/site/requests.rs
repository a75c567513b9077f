//! The three things that we ask of the site, and the manners with which we ask.

use super::cookie::Cookie;
use super::curl::{self, NoResponse, Response};
use super::{page::Page, reply::Reply};
use crate::date::{Date, HOUR, YEARS};
use crate::files::replace;
use crate::terminal::Failure;
use std::net::IpAddr;
use std::time::{Duration, SystemTime};
use std::{env, thread};

const ADDRESS: &str = "https://adventofcode.com";
const GAP: Duration = Duration::from_secs(1);

pub(crate) struct Site {
    address: String,
    cookie: Cookie,
}

/// The puzzle's page on the real site.
pub(crate) fn address_of(Date { year, day }: Date) -> String {
    format!("{ADDRESS}/{year}/day/{day}")
}

impl Site {
    pub(crate) fn new() -> Result<Self, Failure> {
        let address = match env::var_os("SUNZI_SITE") {
            None => ADDRESS.to_owned(),
            Some(address) => address.to_string_lossy().trim_end_matches('/').to_owned(),
        };
        if address != ADDRESS && !is_loopback(&address) {
            return Err(Failure::error(
                "SUNZI_SITE must name this machine, as `http://127.0.0.1:8000` does, since it gets your cookie",
            ));
        }
        Ok(Self { address, cookie: Cookie::find()? })
    }

    pub(crate) fn input(&self, date: Date) -> Result<Vec<u8>, Failure> {
        self.get(date, "/input")
    }

    pub(crate) fn page(&self, date: Date) -> Result<Page, Failure> {
        let page = Page::of(String::from_utf8_lossy(&self.get(date, "")?).into_owned());
        if page.is_logged_out() {
            return Err(self.cookie.refused());
        }
        if !page.is_whole() {
            return Err(Failure::error("the site's page was cut off; try again"));
        }
        if page.open_parts() == 0 {
            return Err(Failure::error(format!(
                "the site's page has no puzzle for {}",
                date.in_words()
            )));
        }
        Ok(page)
    }

    /// Fails only if the site says that the cookie is no good. It asks for the oldest page.
    pub(crate) fn try_the_cookie(&self) -> Result<(), Failure> {
        let is_refused = match self.request(Date { year: *YEARS.start(), day: 1 }, "", &[]) {
            Ok(Response { status: 200, body }) => {
                Page::of(String::from_utf8_lossy(&body).into_owned()).is_logged_out()
            }
            response => matches!(response, Ok(Response { status: 302 | 400, .. })),
        };
        if is_refused { Err(self.cookie.refused()) } else { Ok(()) }
    }

    /// Fails only if the answer is sure not to have been judged.
    pub(crate) fn send(&self, date: Date, part: u8, answer: &str) -> Result<Reply, Failure> {
        let form = [format!("level={part}"), format!("answer={answer}")];
        match self.request(date, "/answer", &form) {
            Err(NoResponse::Unsent(failure)) => Err(failure),
            Err(NoResponse::Lost(failure)) => Ok(Reply::unknown(failure.message)),
            Ok(Response { status: 200, body }) => {
                let page = Page::of(String::from_utf8_lossy(&body).into_owned());
                if page.is_logged_out() { Err(self.cookie.refused()) } else { Ok(Reply::on(&page)) }
            }
            Ok(response @ Response { status: 302 | 400 | 403 | 404, .. }) => {
                Err(self.refusal(date, &response))
            }
            Ok(Response { status, .. }) => {
                Ok(Reply::unknown(format!("the site's reply has status {status}")))
            }
        }
    }

    fn get(&self, date: Date, ending: &str) -> Result<Vec<u8>, Failure> {
        match self.request(date, ending, &[]) {
            Ok(Response { status: 200, body }) => Ok(body),
            Ok(response) => Err(self.refusal(date, &response)),
            Err(NoResponse::Unsent(failure) | NoResponse::Lost(failure)) => Err(failure),
        }
    }

    fn refusal(&self, date: Date, &Response { status, .. }: &Response) -> Failure {
        let day = date.in_words();
        Failure::error(match status {
            302 | 400 => return self.cookie.refused(),
            403 => "the site has refused the request (403); it may want an address to reach you at, in the variable SUNZI_CONTACT".into(),
            404 if date.appears() + 24 * HOUR > SystemTime::now() => format!("the site has not unlocked {day} yet; this machine's clock may be ahead"),
            500 => "the site's reply has status 500; either your session cookie is malformed, or the site is in trouble".into(),
            _ => format!("the site's reply for {day} has status {status}; try again later"),
        })
    }

    fn request(&self, date: Date, ending: &str, form: &[String]) -> Result<Response, NoResponse> {
        date.need_unlocked(SystemTime::now()).map_err(NoResponse::Unsent)?;
        let url = format!("{}/{}/day/{}{ending}", self.address, date.year, date.day);
        let is_local = self.address != ADDRESS;
        let request = || curl::request(&url, is_local, &self.cookie, form);
        if is_local {
            return request();
        }
        // The lock and the time of this file keep the requests of all processes apart.
        let last = replace::hold(&env::temp_dir(), "sunzi-last-request");
        let ended = last.as_ref().and_then(|file| file.metadata().ok()?.modified().ok());
        thread::sleep(pause(ended, SystemTime::now()));
        let mark = || last.as_ref().map(|file| file.set_modified(SystemTime::now()));
        mark();
        let response = request();
        mark();
        response
    }
}

/// If it is not known when the last request ended, it may have been just now.
fn pause(last: Option<SystemTime>, now: SystemTime) -> Duration {
    GAP.saturating_sub(last.and_then(|last| now.duration_since(last).ok()).unwrap_or_default())
}

fn is_loopback(address: &str) -> bool {
    let Some(("http" | "https", rest)) = address.split_once("://") else { return false };
    let host = rest.split('/').next().unwrap_or(rest);
    let host = match host.rsplit_once(':') {
        Some((host, port)) if port.parse::<u16>().is_ok() => host,
        _ => host,
    };
    host == "localhost"
        || host.trim_matches(['[', ']']).parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case::a_moment_ago(Some(9_700), 700)]
    #[case::long_ago(Some(5_000), 0)]
    #[case::unknown(None, 1000)]
    #[case::a_clock_that_was_set_back(Some(99_000), 1000)]
    fn requests_are_a_second_apart(#[case] last: Option<u64>, #[case] milliseconds: u128) {
        let at = |milliseconds| SystemTime::UNIX_EPOCH + Duration::from_millis(milliseconds);
        assert_eq!(pause(last.map(at), at(10_000)).as_millis(), milliseconds);
    }

    #[rstest]
    #[case::a_port("http://127.0.0.1:8000", true)]
    #[case::a_name_and_a_path("http://localhost/site", true)]
    #[case::version_6("http://[::1]:80", true)]
    #[case::another_host("https://example.org", false)]
    #[case::a_login("http://127.0.0.1:80@example.org", false)]
    #[case::a_subdomain("http://localhost.example.org", false)]
    #[case::nothing("", false)]
    fn only_this_machine_may_stand_in(#[case] address: &str, #[case] may: bool) {
        assert_eq!(is_loopback(address), may);
    }
}
