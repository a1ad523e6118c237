use super::axis::reduce_panel;
use crate::dispatch::for_each_isa;
use crate::kernels::moments::central::{Powers, WeightedSquares, moments};
use crate::kernels::moments::columns::column_moments;
use crate::kernels::moments::logarithm::{geometric_mean, ln};
use crate::kernels::order::extrema::{Extreme, MAX, MIN};
use crate::kernels::order::select::{select, select_within};
use crate::kernels::strided::{Line, Panel, Places};
use crate::kernels::sum::float::float_quotient;
use crate::kernels::sum::lines::defined_sums;
use crate::kernels::sum::terms::{Frame, PlainValues, Terms};
use crate::kernels::sum::total::Sum;
use crate::shape::{Order, Rank, Shape};
use crate::storage::{Strided, View};
use core::cell::{Cell, RefCell};
use core::cmp::Ordering;
use std::vec;
use std::vec::Vec;

fn noise(len: usize) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(len as u64);
    (0..len).map(|_| (rng.f64() - 0.3) * 10_f64.powi(rng.i32(-3..4))).collect()
}

fn with_table(values: &[f64], width: usize, axis: usize, test: impl FnMut(Panel<'_, f64>, Places)) {
    let shape = Rank::<2>::from_raw([values.len() / width, width]);
    Strided::of(&View::over("test", values, shape, Order::RowMajor).unwrap()).for_each_panel(axis, test);
}

fn assert_scalar_bits<const I: usize, const K: usize>(line: Line<'_, f64, I>, terms: impl Terms<f64, I, K>) {
    let frame = Frame::at(0.37);
    let scalar = defined_sums(line, terms, frame);
    for_each_isa(|isa| assert_eq!(line.sums(terms, frame), scalar, "{isa:?}, {} values", line.len()));
}

#[test]
fn vector_sums_have_the_bits_of_the_scalar_definition() {
    for len in (0..100).chain([255, 256, 511, 512, 513, 1000, 2052, 2085, 5003]) {
        let (values, weights) = (noise(len), noise(len + 1));
        let line = Line::new(&values);
        (0..9).for_each(|misalignment| assert_scalar_bits(line.skip(misalignment), PlainValues));
        assert_scalar_bits(line, Powers::<4>);
        assert_scalar_bits(line.step_by(2), Powers::<4>);
        assert_scalar_bits(line.zip(Line::new(&weights)), WeightedSquares);
    }
}

#[test]
fn columns_summed_together_have_the_bits_of_columns_summed_alone() {
    let narrow = (1..=17).flat_map(|width| [(300, width), (70, width)]);
    for (rows, width) in narrow.chain([(3, 600), (40, 31), (37, 256), (19, 260), (33, 530)]) {
        let mut values = noise(rows * width);
        values.iter_mut().step_by(width).for_each(|value| *value = 1e9 + 0.1);
        let weights: Vec<f64> = (0..rows.max(width)).map(|row| 0.7_f64.powi(row as i32)).collect();
        for axis in 0..2 {
            for_each_isa(|_| {
                with_table(&values, width, axis, |panel, places| {
                    let mut sums = vec![0.0; panel.width()];
                    reduce_panel(Sum, panel, places, &mut sums);
                    let mut seen = 0;
                    column_moments(panel, Powers::<4>, |column, found| {
                        let lane = panel.column(column).into();
                        assert_eq!(sums[column], float_quotient(lane, 1.0));
                        assert_eq!(found.central_sums(), moments(lane, Powers::<4>).central_sums());
                        seen += 1;
                    });
                    let weighted = panel.paired::<2>(Line::new(&weights));
                    column_moments(weighted, WeightedSquares, |column, found| {
                        assert_eq!(
                            found.squares(),
                            moments(weighted.column(column).into(), WeightedSquares).squares()
                        );
                        seen += 1;
                    });
                    assert_eq!(seen, 2 * panel.width());
                });
            });
        }
    }
}

#[test]
fn extrema_are_found_at_every_place_on_every_instruction_set() {
    for_each_isa(|_| {
        for (len, place) in
            [(64, 0), (64, 63), (100, 99), (2049, 2048), (2049, 2030), (5000, 2048), (5000, 77)]
        {
            let mut values = noise(len);
            (values[place], values[len - 1]) = (1e9, 1e9);
            assert_eq!(MAX.locate(Line::new(&values)), Some((place, &1e9)));
            assert_eq!(MAX.of_all(Line::new(&values).into()), Some(1e9));
            values[place] = f64::NAN;
            assert_eq!(MIN.locate(Line::new(&values)).unwrap().0, place);
            let least = values.iter().copied().reduce(f64::min);
            assert_eq!(Extreme::<false, true>.of_all(Line::new(&values).into()), least);
        }
    });
}

#[test]
fn extreme_near_either_end_is_found_at_every_alignment() {
    let mut values = noise(140);
    for (start, place) in (0..8).flat_map(|start| (start..140).map(move |place| (start, place))) {
        let before = core::mem::replace(&mut values[place], -1e9);
        let line = Line::new(&values[start..]);
        for_each_isa(|_| assert_eq!(MIN.locate(line), Some((place - start, &-1e9))));
        values[place] = before;
    }
}

#[test]
fn geometric_mean_is_the_same_on_every_instruction_set() {
    let values: Vec<f64> = noise(9001).into_iter().map(f64::abs).collect();
    let expected = (values.iter().map(|value| value.ln()).sum::<f64>() / 9001.0).exp();
    let mut found = Vec::new();
    for_each_isa(|_| found.push(geometric_mean(Line::new(&values).into())));
    assert!(found.iter().all(|&mean| mean == found[0] && (mean / expected - 1.0).abs() < 1e-13));
}

#[test]
fn logarithm_is_within_two_ulp_of_the_standard_library() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        for value in [
            f64::from_bits(rng.u64(1..f64::INFINITY.to_bits())),
            rng.f64() * 3.0,
            f64::from_bits(rng.u64(1..99)),
        ] {
            assert!(ln(value).to_bits().abs_diff(value.ln().to_bits()) <= 2, "{value}");
        }
        for value in [f32::from_bits(rng.u32(1..f32::INFINITY.to_bits())), rng.f32() * 3.0] {
            assert!(ln(value).to_bits().abs_diff(value.ln().to_bits()) <= 2, "{value}");
        }
    }
    assert_eq!([0.0, 1.0, f64::INFINITY].map(ln), [f64::NEG_INFINITY, 0.0, f64::INFINITY]);
    assert!(ln(-1.0_f64).is_nan() && ln(f64::NAN).is_nan());
}

