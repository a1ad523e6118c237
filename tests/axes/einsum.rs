use crate::meter::{allocations, metered};
use crate::support::{counting, for_seeds, panic_message, scrambled};
use crate::{Batch, Time};
use num_bigint::BigInt;
use rankwise::prelude::*;
use rankwise::{Extent, Matrix, Rank, Vector};
use std::collections::BTreeMap;
use std::ops::{Add, Mul};

type Lens = BTreeMap<&'static str, usize>;

/// The definition: one loop over every position of every index.
fn naive(operands: &[(ArrayViewD<i32>, &[&str])], kept: &[&str], lens: &Lens) -> ArrayD<i32> {
    let mut result = ArrayD::zeros(kept.iter().map(|index| lens[index]).collect::<Vec<_>>());
    for position in ndarray::indices(lens.values().copied().collect::<Vec<_>>()) {
        let at = |index: &&str| position[lens.keys().position(|name| name == index).unwrap()];
        let pick = |indices: &[&str]| indices.iter().map(at).collect::<Vec<_>>();
        result[&pick(kept)[..]] +=
            operands.iter().map(|(array, indices)| array[&pick(indices)[..]]).product::<i32>();
    }
    result
}

fn as_array(value: impl rankwise::ArrayLike<i32>) -> ArrayD<i32> {
    ArrayView::of(&value).into_dyn().to_owned()
}

/// Tries a pattern on random lengths and layouts.
macro_rules! check {
    ($($name:ident [$($index:ident),*]),+ => [$($kept:ident),*] $(, $wrap:ident)?) => {
        for_seeds(25, |rng| {
            let lens: Lens = [$($(stringify!($index),)*)+].map(|index| (index, [0, 1, 2, 2, 3, 3, 3, 4, 4, 5, 7][rng.usize(..11)])).into();
            $(let $name = scrambled(rng, &[$(lens[stringify!($index)]),*], |rng| rng.i32(-3..=3));)+
            let expected = naive(&[$(($name.view(), &[$(stringify!($index)),*])),+], &[$(stringify!($kept)),*], &lens);
            assert_eq!(as_array($($wrap)?(einsum!($($name[$($index),*]),+ => [$($kept),*]))), expected);
        });
    };
}

#[test]
fn one_operand_is_permuted_summed_or_cut_along_a_diagonal() {
    check!(a[i, j, k] => [k, i, j]);
    check!(a[i, j, k] => [j]);
    check!(a[i, j, k] => [k, i]);
    check!(a[i, j] => [], arr0);
    check!(a[i, i] => [], arr0);
    check!(a[i, j, i] => [j, i]);
    check!(a[i, i, j, j] => [j]);
}

#[test]
fn two_operands_make_every_kind_of_product() {
    check!(a[i, k], b[k, j] => [i, j]);
    check!(a[i, k], b[j, k] => [j, i]);
    check!(a[i], b[j] => [i, j]);
    check!(a[i, j], b[i, j] => [j, i]);
    check!(a[i, j], b[j, i] => [], arr0);
    check!(q[b, h, i, d], k[b, h, j, d] => [b, h, i, j]);
    check!(p[b, h, i, j], v[b, j, h, d] => [b, i, h, d]);
    check!(a[i, j, k], b[k, j, l] => [l, i]);
    check!(a[i, i, k], b[k, m] => [i]);
    check!(a[], b[i] => [i]);
}

#[test]
fn more_operands_are_contracted_in_pairs() {
    check!(a[i, j], b[j, k], c[k, l] => [i, l]);
    check!(x[n, i], a[i, j], y[n, j] => [n]);
    check!(a[i, j], c[k, l], b[j, k], d[m] => [l, i]);
    check!(a[i, r], b[j, r], c[k, r] => [i, j, k]);
    check!(a[i, j], b[j, k], c[k, l], d[l, i], e[i, k], f[j], g[l, l], h[k] => [], arr0);
}

