//! A stand-in for the Advent of Code site, on loopback. Its pages and replies have the shape and the key
//! phrases of the real ones, and its puzzles are made up.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread;
use std::time::{Duration, Instant};

pub const COOKIE: &str = "5eed5eed5eed5eed5eed5eed5eed5eed";

pub struct StandIn {
    pub address: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
pub struct State {
    pub puzzles: BTreeMap<(u16, u8), Puzzle>,
    /// Each as `GET /2020/day/13`, or as `POST /2020/day/13/answer level=1&answer=5`.
    pub requests: Vec<String>,
    pub agents: Vec<String>,
    pub has_expired: bool,
    /// The status of every reply, if it is not the usual one.
    pub status: Option<u16>,
    /// Every reply ends after this text, if it has it.
    pub cut_after: Option<&'static str>,
    /// What goes wrong with the next answer.
    pub mishap: Option<Mishap>,
    /// Whether a wrong answer shuts out the next ones for a minute.
    pub enforces_waits: bool,
    pub has_the_other_stars: bool,
    shut_until: Option<Instant>,
}

#[derive(Clone, Default)]
pub struct Puzzle {
    /// The HTML inside each part's `article`.
    pub parts: [String; 2],
    pub input: String,
    /// A year's last day has one.
    pub answers: Vec<String>,
    pub stars: usize,
}

#[derive(Clone)]
pub enum Mishap {
    /// The answer is judged, and the connection is closed.
    CutOff,
    /// The answer is judged, and the reply never comes.
    Silence,
    /// The answer is not judged, and the reply has these words.
    Says(&'static str),
    /// The answer is not judged, and the reply has this status.
    Status(u16),
}

impl StandIn {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = format!("http://{}", listener.local_addr().unwrap());
        let state = Arc::<Mutex<State>>::default();
        let shared = state.clone();
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let state = shared.clone();
                thread::spawn(move || serve(stream, &state));
            }
        });
        Self { address, state }
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    /// The forms that were posted.
    pub fn posted(&self) -> Vec<String> {
        let requests = self.state().requests.clone();
        requests
            .iter()
            .filter_map(|request| Some(request.split_once("/answer ")?.1.to_owned()))
            .collect()
    }
}

fn serve(mut stream: TcpStream, state: &Mutex<State>) -> Option<()> {
    let mut reader = BufReader::new(stream.try_clone().ok()?);
    let head: Vec<_> =
        (&mut reader).lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let header = |name: &str| head.iter().find_map(|line| line.strip_prefix(name)).unwrap_or("");
    let mut form = String::new();
    (&mut reader)
        .take(header("Content-Length: ").parse().unwrap_or(0))
        .read_to_string(&mut form)
        .ok()?;
    let (request, _) = head.first()?.rsplit_once(' ')?;

    let mut state = state.lock().unwrap();
    state.requests.push(format!("{request} {form}").trim().to_owned());
    state.agents.push(header("User-Agent: ").to_owned());
    let is_logged_in = header("Cookie: session=") == COOKIE && !state.has_expired;
    let mishap = state.mishap.take_if(|_| request.starts_with("POST"));
    let (status, body) = match mishap {
        Some(Mishap::Says(words)) => (200, reply(words)),
        Some(Mishap::Status(status)) => (status, String::new()),
        _ => state.respond(request, &form, is_logged_in).unwrap_or((404, "404 Not Found".into())),
    };
    let status = state.status.unwrap_or(status);
    if let Some(end) = state.cut_after.and_then(|text| Some(body.find(text)? + text.len())) {
        return write!(stream, "HTTP/1.1 200 X\r\n\r\n{}", &body[..end]).ok();
    }
    drop(state);
    match mishap {
        Some(Mishap::CutOff) => None,
        Some(Mishap::Silence) => reader.read(&mut [0]).ok().map(drop),
        _ => {
            let length = body.len();
            write!(stream, "HTTP/1.1 {status} X\r\nLocation: /elsewhere\r\nContent-Length: {length}\r\n\r\n{body}").ok()
        }
    }
}

