//! Extreme numbers and dishonest callers. `RANKWISE_FUZZ_SECONDS` makes the fuzz tests run that long.

use crate::elements::{Element, Empty, Tracked, live};
use crate::fickle::Fickle;
use crate::support::{for_seeds, scrambled};
use fastrand::Rng;
use rankwise::prelude::*;
use rankwise::{Slice, SliceElem};
use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

fn fuzz(case: impl Fn(&mut Rng)) {
    let seconds = std::env::var("RANKWISE_FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap());
    let (end, mut rng) = (Instant::now() + Duration::from_secs(seconds), Rng::with_seed(seconds));
    let mut cases = 0_u64;
    while cases < 30_000 || Instant::now() < end {
        (0..1000).for_each(|_| case(&mut rng));
        cases += 1000;
    }
    println!("{cases} cases");
}

/// Mostly small, and otherwise near a place where arithmetic wraps.
fn edgy(rng: &mut Rng) -> isize {
    let edge = match rng.u8(..12) {
        0 => isize::MAX,
        1 => isize::MIN,
        2 => 1 << rng.u32(..isize::BITS),
        3 => isize::MAX / rng.isize(2..5),
        _ => 0,
    };
    edge.wrapping_add(rng.isize(-4..=5))
}

fn edgy_len(rng: &mut Rng) -> usize {
    if rng.u8(..4) == 0 { edgy(rng) as usize } else { rng.usize(..4) }
}

/// Each element holds its own position, so a wrong address shows as a wrong value.
fn positions() -> [usize; 24] {
    std::array::from_fn(|position| position)
}

/// Reads the corners, and all of a small view.
fn probe(view: ArrayViewD<'_, usize>) {
    let buffer = 0..positions().len();
    assert!(view.iter().take(50).chain(view.iter().rev().take(50)).all(|position| buffer.contains(position)));
    assert_eq!(view.iter().len(), view.len());
}

#[test]
fn fuzzed_strides_are_accepted_exactly_when_wide_arithmetic_says_they_fit() {
    fuzz(|rng| {
        let rank = rng.usize(..4);
        let lens: Vec<usize> = (0..rank).map(|_| edgy_len(rng)).collect();
        let strides: Vec<isize> = (0..rank).map(|_| edgy(rng)).collect();
        let (mut buffer, used) = (positions(), rng.usize(..=24));
        let product = lens.iter().fold(1_u128, |product, &len| product.saturating_mul(len.max(1) as u128));
        let reach = |axis: usize| lens[axis].saturating_sub(1) as u128 * strides[axis].unsigned_abs() as u128;
        let span = (0..rank).map(reach).fold(0, u128::saturating_add);
        let fits = product <= isize::MAX as u128 && (lens.contains(&0) || span < used as u128);

        let view = ArrayView::from_shape_strides(&lens, &strides, &buffer[..used]);
        assert_eq!(view.is_ok(), fits, "{lens:?} {strides:?} {used}");
        if let Ok(view) = view {
            probe(view);
            probe(view.t());
            let new_lens: Vec<usize> = (0..rng.usize(..4)).map(|_| edgy_len(rng)).collect();
            view.into_shape(&new_lens).into_iter().chain(view.into_shape(vec![view.len()])).for_each(probe);
            view.broadcast(new_lens).into_iter().for_each(probe);
        }
        if let Ok(view) = ArrayViewMut::from_shape_strides(&lens, &strides, &mut buffer[..used]) {
            assert!(fits && view.iter().collect::<HashSet<_>>().len() == view.len(), "{lens:?} {strides:?}");
        }
        assert_eq!(ArrayView::from_shape(&lens, &buffer[..used]).is_ok(), {
            product <= isize::MAX as u128 && used as u128 == if lens.contains(&0) { 0 } else { product }
        });
    });
}

/// The first position, the count and the step of a slice, in arithmetic that cannot overflow.
fn wide_slice(slice: Slice, len: usize) -> Option<(i128, i128, i128)> {
    let (len, step) = (len as i128, slice.step as i128);
    let resolve = |bound: isize| {
        Some(bound as i128 + if bound < 0 { len } else { 0 }).filter(|at| (0..=len).contains(at))
    };
    let (start, end) = (resolve(slice.start)?, slice.end.map_or(Some(len), resolve)?);
    (step != 0).then(|| {
        (if step > 0 { start } else { end - 1 }, ((end - start).max(0) + step.abs() - 1) / step.abs(), step)
    })
}

#[test]
fn fuzzed_slices_are_accepted_exactly_when_wide_arithmetic_says_they_fit() {
    fuzz(|rng| {
        let buffer = positions();
        let row = ArrayView::from_shape(4, &buffer[..4]).unwrap();
        // The first axis is a broadcast, so it can be as long as a length may be.
        let mut view = row.broadcast(vec![edgy_len(rng).min(isize::MAX as usize / 4), 4]).unwrap();
        for _ in 0..3 {
            let mut slice = || {
                Slice::new(if rng.bool() { 0 } else { edgy(rng) }, rng.bool().then(|| edgy(rng)), edgy(rng))
            };
            let slices = [slice(), slice()];
            let expected = wide_slice(slices[0], view.shape()[0]).zip(wide_slice(slices[1], view.shape()[1]));
            let sliced = view.try_slice_move(slices.map(SliceElem::Slice));
            assert_eq!(sliced.is_ok(), expected.is_some(), "{slices:?} of {:?}", view.shape());
            if let (Ok(sliced), Some(((_, rows, _), (first, columns, step)))) = (sliced, expected) {
                assert_eq!(sliced.shape(), [rows as usize, columns as usize]);
                for column in (0..columns).filter(|_| rows > 0) {
                    assert_eq!(
                        sliced[[rows as usize - 1, column as usize]],
                        view[[0, (first + column * step) as usize]]
                    );
                }
                view = sliced;
            }
            let index = edgy(rng);
            let in_bounds = (-(view.shape()[0] as i128)..view.shape()[0] as i128).contains(&(index as i128));
            assert_eq!(view.try_slice(s![index, ..]).is_ok(), in_bounds);
            assert_eq!(view.get([index as usize, 0]).is_some(), index >= 0 && in_bounds && !view.is_empty());
        }
    });
}

#[test]
fn iterator_that_lies_about_its_length_is_counted_anyway() {
    struct Liar(u32, usize);
    impl Iterator for Liar {
        type Item = Tracked;

        fn next(&mut self) -> Option<Tracked> {
            self.0 = self.0.checked_sub(1)?;
            Some(Tracked::new(self.0))
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            (self.1, Some(self.1))
        }
    }
    impl ExactSizeIterator for Liar {}

    for actual in [2, 9] {
        assert!(Array::from_shape_iter((2, 3), Liar(actual, 6)).is_err());
        assert!(Array::from_shape_iter(shape![2, 3], Liar(actual, 6)).is_err());
        assert_eq!(Array1::from_iter(Liar(actual, 6)).len(), actual as usize);
    }
    assert_eq!(live(), 0);
}

#[test]
#[allow(clippy::forget_non_drop, reason = "none of them may come to rely on a drop")]
fn forgotten_iterators_only_leak() {
    let make = || Array::from_shape_fn((3, 2), |(i, j)| Tracked::new((2 * i + j) as u32));
    let mut array = make();
    std::mem::forget(array.iter_mut());
    std::mem::forget(array.rows_mut());
    std::mem::forget(array.indexed_iter_mut());
    std::mem::forget(array.exact_chunks_mut((1, 2)));
    std::mem::forget(array.axis_chunks_iter_mut(Axis(0), 2).split_at(1));
    std::mem::forget(array.multi_slice_mut((s![0, ..], s![1.., ..])));
    std::mem::forget(Zip::from(&mut array).split());
    assert_eq!(array, make());
    drop(array);
    let mut moved = Array::from_elem(shape![3], Empty::new(0)).into_iter();
    moved.next();
    std::mem::forget(moved);
    assert_eq!(live(), 2);
}

#[test]
fn forgotten_heap_iterator_leaks_exactly_what_it_has_left() {
    let array = Array::from_shape_simple_fn((4, 4), || Empty::new(0));
    let mut moved = array.slice_move(s![1.., ..;-2]).into_iter();
    drop((moved.next(), moved.next_back()));
    std::mem::forget(moved);
    assert_eq!(live(), 4);
}

#[test]
fn zero_sized_arrays_refuse_counts_past_isize() {
    let huge = vec![(); usize::MAX];
    assert!(ArrayView::from_shape(huge.len(), &huge).is_err());
    assert!(Array::from_shape_strides_vec(2, [isize::MAX], huge).is_err());
    let mut most = Array::from_vec(vec![(); isize::MAX as usize]);
    assert!(most.append(Axis(0), [()]).is_err());
    assert_eq!(most.slice(s![..;-1]).len(), isize::MAX as usize);
}

/// Runs an operation that may refuse a dishonest caller with a panic.
fn attempt<R>(operation: impl FnOnce() -> R) -> Option<R> {
    catch_unwind(AssertUnwindSafe(operation)).ok()
}

fn sorted(values: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut values: Vec<u32> = values.collect();
    values.sort_unstable();
    values
}

#[test]
fn sort_by_a_dishonest_order_keeps_every_element() {
    for_seeds(60, |rng| {
        let lens = [rng.usize(1..4), rng.usize(..40)];
        let mut array = scrambled(rng, &lens, |rng| Tracked::new(rng.u32(..)));
        let mut inline = Array::from_shape_simple_fn(shape![9, 2], || Tracked::new(rng.u32(..)));
        let before = sorted(array.iter().chain(&inline).filter_map(Element::value));
        let mut lie = |_: &Tracked, _: &Tracked| rng.i8(-1..=1).cmp(&0);
        attempt(|| array.sort_axis_by(Axis(1), &mut lie));
        attempt(|| inline.sort_axis_by(Axis(0), &mut lie));
        attempt(|| array.sort_axis_by(Axis(1), |_, _| Ordering::Less));
        if let Some(order) = attempt(|| array.argsort_axis_by(Axis(1), &mut lie)) {
            assert!(order.iter().all(|&position| position < lens[1]));
        }
        assert_eq!(sorted(array.iter().chain(&inline).filter_map(Element::value)), before);
        drop((array, inline));
        assert_eq!(live(), 0);
    });
}

#[test]
fn selection_by_a_dishonest_order_stays_within_the_view() {
    use rankwise::stats::Interpolation::Lower;
    const OUTSIDE: u32 = u32::MAX;
    let mut answered = [false; 7];
    for_seeds(120, |rng| {
        fastrand::seed(rng.u64(..));
        let (len, step) = (rng.usize(1..300), [1, -1, 2, -3][rng.usize(..4)]);
        let mut whole = Array::from_elem((4, len + 2), Fickle(OUTSIDE));
        let mut part = whole.slice_mut(s![1..3, 1..-1;step]);
        part.map_inplace(|element| *element = Fickle(rng.u32(..1000)));
        let (count, columns) = (part.len(), part.ncols());
        let picked = [
            attempt(|| part.min().unwrap()),
            attempt(|| part.max_axis(Axis(1)).unwrap()[0]),
            attempt(|| part.quantile((0.3, Lower)).unwrap()),
            attempt(|| part.quantile_mut((0.5, Lower)).unwrap()),
            attempt(|| part.quantile_axis_mut(Axis(1), (0.9, Lower)).unwrap()[1]),
            attempt(|| part.quantiles_mut([0.1, 0.8], Lower).unwrap()[1]),
            attempt(|| part.partition(columns / 2, Axis(1))[[0, 0]]),
        ];
        answered.iter_mut().zip(picked).for_each(|(answered, element)| *answered |= element.is_some());
        assert!(picked.iter().flatten().all(|element| element.0 != OUTSIDE));
        assert!(attempt(|| part.argmax().unwrap()).is_none_or(|index| part.get(index).is_some()));
        attempt(|| part.sort_axis(Axis(1)));
        assert!(part.iter().all(|element| element.0 != OUTSIDE));
        assert_eq!(whole.iter().filter(|element| element.0 != OUTSIDE).count(), count);
    });
    assert_eq!(answered, [true; 7]);
}

#[test]
fn clone_that_drops_the_other_owner_leaves_a_shared_array_whole() {
    struct Saboteur(Tracked);
    thread_local!(static OTHER: RefCell<Option<ArcArray1<Saboteur>>> = const { RefCell::new(None) });
    impl Clone for Saboteur {
        fn clone(&self) -> Self {
            drop(OTHER.take());
            Self(self.0.clone())
        }
    }
    let mut shared = ArcArray1::from_shape_fn(4, |i| Saboteur(Tracked::new(i as u32)));
    OTHER.set(Some(shared.clone()));
    shared.invert_axis(Axis(0));
    shared.swap(0, 1);
    OTHER.set(Some(shared.clone()));
    assert!(shared.into_owned().iter().filter_map(|element| element.0.value()).eq([2, 3, 1, 0]));
    assert_eq!(live(), 0);
}

#[test]
fn clone_that_panics_halfway_through_a_push_leaves_the_rows_as_they_were() {
    /// It needs no drop, so it takes the quick way into the buffer.
    struct Odd(u32);
    impl Clone for Odd {
        fn clone(&self) -> Self {
            if self.0 == 0 { std::panic::resume_unwind(Box::new(())) } else { Self(self.0) }
        }
    }
    let mut rows = Array::from_elem((1, 2), Odd(1));
    rows.reserve_rows(4).unwrap();
    assert!(attempt(|| rows.push_row([Odd(2), Odd(0)])).is_none());
    rows.push_row([Odd(3), Odd(4)]).unwrap();
    assert!(rows.into_iter().map(|element| element.0).eq([1, 1, 3, 4]));
}

#[test]
fn strides_that_change_between_reads_are_the_ones_that_were_checked() {
    struct Shifty(Cell<bool>);
    impl AsRef<[isize]> for Shifty {
        fn as_ref(&self) -> &[isize] {
            if self.0.replace(true) { &[1 << 20] } else { &[2] }
        }
    }
    let (shifty, mut buffer) = (|| Shifty(Cell::new(false)), positions());
    assert_eq!(ArrayView::from_shape_strides(3, shifty(), &buffer).unwrap().strides(), [2]);
    assert_eq!(ArrayViewMut::from_shape_strides(3, shifty(), &mut buffer).unwrap().strides(), [2]);
    assert_eq!(Array::from_shape_strides_vec(3, shifty(), buffer.to_vec()).unwrap().strides(), [2]);
}
