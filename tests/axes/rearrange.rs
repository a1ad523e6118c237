use crate::meter::allocations;
use crate::support::{assert_same, counting, for_seeds, panic_message, random_lens, random_pair};
use crate::{Batch, Head, Time};
use rankwise::prelude::*;
use rankwise::{Matrix, Vector};

/// NumPy's `a.reshape(split).transpose(order).reshape(merged)`.
fn by_steps(
    a: &ndarray::ArrayD<i64>,
    split: &[usize],
    order: &[usize],
    merged: &[usize],
) -> ndarray::ArrayD<i64> {
    a.to_shape(split).unwrap().permuted_axes(order).to_shape(merged).unwrap().into_owned()
}

#[test]
fn it_is_a_reshape_a_permutation_and_a_reshape() {
    for_seeds(200, |rng| {
        let [b, t, h, d] = random_lens(rng, 4)[..] else { unreachable!() };
        let (x, twin) = random_pair(rng, &[b, t, h * d]);
        let split = [b, t, h, d];
        let heads = rearrange!(x[b, t, (h, d)] => [b, h, t, d], h = h, d = d);
        assert!(heads.is_view());
        assert_same(&heads, &by_steps(&twin, &split, &[0, 2, 1, 3], &[b, h, t, d]));
        let back = rearrange!(heads[b, h, t, d] => [b, t, (h, d)]);
        assert!(back.is_view());
        assert_same(&back, &twin);

        let mixed = rearrange!(x[b, t, (h, d)] => [(d, b), (t, h) = t * h], d = d, h = h);
        assert_same(&mixed, &by_steps(&twin, &split, &[3, 0, 1, 2], &[d * b, t * h]));
        if d > 0 {
            let flat = rearrange!(x[b, t, (h, d)] => [(h, t, d, b)], d = d);
            assert_same(&flat, &by_steps(&twin, &split, &[2, 1, 3, 0], &[x.len()]));
        }
    });
}

#[test]
fn it_agrees_with_numpy() {
    // `np.arange(16).reshape(2, 2, 2, 2).transpose(0, 2, 1, 3).reshape(4, 4)`
    let image = counting(shape![4, 4]);
    let patches = rearrange!(image[(y, p), (x, q)] => [(y, x) = 4, (p, q) = 4], p = 2, q = 2);
    assert_eq!(patches, array![[0, 1, 4, 5], [2, 3, 6, 7], [8, 9, 12, 13], [10, 11, 14, 15]]);
    assert!(patches.is_owned());
}

#[test]
fn each_length_has_the_type_that_it_is_given() {
    const D: usize = 3;
    let (x, h) = (counting(shape![dyn Batch = 2, dyn Time = 5, 6]), 2);
    let _: CowArray<i32, Shape![dyn Time, 2, dyn Batch, 3]> =
        rearrange!(x[b, t, (h, d)] => [t, h, b, d], h = 2, d = const D);
    let _: CowArray<i32, Shape![_, _, 5, box 3]> =
        rearrange!(x[b, t, (h, d)] => [(b), h, (t) = 5, d], d = box 3,);
    let _: CowArray<i32, Shape![_, dyn Head, _]> =
        rearrange!(x[b, t, (h, d)] => [(b, t), h, d], h = dyn Head = h);
    let _: CowArray<i32, Shape![dyn Head, box 6]> =
        rearrange!(x[b, t, c] => [(t, b) = dyn Head = 5 * h, c = box 2 * D]);
    let plain = x.view().into_dyn();
    let stated: CowArray<i32, Shape![6, _, 2]> =
        rearrange!(plain[b, t, c] => [c, t, b], b = 2, c = const { 2 * D });
    assert_eq!(stated, plain.t());
}

#[test]
fn generic_code_needs_no_bound_and_no_allocator() {
    fn deinterleaved<const N: usize, const C: usize, const T: usize>(x: Vector<i32, N>) -> Matrix<i32, C, T> {
        rearrange!(x[(t, c)] => [c, t], c = const C, t = const T).into_owned()
    }
    fn by_columns<const R: usize, const C: usize, const N: usize>(x: Matrix<i32, R, C>) -> Vector<i32, N> {
        rearrange!(x[r, c] => [(c, r) = const N]).into_owned()
    }
    let round_trip = || by_columns::<2, 3, 6>(deinterleaved(counting(shape![6])));
    assert_eq!((round_trip(), allocations(round_trip)), (counting(shape![6]), 0));
}

#[test]
fn it_takes_more_than_eight_indices_and_a_temporary() {
    let bits = counting(shape![512]);
    let total = rearrange!((&bits + 1)[(a, b, c, d, e, f, g, h, i)] => [(i, h, g, f, e, d, c, b, a)],
        a = 2, b = 2, c = 2, d = 2, e = 2, f = 2, g = 2, h = 2)
    .to_vec();
    assert_eq!(total, (0..512_u16).map(|place| i32::from(place.reverse_bits() >> 7) + 1).collect::<Vec<_>>());
}

#[test]
fn a_mismatch_at_run_time_names_the_axis_and_both_lengths() {
    let x = Array2::<u8>::zeros((4, 10));
    let message = panic_message(|| rearrange!(x[t, (h, d)] => [h, t, d], h = 3));
    assert_eq!(message, "rearrange: the axis `(h, d)` has length 10, which does not fit the stated 3");
    let error = |result: Result<(), rankwise::ShapeError>| result.unwrap_err().to_string();
    let found = error(try_rearrange!(x[t, c] => [(t, c) = 44]).map(drop));
    assert_eq!(found, "rearrange: the axis `(t, c)` would have length 40, not the stated 44");
    let found = error(try_rearrange!(x[t, c] => [c, t], t = 2).map(drop));
    assert_eq!(found, "rearrange: the axis `t` has length 4, which does not fit the stated 2");
    let found = error(try_rearrange!((x.view().into_dyn())[t] => [t]).map(drop));
    assert_eq!(found, "rearrange: the array has shape [4, 10], but the pattern gives it 1 axes");
    assert!(try_rearrange!((x.slice(s![..0, 0]))[(a, b)] => [a, b], a = 0).is_err());
}

#[test]
fn a_result_outlives_the_reference_or_view_that_it_came_through() {
    fn of_reference(x: &Array1<i32>) -> CowArray<'_, i32, Shape![2, _]> {
        rearrange!(x[(t, c)] => [c, t], c = 2)
    }
    fn of_view<'a>(x: ArrayView1<'a, i32>) -> CowArray<'a, i32, Shape![2, _]> {
        rearrange!(x[(t, c)] => [c, t], c = 2)
    }
    fn of_slice(x: &[i32]) -> CowArray<'_, i32, Shape![2, _]> {
        rearrange!(x[(t, c)] => [c, t], c = 2)
    }
    let samples = arr1(&[1, 2, 3, 4]);
    let of_temporary_view = rearrange!((samples.slice(s![..]))[(t, c)] => [c, t], c = 2);
    for channels in
        [of_reference(&samples), of_view(samples.view()), of_slice(&[1, 2, 3, 4]), of_temporary_view]
    {
        assert_eq!(channels, array![[1, 3], [2, 4]]);
    }
}
