//! Seeded sequences of operations on the library and on [`Naive`], compared after every step.
//!
//! `RANKWISE_MODEL_SEQUENCES` sets how many run for each of the four element types.

use crate::elements::{Aligned, Element, Empty, Tracked, live};
use crate::naive::Naive;
use crate::support::{for_seeds, random_lens, scrambled};
use fastrand::Rng;
use rankwise::compat::ShapeBuilder;
use rankwise::prelude::*;
use rankwise::{DynRank, Slice, SliceElem};

/// Growth and broadcasts stop here, to keep a sequence quick.
const MOST_ELEMENTS: usize = 120;

/// Depends on the order of its arguments.
fn mix(left: u32, right: u32) -> u32 {
    (left * 31 + right) % 9973
}

fn value(element: &impl Element) -> u32 {
    element.value().unwrap_or(0)
}

fn check<T: Element, S: Shape>(array: ArrayView<'_, T, S>, model: &Naive) {
    let agrees = |element: &T, expected: &u32| element.value().is_none_or(|value| value == *expected);
    assert_eq!((array.shape(), array.iter().len()), (&model.lens[..], model.values.len()));
    assert!(array.iter().zip(&model.values).all(|(element, expected)| agrees(element, expected)));
    assert!(model.indices().zip(&model.values).all(|(index, expected)| agrees(&array[&index[..]], expected)));

    // A quarter from the front, a quarter from the back, and then the middle in one fold.
    let (mut elements, mut values) = (array.iter(), model.values.iter());
    let quarter = model.values.len() / 4;
    for (element, expected) in
        [(elements.nth(quarter), values.nth(quarter)), (elements.nth_back(quarter), values.nth_back(quarter))]
    {
        assert!(element.zip(expected).map_or(element.is_none() && expected.is_none(), |(a, b)| agrees(a, b)));
    }
    elements.for_each(|element| assert!(agrees(element, values.next().unwrap())));
    assert_eq!(values.len(), 0);
}

fn random_array<T: Element>(rng: &mut Rng, lens: &[usize]) -> (ArrayD<T>, Naive) {
    let model =
        Naive { lens: lens.to_vec(), values: (0..lens.iter().product()).map(|_| rng.u32(..9973)).collect() };
    let mut array = scrambled(rng, lens, |_| T::new(0));
    model.indices().for_each(|index| array[&index[..]] = T::new(model.at(&index)));
    (array, model)
}

fn random_slice(rng: &mut Rng, len: usize) -> (Slice, Vec<usize>) {
    let (start, end) =
        if rng.u8(..8) == 0 { (rng.usize(..=len), rng.usize(..=len)) } else { (rng.usize(..=len / 3), len) };
    let step = [1, 1, -1, -1, 2, -2, 3_isize][rng.usize(..7)];
    let mut positions: Vec<usize> = (start..end).collect();
    if step < 0 {
        positions.reverse();
    }
    let signed_start = if start < len && rng.bool() { start as isize - len as isize } else { start as isize };
    (
        Slice::new(signed_start, Some(end as isize), step),
        positions.into_iter().step_by(step.unsigned_abs()).collect(),
    )
}

fn same_count(rng: &mut Rng, lens: &[usize]) -> Vec<usize> {
    let mut new = vec![1; rng.usize(1..5)];
    for &len in lens {
        let factor = (2..len).find(|factor| len % factor == 0).unwrap_or(1);
        for part in [factor, len / factor] {
            let axis = rng.usize(..new.len());
            new[axis] *= part;
        }
    }
    new
}

