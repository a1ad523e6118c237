use crate::support::*;
use rankwise::prelude::*;
use rankwise::{FoldWhile, indices};

#[test]
fn zip_pairs_equal_indices_on_any_layouts() {
    for_seeds(1000, |rng| {
        let rank = rng.usize(..5);
        let mut lens = random_lens(rng, rank);
        if rank == 2 && rng.bool() {
            // Long enough for tiles and for the vector loop.
            lens = vec![rng.usize(60..150), rng.usize(60..150)];
        }
        let ((a, their_a), (b, their_b)) = (random_pair(rng, &lens), random_pair(rng, &lens));
        let (mut sum, their_sum) = random_pair(rng, &lens);
        Zip::from(&mut sum).and(&a).and(&b).for_each(|sum, a, b| *sum += a * 1000 + b);
        assert_same(&sum, &(their_sum + &their_a * 1000 + &their_b));
        assert_same(&Zip::from(&a).and(&b).map_collect(|a, b| a - b), &(&their_a - &their_b));
        assert_same(&a.map(|a| a.to_string()), &their_a.map(|a| a.to_string()));
        assert_same(&a.to_owned(), &their_a);
        assert!(Zip::indexed(&a).all(|index, a| their_a[&index[..]] == *a));
    });
}

#[test]
fn tiles_cover_every_index_once() {
    for (rows, columns) in [(128, 259), (259, 128), (256, 384), (9, 2100), (2100, 9)] {
        let source = Array::from_shape_fn((columns, rows), |(j, i)| i * columns + j);
        let expected = Array::from_shape_fn((rows, columns), |(i, j)| i * columns + j);
        assert!(source.t().as_standard_layout().iter().eq(&expected));
        let mut twice = Array2::<usize>::zeros((rows, columns));
        Zip::from(&mut twice).and(&expected).and(source.t()).for_each(|twice, a, b| *twice += a + b);
        assert!(twice.iter().eq(&(expected * 2)));
    }
}

#[test]
fn row_major_producers_are_visited_in_row_major_order() {
    let a = Array::from_shape_fn((3, 4, 2), |(i, j, k)| 8 * i + 2 * j + k);
    let (row, mut seen) = (array![[0], [0], [0]].insert_axis(Ax::<2>), Vec::new());
    Zip::from(a.slice(s![.., ..3, ..])).and_broadcast(&row).for_each(|&a, _| seen.push(a));
    assert!(seen.is_sorted() && seen.len() == 18);
}

#[test]
fn six_kinds_of_producer_zip_with_indices() {
    let matrix = array![[1, 2], [3, 4]];
    let mut out = vec![0; 2];
    azip!((index i, out in &mut out, row in matrix.rows(), column in matrix.columns(), &x in &[10, 20],
        part in matrix.axis_iter(Ax::<0>), &y in matrix.column(1)) *out = i + row[1] + column[1] + x + part[0] + y);
    assert_eq!(out, [2 + 3 + 10 + 1 + 2, 1 + 4 + 4 + 20 + 3 + 4]);
}

#[test]
fn known_length_wins_over_a_run_time_one() {
    let both: Array<i32, Shape![2]> = Zip::from(&vec![1, 2]).and(&array![3, 4]).map_collect(|a, b| a * b);
    assert_eq!(both, array![3, 8]);
}

#[test]
fn run_time_mismatch_names_both_shapes() {
    let (a, b) = (Array2::<u8>::zeros((2, 3)), Array2::<u8>::zeros((3, 2)));
    assert_eq!(panic_message(|| Zip::from(&a).and(&b)), "zip: cannot zip shape [2, 3] with [3, 2]");
    assert!(Zip::from(&a).try_and(b.view().into_dyn()).is_err());
    assert!(Zip::from(&a).try_and_broadcast(b.row(0)).is_err());
}

#[test]
fn folds_stop_early() {
    let a = Array::from_iter(1..=100);
    let total = Zip::from(&a)
        .fold_while(0, |sum, &x| if x > 4 { FoldWhile::Done(sum) } else { FoldWhile::Continue(sum + x) });
    assert_eq!(total, FoldWhile::Done(10));
    assert!(Zip::from(&a).any(|&x| x == 100) && !Zip::from(&a).all(|&x| x < 100));
}

#[test]
fn halves_of_a_split_cover_each_index_once() {
    let mut a = Array2::<usize>::zeros((3, 5));
    let (head, tail) = Zip::from(indices((3, 5))).and(&mut a).split();
    let (middle, tail) = tail.split();
    [head, middle, tail].into_iter().for_each(|part| part.for_each(|(i, j), a| *a += 10 * i + j + 1));
    assert_eq!(a, Array::from_shape_fn((3, 5), |(i, j)| 10 * i + j + 1));
}

#[test]
fn partly_used_iterator_zips_only_if_its_length_is_dynamic() {
    let a = array![[1, 2], [3, 4], [5, 6]];
    let (mut dynamic, mut fixed) = (a.axis_iter(Axis(0)), a.outer_iter());
    assert_eq!(dynamic.next().unwrap(), fixed.next().unwrap());
    assert_eq!(Zip::from(dynamic).map_collect(|row| row[0]), array![3, 5]);
    assert!(panic_message(|| Zip::from(fixed)).contains("items were taken"));
}
