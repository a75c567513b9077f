use crate::{edges, seeded::seeded};
use itertools::{Itertools, iproduct};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::{collection::vec, prelude::*};
use rstest::rstest;
use sunzi::crt::{self, Clash, Congruence, CrtError};

const MAX: u64 = u64::MAX;

#[rstest]
#[case::no_congruences(&[], 0, 1)]
#[case::coprime(&[(0, 3), (3, 4), (4, 5)], 39, 60)]
#[case::six_primes(&[(1, 2), (2, 3), (3, 5), (4, 7), (5, 11), (6, 13)], 29243, 30030)]
#[case::products_pass_64_bits(
    &[(2292, 77003), (3010, 61223), (500, 60161), (399, 25873)],
    4412381708627286819, 7338107795296736957,
)]
#[case::composite_moduli(&[(151, 783), (57, 278)], 31471, 217674)]
#[case::the_gcd_cannot_be_divided_out(&[(3, 4), (5, 6)], 11, 12)]
#[case::shared_factor(&[(11, 30), (41, 85)], 41, 510)]
#[case::answer_past_64_bits(
    &[(1, 1000000007), (2, 998244353), (3, 1000000009)],
    126879769030076278993425315, 998244368971909710889394239,
)]
#[case::the_edge_of_u128(
    &[(-1, MAX), (5, MAX - 1)],
    110680464442257309689, 340282366920938463408034375210639556610,
)]
fn systems_are_solved(#[case] system: &[(i64, u64)], #[case] residue: u128, #[case] lcm: u128) {
    let x = crt::solve(system).unwrap();
    assert_eq!((x.residue(), x.modulus()), (residue, lcm));
}

fn clash(first: usize, second: usize, factor: u128) -> CrtError {
    CrtError::NoSolution(Clash { first, second, factor })
}

#[rstest]
#[case::pair_disagrees(&[(11, 30), (40, 85)], clash(0, 1, 5))]
#[case::first_two_clash(&[(3, 12), (4, 6), (2, 17)], clash(0, 1, 6))]
#[case::clash_at_the_edge(&[(-1, MAX), (5, MAX - 1), (0, 7)], clash(1, 2, 7))]
#[case::overflow(&[(-1, MAX), (5, MAX - 1), (0, 11)], CrtError::Overflow(2))]
#[case::zero_modulus(&[(1, 2), (1, 0)], CrtError::ZeroModulus(1))]
fn errors_give_the_reason(#[case] system: &[(i64, u64)], #[case] error: CrtError) {
    assert_eq!(crt::solve(system), Err(error));
}

#[test]
fn a_negative_modulus_is_refused() {
    assert_eq!(Congruence::new(1, -3), Err(CrtError::NegativeModulus(0)));
}

#[test]
fn integer_types_mix_without_casts() {
    let buses: [u64; 2] = [7, 13];
    let places = crt::solve(buses.iter().enumerate());
    assert_eq!(places, crt::solve([0_i64, 1].iter().zip(&buses)));
    assert_eq!(places, Congruence::new(14_u8, 91_usize));
}

#[test]
fn a_clash_is_named_in_a_long_stream_that_is_read_once() {
    let mut stream = [(0, 2); 500].into_iter().chain([(1, 3), (0, 2), (0, 5), (2, 9)]);
    assert_eq!(crt::solve(std::iter::from_fn(|| stream.next())), Err(clash(500, 503, 3)));
}

#[test]
fn an_iterator_is_not_read_past_its_end() {
    let resumes = [None, Some((0, 2)), Some((1, 2))].into_iter().map_while(|pair| pair);
    assert_eq!(crt::solve(resumes), Ok(Congruence::ALL));
}

/// Every system of three congruences with moduli up to 10.
pub fn small_systems() -> impl Iterator<Item = [(u64, u64); 3]> {
    let all = (1..=10).flat_map(|m| (0..m).map(move |r| (r, m))).collect_vec();
    iproduct!(all.clone(), all.clone(), all).map(<[_; 3]>::from)
}

#[test]
fn small_systems_agree_with_brute_force() {
    for system in small_systems() {
        let lcm = system.iter().fold(1, |lcm: u64, (_, m)| lcm.lcm(m));
        let least = (0..lcm).find(|x| system.iter().all(|&(r, m)| x % m == r));
        assert_eq!(crt::solve(system).ok(), least.map(|x| Congruence::new(x, lcm).unwrap()));
    }
}

/// The lcm or the error that the definitions demand, in big integers.
fn verdict(system: &[(i128, u128)]) -> Result<BigInt, CrtError> {
    let mut lcm = BigInt::from(1);
    for (second, &(b, n)) in system.iter().enumerate() {
        for (first, &(a, m)) in system[..second].iter().enumerate() {
            if !(BigInt::from(a) - b).is_multiple_of(&m.gcd(&n).into()) {
                return Err(clash(first, second, m.gcd(&n)));
            }
        }
        lcm = lcm.lcm(&n.into());
        if lcm.bits() > 128 {
            return Err(CrtError::Overflow(second));
        }
    }
    Ok(lcm)
}

/// Systems built around one solution, with a few strays among the residues.
pub fn edge_systems() -> impl Strategy<Value = Vec<(i128, u128)>> {
    let wide = prop_oneof![edges::moduli().prop_map(u128::from), edges::u128s()];
    let stray = || prop::option::weighted(0.1, edges::i128s());
    let rows = prop_oneof![vec((stray(), wide), 0..5), vec((stray(), 1..40_u128), 0..40)];
    (edges::i128s(), rows).prop_map(|(x, rows)| {
        rows.into_iter().map(|(stray, m)| (stray.unwrap_or(x), m.max(1))).collect()
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn edges_agree_with_big_integers(system in edge_systems()) {
        let solved = crt::solve(&system);
        prop_assert_eq!(solved.map(|x| x.modulus().into()), verdict(&system));
        if let Ok(x) = solved {
            prop_assert!(x.residue() < x.modulus());
            for (r, m) in system {
                prop_assert!((BigInt::from(x.residue()) - r).is_multiple_of(&m.into()));
            }
        }
    }
}

#[test]
fn a_clash_prints_as_a_sentence() {
    let clash = sunzi::crt::Clash { first: 0, second: 2, factor: 6 };
    assert_eq!(clash.to_string(), "congruences 0 and 2 differ mod 6");
}
