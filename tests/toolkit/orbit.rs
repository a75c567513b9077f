use crate::cycle::rho;
use itertools::{Itertools, iproduct};
use sunzi::{budget::OutOfBudget, cycle::Cycle, orbit};

#[test]
fn each_step_is_taken_once() {
    let orbit = orbit::trace(u64::MAX, 0, rho(3, 10), 13).unwrap();
    assert_eq!((orbit.cycle(), orbit.end()), (Some(Cycle { tail: 3, period: 10 }), &5));
    assert_eq!(orbit::trace(u64::MAX, 0, rho(3, 10), 12).err(), Some(OutOfBudget { budget: 12 }));
}

#[test]
fn small_shapes_agree_with_plain_stepping() {
    for (tail, period, n) in iproduct!(0..8, 1..8, 0..40) {
        let step = rho(tail, period);
        let states = std::iter::successors(Some(0), |x| Some(step(x))).take(n + 1).collect_vec();
        let orbit = orbit::trace(n as u64, 0, step, 100).unwrap();
        let visits = states[..n].iter().sorted().dedup_with_count().map(|(count, _)| count as u64);
        assert!(*orbit.end() == states[n] && orbit.visits().eq(visits));
    }
}

#[test]
fn a_sum_agrees_with_taking_every_step() {
    let step = |&x: &i64| ((x * x + 1) % 97, x - 50);
    let (mut state, mut total) = (3, 0);
    for n in 0..300 {
        assert_eq!(sunzi::orbit::sum(n, 3, step), Ok(total));
        (state, total) = (step(&state).0, total + step(&state).1);
    }
}

#[test]
fn a_sum_fits_its_type_or_says_so() {
    use sunzi::orbit::{SumError, sum};
    assert_eq!(sum(u64::MAX, (), |()| ((), 1_u64)), Ok(u64::MAX));
    assert_eq!(sum(u64::MAX, (), |()| ((), 2_u64)), Err(SumError::Overflow));
    assert_eq!(sum(128, (), |()| ((), -1_i8)), Ok(i8::MIN));
    assert_eq!(sum(1, (), |()| ((), i128::MIN)), Ok(i128::MIN));
}
