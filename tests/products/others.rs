//! The outer, cross and Kronecker products, the trace, `scaled_add`, and element types that are not numbers.

use crate::support::{assert_same, for_seeds, panic_message, random_lens, random_pair};
use ndarray::{Dimension, Ix2, IxDyn};
use rankwise::linalg::{general_mat_mul, kron};
use rankwise::prelude::*;
use std::ops::{Add, Mul};
use std::rc::Rc;

#[test]
fn kron_trace_and_outer_match_ndarray_on_any_layout() {
    for_seeds(200, |rng| {
        let lens = random_lens(rng, 4);
        let [(a, their_a), (b, their_b)] = [&lens[..2], &lens[2..]].map(|lens| {
            let (ours, theirs) = random_pair(rng, lens);
            (
                ours.into_dimensionality::<Shape![_, _]>().unwrap(),
                theirs.into_dimensionality::<Ix2>().unwrap(),
            )
        });
        if b.is_empty() {
            // ndarray divides by zero here.
            assert_eq!(kron(&a, &b).shape(), [lens[0] * lens[2], lens[1] * lens[3]]);
        } else {
            assert_same(&kron(&a, &b), &ndarray::linalg::kron(&their_a, &their_b));
        }
        assert_eq!(a.trace(), their_a.diag().sum());
        if lens[1] > 0 && lens[2] > 0 {
            let expected = their_a.slice(ndarray::s![.., ..1]).dot(&their_b.slice(ndarray::s![..1, ..]));
            assert_same(&a.column(0).outer(b.row(0)), &expected);
        }
    });
}

#[test]
fn kron_as_gives_an_inline_array() {
    let (a, b) = (array![[1, 2, 3], [4, 5, 6]], array![[1, -1]]);
    assert_eq!(a.t().kron_as::<Shape![3, 4]>(&b), array![[1, -1, 4, -4], [2, -2, 5, -5], [3, -3, 6, -6]]);
}

#[test]
fn kron_too_large_for_memory_names_both_shapes() {
    let tall = Array2::<i64>::zeros((1 << 16, 0));
    let wide = Array2::<i64>::zeros((isize::MAX as usize, 0));
    assert!(panic_message(|| kron(&tall, &wide)).starts_with("kron: the product of shapes [65536, 0] and ["));
}

#[test]
fn cross_matches_the_definition_on_any_layout() {
    for_seeds(200, |rng| {
        let rank = rng.usize(..3);
        let lens = [random_lens(rng, rank), vec![3]].concat();
        let mut other = lens[rng.usize(..=rank)..].to_vec();
        if other.len() > 1 && rng.bool() {
            other[0] = 1;
        }
        let ((a, their_a), (b, their_b)) = (random_pair(rng, &lens), random_pair(rng, &other));
        let their_b = their_b.broadcast(lens.clone()).unwrap();
        let expected = ndarray::ArrayD::from_shape_fn(lens, |index| {
            let turned = |by| IxDyn(&[&index.slice()[..rank], &[(index[rank] + by) % 3]].concat());
            their_a[turned(1)] * their_b[turned(2)] - their_a[turned(2)] * their_b[turned(1)]
        });
        assert_same(&a.cross(&b), &expected);
        assert_same(&b.cross(&a), &-expected);
    });
}

#[test]
fn cross_of_run_time_vectors_is_inline() {
    let product: Array<i64, Shape![3]> = Array::from_vec(vec![1, 2, 3]).cross(vec![4, 5, 6]);
    assert_eq!(product, array![-3, 6, -3]);
}

#[test]
fn cross_needs_three_components_and_never_stretches_one() {
    for len in [0, 1, 2, 4] {
        let message =
            format!("cross: cannot cross shape [3] with [{len}]: both last axes must have length 3");
        assert_eq!(panic_message(|| array![1_i64, 2, 3].cross(vec![1; len])), message);
    }
    let error = Array2::<i64>::zeros((2, 3)).try_cross(Array2::zeros((4, 3))).unwrap_err();
    assert_eq!(error.to_string(), "cross: cannot broadcast shape [2, 3] with [4, 3]");
}

#[test]
fn scaled_add_matches_ndarray_on_any_layout() {
    for_seeds(100, |rng| {
        let (lens, skipped) = (random_lens(rng, 3), rng.usize(..=3));
        let ((mut a, mut their_a), (b, their_b)) =
            (random_pair(rng, &lens), random_pair(rng, &lens[skipped..]));
        a.scaled_add(-3, &b);
        their_a.scaled_add(-3, &their_b);
        assert_same(&a, &their_a);
    });
    let error = Array1::<i64>::zeros(2).try_scaled_add(1, [1, 2, 3]).unwrap_err();
    assert_eq!(error.to_string(), "scaled_add: cannot stretch shape [3] to [2]");
}

/// An expression as text. It owns memory, is not `Copy`, and commutes under neither operator.
#[derive(Clone, Debug)]
struct Formula(String, Rc<()>);

impl Add for Formula {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(format!("{}+{}", self.0, other.0), self.1)
    }
}

impl Mul for Formula {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        assert!(other.0 != "!", "cannot multiply by this");
        Self(self.0 + &other.0, self.1)
    }
}

impl num_traits::Zero for Formula {
    fn zero() -> Self {
        Self(String::new(), Rc::default())
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

fn formulas(names: [[&str; 2]; 2], alive: &Rc<()>) -> Array<Formula, Shape![2, 2]> {
    ArrayView::<&str, _>::of(&names).map(|name| Formula(name.to_string(), Rc::clone(alive)))
}

#[test]
fn user_type_is_summed_in_order_with_the_left_factor_on_the_left() {
    let alive = Rc::default();
    let (a, b) = (formulas([["a", "b"], ["c", "d"]], &alive), formulas([["w", "x"], ["y", "z"]], &alive));
    let mut product = a.dot(&b);
    assert_eq!(product.map(|x| x.0.as_str()), array![["aw+by", "ax+bz"], ["cw+dy", "cx+dz"]]);
    assert_eq!(a.row(1).dot(b.row(0)).0, "cw+dx");
    general_mat_mul(a[[0, 0]].clone(), &b, &a, a[[1, 1]].clone(), &mut product);
    assert_eq!(product[[0, 0]].0, "awa+xc+daw+by");
    drop((a, b, product));
    assert_eq!(Rc::strong_count(&alive), 1);
}

#[test]
fn panic_in_a_product_drops_each_element_once() {
    let alive = Rc::default();
    let (a, b) = (formulas([["a", "b"], ["c", "d"]], &alive), formulas([["w", "x"], ["y", "!"]], &alive));
    assert_eq!(panic_message(|| a.dot(&b)), "cannot multiply by this");
    assert_eq!(Rc::strong_count(&alive), 1 + a.len() + b.len());
}
