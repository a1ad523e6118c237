use crate::support::{assert_same, for_seeds, panic_message, random_lens, random_pair, scrambled, twin};
use rankwise::prelude::*;
use rayon::prelude::*;
use std::sync::Arc;

pub fn with_threads<R: Send>(threads: usize, action: impl FnOnce() -> R + Send) -> R {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(action)
}

/// What `action` gives, once pools of 1, 2, 3 and 7 threads have agreed on its `bits`.
#[track_caller]
pub fn on_any_pool<T: Send, B: PartialEq>(
    bits: fn(&T) -> B,
    action: impl Fn() -> ArrayD<T> + Sync,
) -> ArrayD<T> {
    let first = with_threads(1, &action);
    assert!(first.is_standard_layout());
    for threads in [2, 3, 7] {
        let next = with_threads(threads, &action);
        assert_eq!(next.shape(), first.shape());
        assert!(next.iter().map(bits).eq(first.iter().map(bits)), "{threads} threads differ from one");
    }
    first
}

pub fn bits(value: &f64) -> u64 {
    value.to_bits()
}

fn random_case(rng: &mut fastrand::Rng, least_rank: usize) -> (ArrayD<i64>, ndarray::ArrayD<i64>) {
    let rank = rng.usize(least_rank..5);
    let lens = random_lens(rng, rank);
    random_pair(rng, &lens)
}

#[test]
fn elements_come_in_row_major_order() {
    for_seeds(200, |rng| {
        let (mut ours, theirs) = random_case(rng, 0);
        let expected: Vec<i64> = theirs.iter().copied().collect();
        assert_eq!(ours.par_iter().with_max_len(1).copied().collect::<Vec<_>>(), expected);
        let backwards: Vec<i64> = ours.view().into_par_iter().rev().skip(1).copied().collect();
        assert!(backwards.iter().eq(expected.iter().rev().skip(1)));

        ours.par_iter_mut().enumerate().with_max_len(2).for_each(|(k, element)| *element += 1000 * k as i64);
        assert!(twin(&ours).into_iter().eq(expected.iter().zip(0..).map(|(old, k)| old + 1000 * k)));
    });
}

#[test]
fn subviews_come_in_order() {
    for_seeds(200, |rng| {
        let (mut ours, mut theirs) = random_case(rng, 1);
        let axis = rng.usize(..ours.ndim());
        let lanes: Vec<i64> = ours.lanes(Axis(axis)).into_par_iter().map(|lane| lane.iter().sum()).collect();
        assert!(lanes.iter().eq(&theirs.sum_axis(ndarray::Axis(axis))));

        let subviews = ours.axis_iter_mut(Axis(axis)).into_par_iter().with_max_len(1);
        subviews.enumerate().for_each(|(k, mut subview)| subview += k as i64);
        theirs.axis_iter_mut(ndarray::Axis(axis)).zip(0..).for_each(|(mut subview, k)| subview += k);
        assert_same(&ours, &theirs);
    });
}

#[test]
fn chunks_come_in_order() {
    for_seeds(200, |rng| {
        let (mut ours, mut theirs) = random_case(rng, 1);
        let (axis, size) = (rng.usize(..ours.ndim()), rng.usize(1..4));
        let chunks = ours.axis_chunks_iter_mut(Axis(axis), size).into_par_iter().with_max_len(1);
        chunks.enumerate().for_each(|(k, mut chunk)| chunk += k as i64);
        theirs.axis_chunks_iter_mut(ndarray::Axis(axis), size).zip(0..).for_each(|(mut chunk, k)| chunk += k);
        assert_same(&ours, &theirs);
    });
    let a = array![[1, 2, 3, 4], [5, 6, 7, 8]];
    assert_eq!(a.exact_chunks((2, 2)).into_par_iter().map(|tile| tile.sum()).collect::<Vec<_>>(), [14, 22]);
}