/// One operation along an axis. The shape type is generic, so this also runs on inline and mixed arrays.
fn step_along<T: Element, S: Shape>(
    rng: &mut Rng,
    mut array: Array<T, S>,
    model: &Naive,
) -> (ArrayD<T>, Naive) {
    let axis = rng.usize(..model.lens.len());
    let len = model.lens[axis];
    match rng.u8(..10) {
        0 => {
            let (slice, positions) = random_slice(rng, len);
            let model = model.take(axis, &positions);
            check(array.slice_axis(Axis(axis), slice).into_dyn(), &model);
            (array.slice_axis_move(Axis(axis), slice).into_dyn(), model)
        }
        1 if len > 0 => {
            let at = rng.usize(..len);
            let mut model = model.take(axis, &[at]);
            model.lens.remove(axis);
            check(array.axis_iter(Axis(axis)).nth(at).unwrap().into_dyn(), &model);
            (array.index_axis_move(Axis(axis), at).into_dyn(), model)
        }
        2 | 3 if model.values.len() < MOST_ELEMENTS => {
            let mut lens = model.lens.clone();
            lens[axis] = rng.usize(..3);
            let (part, part_model) = random_array::<T>(rng, &lens);
            let mut grown = array.slice_axis_move(Axis(axis), ..).into_dyn();
            let mut model = model.clone();
            if rng.bool() {
                // With room to spare, only the layout keeps a push from writing in place.
                grown.reserve(Axis(axis), 2).unwrap();
                let inverted = rng.usize(..=lens.len());
                if let Some(&len) = model.lens.get(inverted) {
                    grown.invert_axis(Axis(inverted));
                    model = model.take(inverted, &(0..len).rev().collect::<Vec<_>>());
                }
            }
            if lens[axis] == 1 && rng.bool() {
                grown.push(Axis(axis), part.index_axis(Axis(axis), 0).as_standard_layout()).unwrap();
            } else if lens[axis] == 1 {
                grown.push(Axis(axis), part.index_axis(Axis(axis), 0)).unwrap();
            } else {
                grown.append(Axis(axis), &part).unwrap();
            }
            (grown, model.append(axis, &part_model))
        }
        4 if model.lens.iter().map(|&len| len.max(1)).product::<usize>() < MOST_ELEMENTS => {
            let fold =
                |lane: ArrayView1<T>| T::new(lane.iter().fold(0, |acc, element| mix(acc, value(element))));
            (Zip::from(array.lanes(Axis(axis))).map_collect(fold).into_dyn(), model.fold_axis(axis, mix))
        }
        5 => {
            let start = rng.usize(..=len);
            let positions: Vec<usize> = (start..rng.usize(start..=len)).collect();
            let model = model.take(axis, &positions);
            check(array.block_axis_mut(Axis(axis), start, positions.len()).into_view().into_dyn(), &model);
            (array.block_axis(Axis(axis), start, positions.len()).to_owned().into_dyn(), model)
        }
        6 if len > 0 && model.lens.len() < 5 && model.values.len() < MOST_ELEMENTS / 2 => {
            let window = rng.usize(1..=len);
            let (windows, model) =
                (array.sliding_window_view(window, Axis(axis)), model.windows(axis, window));
            check(windows.into_dyn(), &model);
            (windows.to_owned().into_dyn(), model)
        }
        7 => {
            let positions: Vec<usize> = (0..rng.usize(..=len)).map(|_| rng.usize(..len)).collect();
            (array.select(Axis(axis), &positions).into_dyn(), model.take(axis, &positions))
        }
        8 if model.lens[0] > 0 => {
            let rows = ArrayD::from_rows(array.view().into_dyn().into_outer_iter().rev()).unwrap();
            (rows, model.take(0, &(0..model.lens[0]).rev().collect::<Vec<_>>()))
        }
        _ => {
            array.invert_axis(Axis(axis));
            (array.into_dyn(), model.take(axis, &(0..len).rev().collect::<Vec<_>>()))
        }
    }
}

