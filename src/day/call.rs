//! Calling a day's code: timing it, and catching its panics.

use super::PuzzleError;
use super::exchange::{Cause, Fault};
use crate::parse::escape;
use std::backtrace::{Backtrace, BacktraceStatus};
use std::cell::Cell;
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, Once, PoisonError};
use std::time::{Duration, Instant};

thread_local! {
    static IS_IN_A_CALL: Cell<bool> = const { Cell::new(false) };
    static LAST_PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

/// The first panic of any other thread since the last call ended.
static PANIC_ELSEWHERE: Mutex<Option<String>> = Mutex::new(None);

static UNNAMED_PANICS: AtomicUsize = AtomicUsize::new(0);

/// A count that only grows. A test's own thread has a name, so its failure does not count.
pub(super) fn panics_of_unnamed_threads() -> usize {
    listen_for_panics();
    UNNAMED_PANICS.load(Ordering::SeqCst)
}

/// How a call went.
struct Watched {
    time: Duration,
    panic_here: Option<String>,
    panic_elsewhere: Option<String>,
}

/// Returns what the code gave, and how long it took. A panic, as at a `todo!()`, becomes an ordinary
/// fault, so that the other part still runs.
///
/// A value is not trusted if another thread has panicked, since it may lack that thread's share.
/// `name` says what such a value was, or gives `None` if it does not matter.
pub(super) fn call<T>(
    code: impl FnOnce() -> Result<T, PuzzleError>,
    name: fn(&T) -> Option<String>,
) -> (Result<T, Fault>, Duration) {
    let (mut code, mut returned) = (Some(code), None);
    let watched = watch(&mut || returned = code.take().map(|code| code()));
    let fault = match returned {
        Some(Ok(value)) => match watched.doubt(name(&value)) {
            Some(doubt) => doubt,
            None => return (Ok(value), watched.time),
        },
        Some(Err(error)) => error.into(),
        None => watched.panic(),
    };
    (Err(fault), watched.time)
}

/// For `cargo aoc`, where the code's own panic passes on, and a benchmark times every step.
pub(super) fn trusted<T>(code: impl FnOnce() -> Result<T, PuzzleError>) -> Result<T, PuzzleError> {
    listen_for_panics();
    let value = code()?;
    match PANIC_ELSEWHERE.lock().unwrap_or_else(PoisonError::into_inner).take() {
        Some(panic) => Err(format!("there is no answer to trust, as a thread {panic}").into()),
        None => Ok(value),
    }
}

impl Watched {
    fn doubt(&self, name: Option<String>) -> Option<Fault> {
        let (name, panic) = (name?, self.panic_elsewhere.as_ref()?);
        Some(Fault::new(Cause::Error, format!("{name} may be wrong, as a thread {panic}")))
    }

    /// A join passes another thread's panic on, so that one is the cause.
    fn panic(&self) -> Fault {
        let panic = self.panic_elsewhere.as_deref().or(self.panic_here.as_deref());
        Fault::new(Cause::Error, panic.unwrap_or("panicked").into())
    }
}

/// This is not generic, so that it is compiled once.
fn watch(code: &mut dyn FnMut()) -> Watched {
    listen_for_panics();
    IS_IN_A_CALL.set(true);
    let start = Instant::now();
    let _ = panic::catch_unwind(AssertUnwindSafe(code));
    let time = start.elapsed();
    IS_IN_A_CALL.set(false);
    // What the day has printed must come before its answer. If it cannot, the answer will say why.
    let _ = io::stdout().flush();
    let panic_elsewhere = PANIC_ELSEWHERE.lock().unwrap_or_else(PoisonError::into_inner).take();
    Watched { time, panic_here: LAST_PANIC.take(), panic_elsewhere }
}

/// Another thread's panic is also printed at once, since the day may wait for that thread for ever.
fn listen_for_panics() {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_IN_A_CALL.get() {
                let mut first = PANIC_ELSEWHERE.lock().unwrap_or_else(PoisonError::into_inner);
                first.get_or_insert_with(|| on_one_line(info));
                UNNAMED_PANICS
                    .fetch_add(std::thread::current().name().is_none().into(), Ordering::SeqCst);
                return print(info);
            }
            let (line, backtrace) = (on_one_line(info), Backtrace::capture());
            LAST_PANIC.set(Some(match backtrace.status() {
                BacktraceStatus::Captured => format!("{line}\n{backtrace}"),
                _ => line,
            }));
        }));
    });
}

fn on_one_line(info: &PanicHookInfo<'_>) -> String {
    escape(&info.to_string().replace('\n', " "))
}