#[test]
fn it_agrees_with_numpy() {
    // `np.einsum` of `np.arange(n).reshape(shape)`.
    let (a, b) = (counting(shape![3, 4, 5]).astype::<f64>(), counting(shape![4, 3, 2]).astype::<f64>());
    let expected =
        array![[4400.0, 4730.0], [4532.0, 4874.0], [4664.0, 5018.0], [4796.0, 5162.0], [4928.0, 5306.0]];
    assert_eq!(einsum!(a[i, j, k], b[j, i, l] => [k, l]), expected);
    assert_eq!(einsum!((a.boxed())[i, j, k], (b.into_dyn())[j, i, l] => [k, l]), expected);
    let m = counting(shape![5, 5]);
    assert_eq!((einsum!(m[i, i] => []), einsum!(m[i, j] => [i])), (60, array![10, 35, 60, 85, 110]));
    assert_eq!(einsum!(m[i, j], (m.row(0))[j] => [i]), array![30, 80, 130, 180, 230]);
}

#[test]
fn the_result_has_all_that_the_operands_know() {
    let x = counting(shape![dyn Batch = 2, dyn Time = 3, 4]);
    let w = counting(shape![box 5, 4]).loosen::<Shape![box 5, _]>();
    let y: Array<i32, Shape![dyn Time, box 5, 4, dyn Batch]> = einsum!(w[o, c], x[b, t, c] => [t, o, c, b]);
    assert_eq!(y[[2, 4, 3, 1]], 19 * 23);

    fn apply<const M: usize, const N: usize>(a: Matrix<i32, M, N>, v: Vector<i32, N>) -> Vector<i32, M> {
        einsum!(a[M, N], v[N] => [M])
    }
    fn gram<T: Clone + num_traits::Num, M: Extent, N: Extent>(
        a: &Array<T, Rank<2, M, N>>,
    ) -> Array<T, Rank<2, N, N>> {
        einsum!(a[k, i], a[k, j] => [i, j])
    }
    assert_eq!(apply(counting(shape![2, 2]), array![1, 10]), array![10, 32]);
    assert_eq!(gram(&x.index_axis(Ax::<0>, 0).to_owned())[[3, 3]], 9 + 49 + 121);
}

#[test]
fn an_index_may_be_any_identifier() {
    struct Layer {
        weights: Matrix<i32, 2, 2>,
    }
    const N: usize = 2;
    let (layer, a, i) = (Layer { weights: array![[1, 2], [3, 4]] }, [1, 10], N);
    let y = einsum!((layer.weights)[N, a], a[a], (&vec![1, -1])[N] => [N]);
    let nested = einsum!((einsum!(y[i], y[Layer] => [i, Layer]))[u8, u8,] => []);
    assert_eq!((y, nested, i), (array![21, -43], 21 * 21 + 43 * 43, 2));
}

#[test]
fn fixed_shapes_need_no_allocator() {
    let (small, large) = (counting(shape![3, 3]), counting(shape![20, 20]).astype::<f64>());
    let mut results = None;
    let calls = allocations(|| {
        let turned = einsum!(small[i, j], small[j, k], small[l, k] => [i, l]);
        let cubed = einsum!(large[i, j], (large.t())[j, k], large[k, l] => [i, l]);
        results = Some((turned, cubed, einsum!(large[i, j], large[j, k] => [])));
    });
    let expected = (small.dot(small).dot(small.t()), large.dot(large.t()).dot(large), large.dot(large).sum());
    assert_eq!((calls, results), (0, Some(expected)));
}

#[test]
fn a_stack_of_small_products_is_that_of_matmul() {
    let count = 7;
    let a = counting(shape![count, 3, 3]);
    assert_eq!(einsum!(a[n, i, j], a[n, j, k] => [n, i, k]), a.matmul(&a));
}

#[test]
fn it_copies_no_operand_and_takes_the_cheap_order() {
    let (a, v) = (Array2::<i64>::ones((200, 200)), Array1::<i64>::ones(200));
    let (result, usage) = metered(|| einsum!(a[i, j], (a.t())[j, k], v[k] => [i]));
    assert_eq!((result[0], usage.bytes), (40000, 2 * size_of::<[i64; 200]>()));
    let x = Array4::<i64>::ones((2, 10, 3, 8));
    let (scores, usage) = metered(|| einsum!(x[b, i, h, d], x[b, j, h, d] => [b, h, i, j]));
    assert_eq!((usage.calls, usage.bytes), (1, 8 * scores.len()));
}

