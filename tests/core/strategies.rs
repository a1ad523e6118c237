//! Operands that are large enough for each strategy of the traversal and each sweep of a reduction, against
//! plain indexing.

use rankwise::prelude::*;
use std::cell::Cell;

/// Around the limits of repeated rows, of the transposing kernel and of its tiles.
const SIZES: [(usize, usize); 9] =
    [(700, 3), (41, 32), (40, 33), (3, 500), (37, 41), (64, 65), (130, 70), (9, 1030), (20, 7)];

/// Arrays that broadcast to `rows` × `columns`: plain, transposed, a row, a strided row, a column and one value.
fn operands<T: Clone>(rows: usize, columns: usize, value: impl Fn(u8) -> T) -> [Array2<T>; 6] {
    let mut rng = fastrand::Rng::with_seed((rows * columns) as u64);
    let mut random = |lens: (usize, usize)| Array::from_shape_simple_fn(lens, || value(rng.u8(..100)));
    let strided = random((1, 2 * columns)).slice_move(s![.., ..;-2]);
    let transposed = random((columns + 1, rows + 3)).slice_move(s![1.., 3..]).reversed_axes();
    [random((rows, columns)), transposed, random((1, columns)), strided, random((rows, 1)), random((1, 1))]
}

fn at<T: Clone>(a: &Array2<T>, (row, column): (usize, usize)) -> T {
    a[[row % a.nrows(), column % a.ncols()]].clone()
}

fn assert_each<T: PartialEq + std::fmt::Debug>(found: &Array2<T>, expected: impl Fn((usize, usize)) -> T) {
    for (index, element) in found.indexed_iter() {
        assert_eq!(*element, expected(index), "at {index:?} of {:?}", found.shape());
    }
}

fn assert_all_pairs<T: Copy + PartialOrd + std::fmt::Debug + num_traits::NumAssign>(value: fn(u8) -> T) {
    for (rows, columns) in SIZES {
        let (lefts, rights) =
            (operands(rows, columns, |x| value(x + 100)), operands(rows, columns, |x| value(99 - x)));
        for (whole, other) in
            lefts[..2].iter().flat_map(|whole| rights.iter().map(move |other| (whole, other)))
        {
            let difference = |index| at(whole, index) - at(other, index);
            assert_each(&(whole - other), difference);
            assert_each(&other.less(whole.clone() - value(100)), |index| {
                at(other, index) < at(whole, index) - value(100)
            });
            let mut changed = whole.clone();
            changed -= other;
            assert_each(&changed, difference);
            changed.assign(other);
            assert_each(&changed, |index| at(other, index));
            Zip::from(&mut changed).and_broadcast(other).and(whole).for_each(|out, &b, &a| *out = a - b);
            assert_each(&changed, difference);
        }
        assert_each(&(&lefts[4] - &rights[2]), |index| at(&lefts[4], index) - at(&rights[2], index));
    }
}

#[test]
fn every_pair_of_layouts_matches_indexing() {
    assert_all_pairs::<u8>(|x| x);
    assert_all_pairs::<f64>(f64::from);
}

#[test]
fn several_inputs_of_different_sizes_are_staged_together() {
    for (rows, columns) in SIZES {
        let (values, masks) = (operands(rows, columns, f32::from), operands(rows, columns, |x| x < 50));
        for (own, mask, other) in [(0, 1, 1), (1, 0, 5), (2, 0, 3), (0, 2, 5), (1, 1, 0)] {
            let (own, mask, other) = (&values[own], &masks[mask], &values[other].mapv(|x| -x));
            let chosen = |index| at(if at(mask, index) { own } else { other }, index);
            assert_each(&own.where_(mask, other).unwrap(), chosen);
        }
    }
}

#[test]
fn a_large_transposed_operand_is_staged_beside_a_new_array() {
    let [plain, transposed, ..] = operands(70, 2100, f64::from);
    assert_each(&(&plain - &transposed), |index| plain[index] - transposed[index]);
}

#[test]
fn a_closure_that_could_tell_never_sees_a_copy() {
    let (mut table, counters) = (Array2::<u32>::zeros((700, 3)), Array::from_elem(3, Cell::new(0)));
    table.zip_mut_with(&counters, |element, counter| *element = counter.replace(counter.get() + 1));
    assert_eq!(counters.map(Cell::get).to_vec(), [700; 3]);

    let row = arr1(&[1, 2, 3]);
    let elements = row.as_slice().unwrap().as_ptr_range();
    table.zip_mut_with(&row, |_, element| assert!(elements.contains(&std::ptr::from_ref(element))));
    assert!(
        Zip::from(&table)
            .and_broadcast(&row)
            .all(|_, element| elements.contains(&std::ptr::from_ref(element)))
    );
}

#[test]
fn folds_along_an_axis_match_those_of_each_lane() {
    let whole = Array::from_shape_fn((5, 9, 140), |(i, j, k)| ((i * 7 + j * j + k * k * 3) % 5) as i64 - 2);
    let views = [whole.view(), whole.slice(s![.., ..;-1, ..;2]), whole.view().permuted_axes([2, 0, 1])];
    for (a, axis) in views.into_iter().flat_map(|a| (0..3).map(move |axis| (a, Axis(axis)))) {
        let first_greatest =
            |lane: ArrayView1<i64>| lane.iter().position(|x| lane.iter().all(|y| x >= y)).unwrap();
        assert_eq!(a.argmax_axis(axis).unwrap(), a.map_axis(axis, first_greatest));
        assert_eq!(a.min_axis(axis).unwrap(), a.map_axis(axis, |lane| *lane.iter().min().unwrap()));
        assert_eq!(a.sum_axis(axis), a.map_axis(axis, |lane| lane.iter().sum::<i64>()));
        assert_eq!(a.all_axis(axis), a.map_axis(axis, |lane| lane.iter().all(|&x| x != 0)));
        assert_eq!(
            a.count_nonzero_axis(axis),
            a.map_axis(axis, |lane| lane.iter().filter(|&&x| x != 0).count())
        );
        let signs = a.mapv(|x| if x < 0 { -1 } else { 1 });
        assert_eq!(signs.product_axis(axis), signs.map_axis(axis, |lane| lane.iter().product::<i32>()));
    }
}