fn step<T: Element, S: Shape>(rng: &mut Rng, mut array: Array<T, S>, model: &Naive) -> (ArrayD<T>, Naive) {
    check(array.view().into_dyn(), model);
    let (rank, order) = (model.lens.len(), if rng.bool() { Order::RowMajor } else { Order::ColumnMajor });
    let roomy = rank < 5 && model.lens.iter().map(|&len| len.max(1)).product::<usize>() < MOST_ELEMENTS / 3;
    match rng.u8(..22) {
        0 => (array.reversed_axes().into_dyn(), model.transpose()),
        1 => {
            let mut axes: Vec<usize> = (0..rank).collect();
            rng.shuffle(&mut axes);
            (array.permuted_axes(&axes[..]).into_dyn(), model.permute(&axes))
        }
        2 if rank < 5 => {
            let (position, mut model) = (rng.usize(..=rank), model.clone());
            model.lens.insert(position, 1);
            (array.insert_axis(Axis(position)).into_dyn(), model)
        }
        3 if roomy => {
            let mut lens = model.lens.clone();
            if let Some(unit) = lens.iter_mut().find(|len| **len == 1) {
                *unit = rng.usize(..3);
            }
            lens.insert(0, rng.usize(1..3));
            (array.broadcast(&lens).unwrap().to_owned(), model.broadcast(&lens))
        }
        4 | 5 => {
            let lens = same_count(rng, &model.lens);
            let model = model.reshape(&lens, order);
            check(array.to_shape((&lens, order)).unwrap().view(), &model);
            (array.into_shape((&lens, order)).unwrap(), model)
        }
        6 => {
            let (other, other_model) = random_array::<T>(rng, &model.lens);
            let other = other.view().into_shape(array.raw_dim()).unwrap();
            let expected =
                Naive::from_fn(model.lens.clone(), |index| mix(model.at(&index), other_model.at(&index)));
            check(
                Zip::from(&array)
                    .and(other)
                    .map_collect(|a, b| T::new(mix(value(a), value(b))))
                    .view()
                    .into_dyn(),
                &expected,
            );
            Zip::from(&mut array).and(other).for_each(|a, b| *a = T::new(mix(value(a), value(b))));
            (array.into_dyn(), expected)
        }
        7 if roomy => (unpacked(rng, array.into_dyn()), unpacked_model(model)),
        8 => {
            let (mut destination, _) = random_array::<T>(rng, &model.lens);
            let shape = array.raw_dim();
            array.move_into(destination.view_mut().into_shape(shape).unwrap());
            (destination, model.clone())
        }
        9 => {
            let elements = if rng.bool() { array.into_vec() } else { array.clone().into_iter().collect() };
            (Array::from_shape_vec(&model.lens, elements).unwrap(), model.clone())
        }
        10 => {
            let (lens, shared) = (same_count(rng, &model.lens), array.into_dyn().into_shared());
            let other = rng.bool().then(|| shared.clone());
            let reshaped = shared.into_shape_clone((&lens, order)).unwrap().into_owned();
            other.inspect(|other| check(other.view(), model));
            (reshaped, model.reshape(&lens, order))
        }
        11 => {
            // The buffer is row-major, so these strides lead to the transpose.
            let (elements, model) = (array.into_vec(), model.transpose());
            let strides: Vec<usize> = (0..rank).map(|axis| model.lens[..axis].iter().product()).collect();
            (Array::from_shape_vec(model.lens.clone().strides(strides), elements).unwrap(), model)
        }
        12 => {
            check(array.boxed().into_dyn(), model);
            (array.into_boxed().reversed_axes().into_dyn(), model.transpose())
        }
        _ if rank > 0 => step_along(rng, array, model),
        _ => (array.insert_axis(Axis(0)).into_dyn(), model.reshape(&[1], order)),
    }
}

/// Each element beside a derived one, laid out in some way of its own, and then unpacked.
fn unpacked<T: Element>(rng: &mut Rng, array: ArrayD<T>) -> ArrayD<T> {
    let mut pairs = scrambled(rng, array.shape(), |_| [T::new(0), T::new(0)]);
    azip!((pair in &mut pairs, element in &array) *pair = [element.clone(), T::new(mix(value(element), 1))]);
    pairs.unpack()
}