impl State {
    fn respond(&mut self, request: &str, form: &str, is_logged_in: bool) -> Option<(u16, String)> {
        let words: Vec<_> = request.split('/').collect();
        let [method, year, "day", day, ref rest @ ..] = words[..] else { return None };
        let date = (year.parse().ok()?, day.parse().ok()?);
        let Some(puzzle) = self.puzzles.get(&date) else {
            return Some((404, "Do not ask for this before it unlocks.".into()));
        };
        Some(match (method, rest, is_logged_in) {
            ("GET ", [], true) => (200, page(true, &puzzle.main(self.has_the_other_stars))),
            ("GET ", [], false) => {
                let plea = "<p>To play, please identify yourself.</p>";
                (200, page(false, &(article(&puzzle.parts[0]) + plea)))
            }
            ("GET ", ["input"], true) => (200, puzzle.input.clone()),
            ("GET ", ["input"], false) => {
                (400, "Puzzle inputs differ by user.  Please log in.".into())
            }
            ("POST ", ["answer"], true) => (200, reply(&self.judge(date, form)?)),
            ("POST ", ["answer"], false) => (302, String::new()),
            _ => return None,
        })
    }

    fn judge(&mut self, date: (u16, u8), form: &str) -> Option<String> {
        let (level, answer) = form.strip_prefix("level=")?.split_once("&answer=")?;
        let (puzzle, answer) = (self.puzzles.get_mut(&date)?, decoded(answer)?);
        if let Some(left) =
            self.shut_until.and_then(|end| end.checked_duration_since(Instant::now()))
        {
            return Some(format!(
                "You gave an answer too recently.  You have {}s left to wait.",
                left.as_secs() + 1
            ));
        }
        let right = puzzle.answers.get(puzzle.stars);
        if level.parse() != Ok(puzzle.stars + 1)
            || right.is_none() && (puzzle.stars == 2 || !self.has_the_other_stars)
        {
            return Some("You don't seem to be solving the right level.".into());
        }
        let Some(right) = right.filter(|right| **right != answer) else {
            let words = if right.is_some() {
                "That's the right answer!  Go on.  You can <span>[Share]</span> this victory."
            } else {
                "You've finished every puzzle."
            };
            puzzle.stars += 1;
            return Some(words.into());
        };
        let hint = match answer.parse::<i128>().ok().zip(right.parse::<i128>().ok()) {
            Some((answer, right)) if answer > right => "; your answer is too high",
            Some(_) => "; your answer is too low",
            None => "",
        };
        self.shut_until = self.enforces_waits.then(|| Instant::now() + Duration::from_secs(60));
        Some(format!(
            "That's not the right answer{hint}.  Please wait one minute before trying again."
        ))
    }
}

impl Puzzle {
    fn main(&self, has_the_other_stars: bool) -> String {
        let answer = |index: usize| match self.answers.get(index) {
            Some(answer) if index < self.stars => {
                format!(
                    "<p>Your puzzle answer was <code>{}</code>.</p>",
                    answer.replace('&', "&amp;")
                )
            }
            _ => String::new(),
        };
        let success = |words: &str| format!(r#"<p class="day-success">{words}</p>"#);
        let form =
            |fields: &str| format!(r#"<form><input type="hidden" name="level" {fields}/></form>"#);
        let ending = match (self.answers.len(), self.stars) {
            (_, 0) => return article(&self.parts[0]) + &form(r#"value="1""#),
            (1, 1) if !has_the_other_stars => {
                "<p>You don't have enough stars for that.</p>".to_owned()
            }
            (1, _) => form(r#"value="2"/><input type="hidden" name="answer" value="0""#),
            (_, 1) => form(r#"value="2""#),
            _ => String::new(),
        };
        let (half, both) = match self.stars {
            1 => (success("The first half of this puzzle is complete!"), String::new()),
            _ => (String::new(), success("Both parts of this puzzle are complete!")),
        };
        [article(&self.parts[0]), answer(0), half, article(&self.parts[1]), answer(1), ending, both]
            .concat()
    }
}

fn article(html: &str) -> String {
    format!(r#"<article class="day-desc">{html}</article>"#)
}

fn reply(words: &str) -> String {
    page(true, &format!(r#"<article><p>{words} <a href="/">[Return]</a></p></article>"#))
}

fn page(is_logged_in: bool, main: &str) -> String {
    let header = match is_logged_in {
        true => r#"<a href="/2020/auth/logout">[Log Out]</a><div class="user">(a user)</div>"#,
        false => r#"<a href="/2020/auth/login">[Log In]</a>"#,
    };
    format!(
        "<!DOCTYPE html><html><body><header>{header}</header><main>\n<style>a {{}}</style>{main}</main></body></html>"
    )
}

fn decoded(field: &str) -> Option<String> {
    let field = field.split('&').next()?.replace('+', " ");
    let mut pieces = field.split('%');
    let mut bytes = pieces.next()?.as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(piece.get(..2)?, 16).ok()?);
        bytes.extend(piece[2..].bytes());
    }
    String::from_utf8(bytes).ok()
}
