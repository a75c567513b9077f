//! Given conditions that have no common solution, this finds a few of them that already have none.

/// Drops runs of the indices `0..len`, long ones first, whenever the rest still has no solution.
/// `has_none` decides that. When it returns `None`, its budget is spent, and the search stops there.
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