fn unpacked_model(model: &Naive) -> Naive {
    Naive {
        lens: [&model.lens[..], &[2]].concat(),
        values: model.values.iter().flat_map(|&value| [value, mix(value, 1)]).collect(),
    }
}

/// The same two columns in rows of four, where they may straddle the pairs of the buffer.
fn in_wider_rows<T: Element>(rng: &mut Rng, array: ArrayD<T>, rows: usize) -> ArrayD<T> {
    let (mut wide, start) = (ArrayD::from_elem(vec![rows, 4], T::new(0)), rng.isize(0..3));
    wide.slice_axis_inplace(Axis(1), start..start + 2);
    array.move_into(&mut wide);
    wide
}

/// An operation that needs the lengths, or at least the rank, in the type.
fn step_on_matrix<T: Element>(rng: &mut Rng, array: Array2<T>, model: &Naive) -> (ArrayD<T>, Naive) {
    axis_names! { Row, Column }
    let [rows, columns] = [model.lens[0], model.lens[1]];
    match (rng.u8(..6), rows, columns) {
        (0 | 1, 2, 3) => {
            let inline: Array<T, Shape![2, 3]> = array.into_dimensionality().unwrap();
            let part = model.take(1, &[2, 1]);
            check(inline.slice(s![.., const 1..;-1]).into_dyn(), &part);
            let joined = from_blocks![[inline, inline.clone().slice_move(s![.., const 1..;-1])]];
            let model = model.append(1, &part).reshape(&[5, 2], Order::RowMajor);
            (joined.into_reshaped_const::<Shape![box 5, 2]>().into_dyn(), model)
        }
        (2, ..) if model.values.len() < MOST_ELEMENTS / 4 => {
            let (other, other_model) = random_array::<T>(rng, &model.lens);
            let other: Array2<T> = other.into_dimensionality().unwrap();
            let expected = model.append(1, &other_model).append(0, &other_model.append(1, model));
            (from_blocks![[array, other], [other, array]].into_dyn(), expected)
        }
        (3, _, 2 | 4 | 6) => {
            let split = model.reshape(&[rows, columns / 2, 2], Order::RowMajor).permute(&[2, 0, 1]);
            let result = rearrange!(array[i, (j, k)] => [(k, i), j], k = 2).into_owned();
            (result.into_dyn(), split.reshape(&[2 * rows, columns / 2], Order::RowMajor))
        }
        (4, _, 1..) => {
            let (at, named) = (rng.usize(..columns), array.named::<Shape![dyn Row, dyn Column]>());
            let model = model.take(1, &[at]).reshape(&[rows], Order::RowMajor);
            check(named.index_axis(Axis::LAST, at).into_dyn(), &model);
            (named.index_axis_move(Column::axis(), at).into_dyn(), model)
        }
        _ => {
            let model = model.transpose().reshape(&[rows * columns], Order::RowMajor);
            (rearrange!(array[i, j] => [(j, i)]).into_owned().into_dyn(), model)
        }
    }
}

/// Runs the step with the most precise shape type that fits, or now and then with none.
fn typed_step<T: Element>(rng: &mut Rng, array: ArrayD<T>, model: &Naive) -> (ArrayD<T>, Naive) {
    match model.lens[..] {
        _ if rng.u8(..4) == 0 => step::<T, DynRank>(rng, array, model),
        [_, _] if rng.u8(..4) == 0 => step_on_matrix(rng, array.into_dimensionality().unwrap(), model),
        [2, 3] => step::<T, Shape![2, 3]>(rng, array.into_dimensionality().unwrap(), model),
        [rows, 2] if rng.u8(..4) == 0 => {
            let array = if rng.bool() { array } else { in_wider_rows(rng, array, rows) };
            let packed = array.into_dimensionality::<Shape![_, 2]>().unwrap().pack();
            (packed.unpack().into_dyn(), model.clone())
        }
        [_, 2] => step::<T, Shape![_, 2]>(rng, array.into_dimensionality().unwrap(), model),
        _ => step::<T, DynRank>(rng, array, model),
    }
}

