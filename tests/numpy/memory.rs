use crate::meter::allocations;
use rankwise::{PadMode, prelude::*};
use std::cell::Cell;
use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};

thread_local! {
    static ALIVE: Cell<isize> = const { Cell::new(0) };
    static CLONES_LEFT: Cell<usize> = const { Cell::new(usize::MAX) };
}

#[test]
fn fixed_results_allocate_nothing() {
    let mut a = array![[3.0, 1.0, 2.0], [0.0, 6.0, 5.0]];
    let fixed = allocations(|| {
        black_box(stack(Ax::<1>, [a, a]).unwrap());
        black_box(stack![Ax::<0>, a, a.flip(Ax::<1>)]);
        black_box(concatenate![Ax::<0>, a, a.roll(1, Ax::<1>), [[7.0, 8.0, 9.0]] => 5]);
        black_box(a.take_along_axis(a.argsort_axis(Ax::<0>), Ax::<0>).unwrap());
        black_box(a.select(Ax::<1>, [2, 0]).cumsum(Ax::<0>).partition(1, Ax::<0>));
        black_box(a.where_(a.greater(2.0), 0.0).unwrap().any_axis(Ax::<0>));
        black_box(a.over(Ax::<0>).keepdims().var(0.0).unwrap());
        black_box(stack![Ax::<0>, a, a].over((Ax::<0>, Ax::<2>)).mean().unwrap());
        a.sort_axis(Ax::<0>);
    });
    assert_eq!(fixed, 0);
    assert_eq!(allocations(|| a.tile(2)), 1);
}

#[test]
fn the_tools_allocate_nothing_for_fixed_results() {
    let (mut a, labels) = (array![[3.0, 1.0, 2.0], [0.0, 6.0, 5.0]], array![[0_u8, 2, 2], [1, 0, 2]]);
    let (mut long, mut totals) = (Array::linspace(0.0, 1.0, 500), Array::zeros(shape![600]));
    let bins = rankwise::stats::Bins::equal(600, 0.0..=6.0).unwrap();
    let fixed = allocations(|| {
        black_box(a.maximum(2.0).minimum(a.row(0)).atan2(a).gradient([0.0, 1.0, 3.0], Ax::<1>).unwrap());
        black_box((
            long.sum_as::<f32>(),
            labels.sum_axis_as::<u32, _>(Ax::<0>),
            labels.cumsum_as::<f32>(Ax::<1>),
        ));
        black_box((long.searchsorted(a, rankwise::Side::Left), a.interp(&long, &long).unwrap()));
        black_box((labels.bincount(shape![3]).unwrap(), labels.weighted_bincount(a, shape![600]).unwrap()));
        black_box((long.top_k(shape![3], Ax::<0>).unwrap(), long.top_k(shape![40], Ax::<0>).unwrap()));
        black_box(a.sliding_window_view(shape![2], Ax::<1>).mean_axis(Axis::LAST).unwrap());
        black_box((
            a.weighted_quantile(labels, 0.5).unwrap(),
            a.weighted_quantile_axis(Ax::<0>, [1, 2], 0.5).unwrap(),
        ));
        a.weighted_histogram_into(labels, &bins, &mut totals).unwrap();
        a.copy_within(s![.., 1..;-1], s![.., 1..]);
        long.copy_within(s![1..], s![..-1]);
        long.copy_within(s![..100;-1], s![400..]);
        long.copy_within(s![const 0..9;-1], s![..9]);
    });
    assert_eq!(fixed, 0);
}

#[derive(PartialEq, PartialOrd)]
struct Fragile(usize);

impl Fragile {
    fn new(value: usize) -> Self {
        ALIVE.set(ALIVE.get() + 1);
        Self(value)
    }
}

impl Clone for Fragile {
    fn clone(&self) -> Self {
        CLONES_LEFT.set(CLONES_LEFT.get().checked_sub(1).expect("the clone fails"));
        Self::new(self.0)
    }
}

impl Drop for Fragile {
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
    }
}

impl std::ops::Add for Fragile {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.0 + other.0)
    }
}

#[test]
fn a_panicking_clone_leaks_nothing() {
    let operations: [fn(ArrayView2<Fragile>); 14] = [
        |a| drop(stack![Axis(1), a, a.t()]),
        |a| drop(concatenate(Axis(0), [a, a])),
        |a| drop(a.select(Axis(1), [2, 0])),
        |a| drop(a.compress([true, false, true], Axis(0))),
        |a| drop(a.take_along_axis(a.argsort_axis(Axis(0)), Axis(0))),
        |a| drop(a.extract(a.equal(a))),
        |a| drop(a.where_(a.less(a.t()), Fragile::new(0))),
        |a| drop(a.pad(1, PadMode::Constant(Fragile::new(0)))),
        |a| drop(a.roll(1, Axis(0))),
        |a| drop(a.tile(2)),
        |a| drop(a.repeat(2, Axis(1))),
        |a| drop(a.cumsum(Axis(0))),
        |a| drop(a.partition(1, Axis(0))),
        |a| a.to_owned().sort_axis(Axis(1)),
    ];
    let array = Array::from_shape_fn((3, 3), |(i, j)| Fragile::new((5 * i + 7 * j) % 9));
    for (number, operation) in operations.into_iter().enumerate() {
        for view in [array.view(), array.t()] {
            let needed = (0..).find(|&allowed| {
                CLONES_LEFT.set(allowed);
                let outcome = catch_unwind(AssertUnwindSafe(|| operation(view)));
                assert_eq!(ALIVE.get(), 9, "operation {number} after {allowed} clones");
                assert!(outcome.is_ok() || CLONES_LEFT.get() == 0, "operation {number} failed by itself");
                outcome.is_ok()
            });
            assert!(needed >= Some(6));
        }
    }
}
