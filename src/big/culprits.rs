//! Of conditions that have no solution together, a few that already have none.

/// Drops ever shorter runs of `0..len`, as long as `has_none` still proves it of those that are left.
/// When that returns `None`, its budget is spent, and what is left so far must do.
pub(crate) fn few(len: usize, mut has_none: impl FnMut(&[usize]) -> Option<bool>) -> Vec<usize> {
    let (mut kept, mut run) = ((0..len).collect::<Vec<_>>(), len / 2);
    while run > 0 {
        let mut start = 0;
        while start < kept.len() {
            let others = [&kept[..start], kept.get(start + run..).unwrap_or(&[])].concat();
            match has_none(&others) {
                Some(true) => kept = others,
                Some(false) => start += run,
                None => return kept,
            }
        }
        run /= 2;
    }
    kept
}