#[test]
fn selection_splits_at_the_rank_with_either_kind_of_pivot() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..400 {
        let (len, distinct) = (rng.usize(1..900), 1 << rng.u32(0..12));
        let mut values: Vec<u32> = (0..len).map(|_| rng.u32(..distinct)).collect();
        let (mut sorted, rank) = (values.clone(), rng.usize(..len));
        sorted.sort_unstable();
        select_within(&mut values[..], 0..len, rank, if rng.bool() { 0 } else { 4 * len });
        assert_eq!(values[rank], sorted[rank]);
        values[..rank].sort_unstable();
        values[rank..].sort_unstable();
        assert_eq!(values, sorted);
    }
}

/// McIlroy's comparison, which settles each value as late as it can, so that every pivot is a poor one.
#[derive(Default)]
struct Undecided {
    values: RefCell<Vec<usize>>,
    settled: Cell<usize>,
    comparisons: Cell<usize>,
}

#[derive(Clone, Copy)]
struct Item<'a>(usize, &'a Undecided);

impl PartialEq for Item<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Item<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let mut values = self.1.values.borrow_mut();
        self.1.comparisons.set(self.1.comparisons.get() + 1);
        if values[self.0] == usize::MAX && values[other.0] == usize::MAX {
            values[other.0] = self.1.settled.replace(self.1.settled.get() + 1);
        }
        values[self.0].partial_cmp(&values[other.0])
    }
}

#[test]
fn selection_makes_linearly_many_comparisons_when_every_pivot_is_poor() {
    for len in [1000, 100_000] {
        let order = Undecided { values: RefCell::new(vec![usize::MAX; len]), ..Undecided::default() };
        let mut items: Vec<_> = (0..len).map(|index| Item(index, &order)).collect();
        select(&mut items[..], 0..len, len / 2);
        assert!(order.comparisons.get() < 40 * len, "{} comparisons of {len}", order.comparisons.get());
    }
}