#[test]
fn a_parallel_zip_visits_each_index_once() {
    with_threads(4, || {
        for_seeds(200, |rng| {
            let (mut ours, theirs) = random_case(rng, 0);
            let (other, their_other) = random_pair(rng, theirs.shape());
            let product = &theirs * &their_other;
            let zip = || Zip::from(&ours).and(&other);
            assert_same(&zip().par_map_collect(|a, b| a * b), &product);
            assert_same(&zip().par_map_collect(|a, b| (a * b).to_string()), &product.map(i64::to_string));
            assert_eq!(
                zip().par_fold(|| 0, |sum, a, b| sum + a * b, |left, right| left + right),
                product.sum()
            );
            assert_eq!(zip().into_par_iter().map(|(a, b)| a * b).sum::<i64>(), product.sum());
            assert_eq!(zip().into_par_iter().any(|(&a, _)| a > 90), theirs.iter().any(|&a| a > 90));

            par_azip!((index index, a in &mut ours, &b in &other) *a += b - other[index] + 1);
            ours.par_mapv_inplace(|a| 2 * a);
            assert_same(&ours, &((&theirs + 1) * 2));
            Zip::from(&other).par_map_assign_into(&mut ours, |b| -b);
            assert_same(&ours, &-their_other);
        });
    });
}

#[test]
fn collecting_keeps_a_fixed_shape_and_a_column_major_layout() {
    let (a, row) = (array![[1, 2, 3], [4, 5, 6]], array![10, 20, 30]);
    let fixed: Array<i32, Shape![2, 3]> = Zip::from(&a).and_broadcast(&row).par_map_collect(|a, b| a + b);
    assert_eq!(fixed, array![[11, 22, 33], [14, 25, 36]]);
    let columns = Zip::from(a.t().loosen::<Shape![_, _]>()).par_map_collect(|a| -a);
    assert!(columns == -a.t() && columns.t().is_standard_layout());
}

#[test]
fn a_panic_while_collecting_leaks_nothing() {
    let (token, numbers) = (Arc::new(()), Array::from_shape_fn(100, |k| k));
    for failing in [0, 37, 99] {
        let element = |&k: &usize| if k == failing { panic!("planted") } else { Arc::clone(&token) };
        assert_eq!(panic_message(|| Zip::from(&numbers).par_map_collect(element)), "planted");
        assert_eq!(Arc::strong_count(&token), 1);
    }
}

#[test]
fn a_summary_has_the_same_bits_for_any_number_of_threads() {
    for_seeds(4, |rng| {
        let array = scrambled(rng, &[301, 350], |rng| f64::from(rng.i16(..)) / 3.0 + 1e6);
        let summaries = [1, 2, 5].map(|threads| with_threads(threads, || array.par_summary()));
        assert!(summaries.iter().all(|summary| summary.to_parts() == summaries[0].to_parts()));

        // Sums of the integers behind the values are exact.
        let integers = twin(&array).mapv(|x| ((x - 1e6) * 3.0).round() as i128);
        let (n, sum, squares) = (integers.len() as i128, integers.sum(), integers.mapv(|k| k * k).sum());
        let variance = (n * squares - sum * sum) as f64 / (9 * n * n) as f64;
        assert_eq!(i128::from(summaries[0].count()), n);
        approx::assert_relative_eq!(
            summaries[0].mean().unwrap(),
            sum as f64 / (3 * n) as f64 + 1e6,
            max_relative = 1e-15
        );
        approx::assert_relative_eq!(summaries[0].var(0.0).unwrap(), variance, max_relative = 1e-13);
    });
}

#[test]
fn summaries_cover_lanes_broadcasts_and_empty_arrays() {
    let table = array![[1.0, 10.0], [3.0, 50.0]];
    let columns: Array<_, Shape![2]> = table.par_summary_axis(Ax::<0>);
    assert_eq!(columns.map(|column| column.mean().unwrap()), array![2.0, 30.0]);
    let repeated = table.broadcast((20_000, 2, 2)).unwrap().par_summary();
    assert_eq!((repeated.count(), repeated.mean(), repeated.max()), (80_000, Ok(16.0), Ok(50.0)));
    let empty = Array2::<f64>::zeros((0, 2));
    assert!(empty.par_summary().mean().is_err());
    assert_eq!(empty.par_summary_axis(Axis(0)).map(|column| column.count()), array![0, 0]);
}
