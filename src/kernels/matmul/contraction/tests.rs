//! A macro's pattern is fixed when it is compiled, so random patterns are tried here, under the macro.

use super::order::{IndexSet, Network, Pairing, Part};
use super::pairwise::Pairwise;
use super::steps::add_up;
use super::term::{Term, slots};
use crate::kernels::matmul::Method;
use core::fmt::Debug;
use core::ops::Mul;
use fastrand::Rng;
use num_traits::Zero;
use std::vec;
use std::vec::Vec;

struct Case {
    lens: Vec<usize>,
    operands: Vec<IndexSet>,
    rank: usize,
}

impl Case {
    fn random(rng: &mut Rng) -> Self {
        let count = rng.usize(1..=6);
        let lens = (0..count).map(|_| [1, 2, 2, 3, 3, 4, 9][rng.usize(..7)]).collect();
        let mut operands: Vec<IndexSet> =
            (0..[1, 2, 2, 2, 3, 3, 4, 8][rng.usize(..8)]).map(|_| rng.u32(..1 << count)).collect();
        let unused = !operands.iter().fold(0, |all, one| all | one) & ((1 << count) - 1);
        operands[0] |= unused;
        Self { lens, operands, rank: rng.usize(..=count) }
    }

    fn network(&self) -> Network<'_> {
        Network { operands: &self.operands, result: (1 << self.rank) - 1, lens: &self.lens }
    }
}

/// Small whole numbers in shuffled, stepped, reversed or repeated axes.
fn random_term<T: From<i8>>(rng: &mut Rng, indices: IndexSet, lens: &[usize]) -> (Vec<T>, isize, Term<T>) {
    let mut axes: Vec<usize> = slots(indices).collect();
    rng.shuffle(&mut axes);
    let mut term = Term::without_indices(core::ptr::null_mut());
    term.pack(axes.iter().copied(), lens);
    let (mut span, mut start, plain) = (1, 0, rng.bool());
    for slot in axes {
        let step = if plain { 1 } else { [1, 1, -1, 2, 0][rng.usize(..5)] };
        term.strides[slot] = step * span;
        start += (-term.strides[slot]).max(0) * (lens[slot] as isize - 1);
        span *= (lens[slot] as isize * step.abs()).max(1);
    }
    ((0..span).map(|_| T::from(rng.i8(-2..=2))).collect(), start, term)
}

fn agrees_with_one_loop_for_each_index<T: From<i8> + Copy + Zero + Mul<Output = T> + PartialEq + Debug>() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::random(rng);
        let (network, lens) = (case.network(), &case.lens[..]);
        let mut stored: Vec<_> =
            case.operands.iter().map(|&indices| random_term::<T>(rng, indices, lens)).collect();

        let (total, count) = (lens.iter().product::<usize>(), network.size(network.result));
        let mut expected = vec![T::zero(); count];
        for place in 0..total {
            let at = |slot: usize| (place / lens[slot + 1..].iter().product::<usize>() % lens[slot]) as isize;
            let factors = stored.iter().map(|(values, start, term)| {
                values[(start + slots(term.indices).map(|slot| at(slot) * term.strides[slot]).sum::<isize>())
                    as usize]
            });
            let sum = &mut expected[place / (total / count)];
            *sum = *sum + factors.reduce(Mul::mul).unwrap();
        }

        let operands: Vec<Term<T>> = stored
            .iter_mut()
            .map(|(values, start, term)| Term {
                origin: values.as_mut_ptr().wrapping_offset(*start),
                ..*term
            })
            .collect();
        let order = network.cheapest_order();
        let method = if rng.bool() { Method::Fastest } else { Method::WithoutAllocating };
        let pairwise = Pairwise { operands: &operands, network, order: &order, method, add_up: Some(add_up) };
        let (mut found, mut space) =
            (vec![T::from(99); count], vec![T::from(99); network.working_space(&order, network.whole())]);
        // SAFETY: no length is zero, each term lies in its `Vec`, each slot is an operand's, and `found` has
        // one element for each of the result's.
        unsafe { pairwise.write(found.as_mut_ptr(), &mut space) };
        assert_eq!(found, expected, "seed {seed}");
    }
}

#[test]
fn random_patterns_of_integers() {
    agrees_with_one_loop_for_each_index::<i64>();
}

#[test]
fn random_patterns_of_floats() {
    agrees_with_one_loop_for_each_index::<f64>();
}

#[test]
fn the_order_is_the_cheapest_of_all() {
    fn cost(network: Network<'_>, part: Part, order: Option<&Pairing>) -> usize {
        let own = if network.is_ready(part) { 0 } else { network.size(network.kept(part)) };
        let cuts = (1..part)
            .filter(|&left| left & part == left && order.is_none_or(|order| order.sides(part).0 == left));
        let through = |left: Part| {
            let work = network.size(network.kept(left) | network.kept(part ^ left));
            cost(network, left, order) + cost(network, part ^ left, order) + work
        };
        own + cuts.map(through).min().unwrap_or(0)
    }
    for case in
        (0..200).map(|seed| Case::random(&mut Rng::with_seed(seed))).filter(|case| case.operands.len() < 8)
    {
        let network = case.network();
        assert_eq!(
            cost(network, network.whole(), Some(&network.cheapest_order())),
            cost(network, network.whole(), None)
        );
    }
}
