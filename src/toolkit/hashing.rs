//! A hash map with a quick hash, for the searches that store every step.
//!
//! One product mixes each word in, which is several times as quick as the standard SipHash. It has
//! no secret, so keys that an opponent chooses belong in a plain `HashMap`.
//!
//! To copy this file by hand: it needs no sibling.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// A `HashMap` that is made with `QuickMap::default()`.
pub type QuickMap<K, V> = HashMap<K, V, BuildHasherDefault<Mix>>;

#[doc(hidden)]
#[derive(Default)]
pub struct Mix(u64);

impl Hasher for Mix {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let words = bytes.chunks_exact(8);
        let rest = words.remainder();
        for eight in words {
            let mut word = [0; 8];
            word.copy_from_slice(eight);
            self.write_u64(u64::from_le_bytes(word));
        }
        if !rest.is_empty() {
            self.write_u64(rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
        }
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        // The high half of the product brings the word's high bits down to the low ones.
        let product = u128::from(self.0 ^ word ^ 0x243F_6A88_85A3_08D3) * 0x9E37_79B9_7F4A_7C15;
        self.0 = product as u64 ^ (product >> 64) as u64;
    }

    #[inline]
    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
