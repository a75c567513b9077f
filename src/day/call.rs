//! Calling a day's code: timing it, and catching its panics.

use super::PuzzleError;
use super::exchange::{Cause, Fault};
use crate::parse::escape;
use std::backtrace::{Backtrace, BacktraceStatus};
use std::cell::Cell;
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::{Mutex, Once, PoisonError};
use std::time::{Duration, Instant};

thread_local! {
    static IS_IN_A_CALL: Cell<bool> = const { Cell::new(false) };
    static LAST_PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

/// The first panic of any other thread since the last call ended.
static PANIC_ELSEWHERE: Mutex<Option<String>> = Mutex::new(None);

/// What a day's code gave, and how long it took.
pub(super) struct Called<T> {
    result: Result<T, Fault>,
    panic_elsewhere: Option<String>,
    pub(super) time: Duration,
}

impl<T> Called<T> {
    /// A value is not trusted if another thread has panicked, since it may lack that thread's share.
    /// `name` says what the value was.
    pub(super) fn trusted(self, name: impl Fn(&T) -> String) -> Result<T, Fault> {
        match (self.result, self.panic_elsewhere) {
            (Ok(value), Some(panic)) => {
                let name = name(&value);
                Err(Fault::new(Cause::Error, format!("{name} may be wrong, as a thread {panic}")))
            }
            (result, _) => result,
        }
    }

    /// For code whose value does not matter.
    pub(super) fn own_fault(self) -> Option<Fault> {
        self.result.err()
    }
}

/// A panic, as at a `todo!()`, becomes an ordinary fault, so that the other part still runs.
pub(super) fn call<T>(code: impl FnOnce() -> Result<T, PuzzleError>) -> Called<T> {
    listen_for_panics();
    IS_IN_A_CALL.set(true);
    let start = Instant::now();
    let outcome = panic::catch_unwind(AssertUnwindSafe(code));
    let time = start.elapsed();
    IS_IN_A_CALL.set(false);
    // What the day has printed must come before its answer. If it cannot, the answer will say why.
    let _ = io::stdout().flush();

    let panic_here = LAST_PANIC.take();
    let panic_elsewhere = PANIC_ELSEWHERE.lock().unwrap_or_else(PoisonError::into_inner).take();
    let result = match outcome {
        Ok(result) => result.map_err(Fault::from),
        // A join passes another thread's panic on, so that one is the cause.
        Err(_) => {
            let panic = panic_elsewhere.clone().or(panic_here);
            Err(Fault::new(Cause::Error, panic.unwrap_or("panicked".into())))
        }
    };
    Called { result, panic_elsewhere, time }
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
