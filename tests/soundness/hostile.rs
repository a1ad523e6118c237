//! Extreme numbers and dishonest callers. `RANKWISE_FUZZ_SECONDS` makes the fuzz tests run that long.

use crate::elements::{Element, Empty, Tracked, live};
use fastrand::Rng;
use rankwise::prelude::*;
use rankwise::{Slice, SliceElem};
use std::collections::HashSet;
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
fn forgotten_iterators_only_leak() {
    let make = || Array::from_shape_fn((3, 2), |(i, j)| Tracked::new((2 * i + j) as u32));
    let mut array = make();
    std::mem::forget(array.iter_mut());
    std::mem::forget(array.rows_mut());
    std::mem::forget(Zip::from(&mut array));
    assert_eq!(array, make());
    drop(array);
    let mut moved = Array::from_elem(shape![3], Empty::new(0)).into_iter();
    moved.next();
    std::mem::forget(moved);
    assert_eq!(live(), 2);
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
