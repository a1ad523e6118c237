use super::table::ENTRIES;
use super::*;
use std::collections::BTreeSet;
use std::vec::Vec;
use typenum::Unsigned;

/// What a recipe comes to, by plain arithmetic.
pub(super) trait Value {
    const VALUE: u64;
}

impl<High: Unsigned, Low: Unsigned> Value for Digits<High, Low> {
    const VALUE: u64 = High::U64 * 16 + Low::U64;
}

impl<A: Unsigned, B: Unsigned, C: Unsigned> Value for Product<A, B, C> {
    const VALUE: u64 = A::U64 * B::U64 * C::U64;
}

impl<Half: Value> Value for Twice<Half> {
    const VALUE: u64 = 2 * Half::VALUE;
}

#[test]
fn the_table_has_the_lengths_that_the_manual_names_each_with_its_own_value() {
    let mut expected: BTreeSet<u64> = (0..=2048).collect();
    let mut smooth = Vec::from([1_u64]);
    for prime in [2, 3, 5, 7] {
        let multiples = |&start: &u64| core::iter::successors(Some(start), move |n| Some(n * prime));
        smooth = smooth.iter().flat_map(|start| multiples(start).take_while(|&n| n <= 1 << 24)).collect();
    }
    expected.extend(smooth);
    expected.extend((0..64).flat_map(|power| [1 << power, (1 << power) - 1]));
    expected.extend((0..20).map(|power| 10_u64.pow(power)));
    expected.retain(|&len| len != 1 && usize::try_from(len).is_ok());

    let entries = ENTRIES.concat();
    assert!(entries.iter().all(|(len, value)| len == value));
    assert_eq!(entries.iter().map(|entry| entry.0).collect::<BTreeSet<_>>(), expected);
}

#[test]
fn a_length_comes_back_from_its_number_up_to_2048() {
    fn back<E: Known<Number: Computed>>() -> Option<usize> {
        <E::Number as Computed>::Extent::LEN
    }
    macro_rules! check {
        ($($len:literal)*) => { $(assert_eq!(back::<Fixed<$len>>(), Some($len).filter(|&len| len <= 2048));)* };
    }
    check!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 255 256 1023 1024 1025 1078 2047 2048 2058 44100);
}