#[test]
fn dot_products_of_columns_are_those_of_a_loop() {
    for lens in [(1, 3, 8), (1, 129, 9), (3, 130, 257)] {
        let a = Array::from_shape_fn(lens, |(h, i, j)| (h + 3 * i + 7 * j) as i32 % 11 - 5);
        let b = Array::from_shape_fn(lens, |(h, i, j)| (5 * h + i * j) as i32 % 7 - 3);
        let expected = Array::from_shape_fn(lens.2, |j| {
            (0..lens.0).flat_map(|h| (0..lens.1).map(move |i| [h, i, j])).map(|at| a[at] * b[at]).sum::<i32>()
        });
        assert_eq!(einsum!(a[h, i, j], b[h, i, j] => [j]), expected);
        // Flipped, the summed axes do not merge.
        let (a, b) = (a.flip(Ax::<0>), b.flip(Ax::<0>));
        assert_eq!(einsum!(a[h, i, j], b[h, i, j] => [j]), expected);
    }
}

#[test]
fn long_sums_do_not_drift() {
    let tenths = Array2::from_elem((1 << 18, 2), 0.1_f32);
    let (columns, ones) = (einsum!(tenths[n, c] => [c]), Array1::ones(1 << 18));
    let exact = (f64::from(0.1_f32) * f64::from(1 << 18)) as f32;
    assert!((columns[1] - exact).abs() <= 4.0 * f32::EPSILON * exact);
    assert!((einsum!(ones[n], tenths[n, c] => [c])[1] - exact).abs() <= 64.0 * f32::EPSILON * exact);
}

/// A sum of words, whose product joins them: it commutes no more than matrices do.
#[derive(Clone, Debug, PartialEq)]
struct Words(Vec<String>);

impl Add for Words {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self.0.sort();
        self
    }
}

impl Mul for Words {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(
            self.0
                .iter()
                .flat_map(|left| other.0.iter().map(move |right| format!("{left}{right}")))
                .collect(),
        )
    }
}

impl num_traits::Zero for Words {
    fn zero() -> Self {
        Self(vec![])
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

#[test]
fn any_element_that_dot_takes_keeps_the_order_of_a_chain() {
    let letters =
        |letter: char, lens| Array2::from_shape_fn(lens, |(i, j)| Words(vec![format!("{letter}{i}{j}")]));
    let (a, b, c): (Array2<_>, _, _) = (letters('a', (3, 2)), letters('b', (2, 4)), letters('c', (4, 1)));
    assert_eq!(einsum!(a[i, j], b[j, k] => [k, i]), a.dot(&b).t());
    assert_eq!(einsum!(a[i, j], b[j, k], c[k, l] => [i, l]), a.dot(&b).dot(&c));
    let big = array![[1, 2], [3, 4]].mapv(|x| BigInt::from(x) << 100);
    assert_eq!(einsum!(big[i, j], big[j, i] => []), BigInt::from(29) << 200);
}

#[test]
fn a_mismatch_at_run_time_names_the_index_and_both_lengths() {
    let (a, any) = (Array2::<f32>::ones((2, 3)), ArrayD::<f32>::ones(vec![3]));
    let message = panic_message(|| einsum!(a[row, k], any[k], a[k, j] => [row, j]));
    assert_eq!(message, "einsum: the index `k` has length 3 in operand 1, and 2 in operand 3");
    let error = try_einsum!(a[i, i] => []).unwrap_err();
    assert_eq!(error.to_string(), "einsum: the index `i` has length 2 in operand 1, and 3 in operand 1");
    let error = try_einsum!(a[i, k], any[k, j] => [i, j]).unwrap_err();
    assert_eq!(error.to_string(), "einsum: operand 2 has shape [3], but the pattern gives it 2 indices");
    let one = array![1.0_f32];
    let endless = one.broadcast(1 << (usize::BITS / 2)).unwrap();
    assert_eq!(
        try_einsum!(endless[i], endless[j] => [i, j]).unwrap_err().kind(),
        rankwise::ErrorKind::Overflow
    );
}
