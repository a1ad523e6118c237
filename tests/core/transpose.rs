//! Copies between layouts that cross, at sizes that reach the transposing kernel.

use crate::support::for_seeds;
use fastrand::Rng;
use rankwise::prelude::*;
use std::fmt::Debug;

/// The lengths of a table, which are often whole cache lines or little more than one.
fn table_lens(rng: &mut Rng) -> (usize, usize) {
    let mut len = || [rng.usize(33..140), rng.usize(7..20), rng.usize(64..70), 64, 128][rng.usize(..5)];
    (len(), len())
}

/// Assigns a transposed part of one table to a part of another, either of which may be upside down.
fn assert_assigns<T: Copy + PartialEq + Debug>(rng: &mut Rng, element: fn(u64) -> T) {
    let (height, width) = table_lens(rng);
    let [top, left, skipped] = [(); 3].map(|()| rng.usize(..2) * rng.usize(..9));
    let [down, across] = [(); 2].map(|()| if rng.u8(..4) == 0 { -1 } else { 1 });
    let source = Array::from_shape_simple_fn((width, height + skipped), || element(rng.u64(..)));
    let source = source.slice(s![..;across, skipped..]).reversed_axes();
    let before = Array::from_shape_simple_fn((top + height + 1, left + width), || element(rng.u64(..)));

    let (mut found, mut expected) = (before.clone(), before);
    let part = s![top..top + height;down, left..];
    found.slice_mut(part).assign(source);
    let (copy, mut place) = (source.as_standard_layout(), expected.slice_mut(part));
    for row in 0..height {
        for column in 0..width {
            place[[row, column]] = source[[row, column]];
            assert_eq!(copy[[row, column]], source[[row, column]]);
        }
    }
    assert!(found.as_slice() == expected.as_slice());
}

#[test]
fn transposed_part_is_assigned_and_nothing_around_it() {
    for_seeds(12, |rng| {
        assert_assigns(rng, |bits| bits as u8);
        assert_assigns(rng, |bits| bits as i16);
        assert_assigns(rng, |bits| bits as f32);
        assert_assigns(rng, |bits| bits);
    });
}

#[test]
fn copy_too_large_for_the_cache_is_transposed() {
    let copy = Array::from_shape_fn((264, 512), |(row, column)| (row * 512 + column) as u64);
    let copy = copy.t().as_standard_layout().into_owned();
    let expected = (0..512).flat_map(|column| (0..264).map(move |row| row * 512 + column));
    assert!(copy.as_slice().unwrap().iter().copied().eq(expected));
}

#[test]
fn every_order_of_three_axes_is_copied() {
    let cube = Array::from_shape_fn((9, 10, 17), |(i, j, k)| (i * 10_000 + j * 100 + k) as u64);
    for axes in [[0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let permuted = cube.view().permuted_axes(axes);
        assert!(permuted.as_standard_layout().as_slice().unwrap().iter().eq(permuted.iter()), "{axes:?}");
    }
}

#[test]
fn transposed_operand_keeps_its_side_of_the_operator() {
    for_seeds(4, |rng| {
        let (height, width) = table_lens(rng);
        let a = Array::from_shape_simple_fn((height, width), || rng.i64(-999..999));
        let b = Array::from_shape_simple_fn((width, height), || rng.i64(-999..999));
        let difference = Array::from_shape_fn((height, width), |(i, j)| a[[i, j]] - b[[j, i]]);
        assert!(&a - b.t() == difference);
        assert!(b.t() - &a == -difference);
    });
}

#[test]
fn transposed_operand_is_combined_band_by_band() {
    let a = Array::from_shape_fn((523, 301), |(i, j)| (i * j) as i64);
    let b = Array::from_shape_fn((301, 523), |(j, i)| (i * 1000 + j) as i64);
    let expected = Array::from_shape_fn((523, 301), |(i, j)| (i * j) as i64 - (i * 1000 + j) as i64);
    assert!(&a - b.t() == expected);
    let fixed = b.into_dimensionality::<Shape![_, 523]>().unwrap();
    assert!(&a - fixed.t() == expected);
}

#[test]
fn transposed_parts_are_concatenated() {
    let a = Array::from_shape_fn((41, 37), |(i, j)| (i * 100 + j) as f64);
    let b = -&a;
    let element = |i: usize, j: usize| if i < 37 && j < 41 { a[[j, i]] } else { b[[j % 41, i % 37]] };
    let (tall, wide) = (concatenate(Axis(0), [a.t(), b.t()]), concatenate(Axis(1), [a.t(), b.t()]));
    assert!(tall.unwrap() == Array::from_shape_fn((74, 41), |(i, j)| element(i, j)));
    assert!(wide.unwrap() == Array::from_shape_fn((37, 82), |(i, j)| element(i, j)));
}

#[test]
fn columns_are_joined_side_by_side() {
    for (count, len) in (1..=5).flat_map(|count| [0, 1, 7, 100].map(|len| (count, len))) {
        let expected = Array::from_shape_fn((len, count), |(row, column)| (row * 10 + column) as f32);
        let columns: Vec<_> = (0..count).map(|column| expected.column(column).to_owned()).collect();
        assert!(stack(Axis(1), &columns).unwrap() == expected);

        let mut parts: Vec<_> = columns.iter().map(|column| column.view().insert_axis(Axis(1))).collect();
        parts.insert(1, expected.slice(s![.., ..0]));
        assert!(concatenate(Axis(1), &parts).unwrap() == expected);
        parts[0] = expected.slice(s![.., ..1]);
        assert!(concatenate(Axis(1), &parts).unwrap() == expected);
    }
}