fn run_sequences<T: Element>() {
    let count = std::env::var("RANKWISE_MODEL_SEQUENCES").map_or(900, |count| count.parse().unwrap());
    for_seeds(count, |rng| {
        let rank = rng.usize(..5);
        let lens = match rng.u8(..4) {
            0 => vec![2, 3],
            1 => vec![rng.usize(..5), 2],
            _ => random_lens(rng, rank.min(3)),
        };
        let (mut array, mut model) = random_array::<T>(rng, &lens);
        for _ in 0..8 {
            (array, model) = typed_step(rng, array, &model);
        }
        check(array.view(), &model);
        drop(array);
        assert_eq!(live(), 0);
    });
}

#[test]
fn floats_follow_the_model() {
    run_sequences::<f64>();
}

#[test]
fn heap_owning_elements_follow_the_model() {
    run_sequences::<Tracked>();
}

#[test]
fn zero_sized_elements_follow_the_model() {
    run_sequences::<Empty>();
}

#[test]
fn over_aligned_elements_follow_the_model() {
    run_sequences::<Aligned>();
}

/// `copy_within` takes only `Copy` elements, so it is not one of the steps.
#[test]
fn copies_within_an_array_follow_the_model() {
    for_seeds(600, |rng| {
        let rank = rng.usize(1..4);
        let lens = random_lens(rng, rank);
        let (mut array, model) = random_array::<f64>(rng, &lens);
        let (mut entries, mut positions) = ([vec![], vec![]], [vec![], vec![]]);
        for &len in &lens {
            let count = rng.usize(len.min(1)..=len);
            for side in 0..2 {
                let step = if count > 0 && 2 * count <= len + 1 && rng.bool() { 2 } else { 1 };
                let span = (count * step).saturating_sub(step - 1);
                let (start, backwards) = (rng.usize(..=len - span), rng.u8(..4) == 0);
                let slice =
                    Slice::from(start..start + span).step_by(step as isize * if backwards { -1 } else { 1 });
                entries[side].push(SliceElem::Slice(slice));
                let nth = |k| start + step * if backwards { count - 1 - k } else { k };
                positions[side].push((0..count).map(nth).collect::<Vec<_>>());
            }
        }
        array.copy_within(&entries[0], &entries[1]);
        let expected = Naive::from_fn(lens, |index| {
            let source = |axis: usize| {
                positions[1][axis].iter().position(|&at| at == index[axis]).map(|k| positions[0][axis][k])
            };
            model.at(&(0..rank).map(source).collect::<Option<Vec<_>>>().unwrap_or(index.clone()))
        });
        check(array.view(), &expected);
    });
}

/// The sequences stay below the sizes at which a traversal is cut into tiles or strips.
#[test]
fn large_transposes_follow_the_model() {
    for lens in [vec![1100, 5], vec![43, 384], vec![35, 2, 128]] {
        let model = Naive { values: (0..lens.iter().product::<usize>() as u32).collect(), lens };
        let values = model.values.iter().map(|&value| f64::new(value)).collect();
        let (array, expected) = (ArrayD::from_shape_vec(&model.lens, values).unwrap(), model.transpose());
        check(array.t().as_standard_layout().view(), &expected);

        // Adding shows an index that is visited twice, as well as one that is missed.
        let (mut totals, mut visits) = (ArrayD::zeros(&expected.lens), ArrayD::zeros(&expected.lens));
        azip!((total in &mut totals, count in &mut visits, &element in array.t()) {
            *total += element;
            *count += 1;
        });
        check::<f64, _>(totals.view(), &expected);
        assert!(visits.iter().all(|&count: &u32| count == 1));
    }
}
