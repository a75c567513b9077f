//! One build fuzzes any parser; `SUNZI_FUZZ` names it. See `just fuzz`.

#![no_main]

use std::{env, sync::LazyLock};

static TARGET: LazyLock<String> =
    LazyLock::new(|| env::var("SUNZI_FUZZ").expect("SUNZI_FUZZ is set"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| sunzi::commands::exercise::feed(&TARGET, bytes));
