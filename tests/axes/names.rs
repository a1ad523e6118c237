use crate::support::{counting, panic_message};
use crate::{Batch, Head, Time};
use rankwise::prelude::*;
use rankwise::{AxisName, Extent, Rank};

type Tokens<T = i32> = Array<T, Shape![dyn Batch, dyn Time, 4]>;
type Table = Array<f64, Shape![dyn Batch, dyn Time]>;

fn tokens() -> Tokens {
    counting(shape![dyn Batch = 2, dyn Time = 1 + 2, 4])
}

fn table() -> Table {
    array![[1.0, 2.0, 6.0], [3.0, 8.0, 4.0]].loosen::<Shape![_, _]>().named()
}

/// The value has that shape type, and equals what the same call gives with no names.
macro_rules! keeps {
    ($([$($shape:tt)*] $named:expr, $plain:expr;)*) => {$({
        fn has_type(_: Shape![$($shape)*]) {}
        has_type($named.raw_dim());
        assert_eq!($named, $plain);
    })*};
}

#[test]
fn a_name_costs_nothing() {
    assert_eq!(size_of::<Tokens>(), size_of::<Array<i32, Shape![_, _, 4]>>());
    let plain = Array2::<u8>::zeros((2, 3));
    let start = plain.as_ptr();
    assert_eq!(plain.named::<Shape![_, dyn Time]>().loosen::<Shape![_, _]>().as_ptr(), start);
}

#[test]
fn a_named_axis_goes_wherever_a_position_does() {
    let (x, plain) = (tokens(), tokens().into_dyn());
    assert_eq!((x.len_of(Time::axis()), x.stride_of(Batch::axis())), (3, 12));
    keeps! {
        [dyn Batch, 4] x.sum_axis(Time::axis()), plain.sum_axis(Axis(1));
        [4] x.sum_axis(Batch::axis()).max_axis(Time::axis()).unwrap(), plain.sum_axis(Axis(0)).max_axis(Axis(0)).unwrap();
        [dyn Time, 4] x.index_axis(Batch::axis(), 1), plain.index_axis(Axis(0), 1);
        [dyn Batch, dyn Time, 4] x.cumsum(Time::axis()), plain.cumsum(Axis(1));
        [dyn Batch, dyn Time, 4] x.flip(Time::axis()), plain.flip(Axis(1));
        [dyn Batch, 2, 4] x.block_axis(Time::axis(), 1, shape![2]), plain.slice(s![.., 1.., ..]);
        [dyn Batch, unit, dyn Time, 4] x.view().insert_axis(Time::axis()), plain.view().insert_axis(Axis(1));
        [dyn Batch, 2, dyn Time, 4] stack![Time::axis(), x, x], stack![Axis(1), plain, plain];
        [dyn Batch, _, 4] concatenate![Time::axis(), x, x], concatenate![Axis(1), plain, plain];
        [dyn Time, 4, dyn Batch] x.view().permuted((Time::axis(), Axis::LAST, Batch::axis())), plain.view().permuted_axes([1, 2, 0]);
        [4] x.over((Time::axis(), Batch::axis())).sum(), plain.over((Axis(0), Axis(1))).sum();
        [dyn Batch] x.over((Time::axis(), Axis::LAST)).sum(), plain.over((Axis(1), Axis(2))).sum();
        [unit, unit, 4] x.over((Ax::<0>, Time::axis())).keepdims().sum(), plain.over((Axis(0), Axis(1))).keepdims().sum();
        [dyn Batch, dyn Time, 4] x.take_along_axis(x.argsort_axis(Time::axis()), Time::axis()).unwrap(), plain;
    }
    let first = x.slice(s![.., ..1, ..]).named::<Shape![dyn Batch, dyn Head, 4]>();
    assert_eq!(first.squeeze_axis(Head::axis()).unwrap(), x.index_axis(Time::axis(), 0));
}

#[test]
fn what_keeps_a_fixed_length_keeps_a_name() {
    let (a, plain) = (table(), table().loosen::<Shape![_, _]>());
    let (weights, tall) = (a.row(0), Array::ones(shape![dyn Time = 3, 5]));
    keeps! {
        [dyn Batch, dyn Time] &a * &a - weights + array![1.0], &plain * &plain - plain.row(0) + 1.0;
        [dyn Batch, dyn Time] a.where_(a.greater(2.0), 0.0).unwrap(), plain.where_(plain.greater(2.0), 0.0).unwrap();
        [dyn Batch, dyn Time] Zip::from(&plain).and(&a).map_collect(|x, y| x + y), &plain * 2.0;
        [dyn Batch] Zip::from(a.rows()).map_collect(|row| row.sum()), plain.sum_axis(Axis(1));
        [dyn Time, dyn Batch] a.t(), plain.t();
        [dyn Time, unit] a.slice(s![0, const ..;-1, NewAxis]), plain.slice(s![0, ..;-1, NewAxis]);
        [dyn Batch, 5] a.dot(&tall), plain.dot(&tall);
        [dyn Batch, dyn Batch] a.matmul(a.t()), plain.dot(plain.t());
        [dyn Time] weights.outer(weights).square_diag(), plain.row(0).pow2();
        [dyn Time, dyn Time] a.cov_axis(Batch::axis(), 1.0).unwrap(), plain.t().cov(1.0).unwrap();
        [dyn Batch] a.weighted_mean_axis(Time::axis(), weights).unwrap(), plain.weighted_mean_axis(Axis(1), weights).unwrap();
        [dyn Time] a.median_axis(Batch::axis()).unwrap(), plain.median_axis(Axis(0)).unwrap();
        [dyn Time, dyn Time] Array::<f64, _>::eye(weights.raw_dim()), Array2::eye(3);
        [dyn Time] Array::linspace(0.0, 1.0, weights.raw_dim()), aview1(&[0.0, 0.5, 1.0]);
        [_, dyn Time] Array::from_rows(a.rows()).unwrap(), plain;
        [dyn Batch, _] from_blocks![[a, a]], concatenate![Axis(1), plain, plain];
        [dyn Batch, dyn Time] a.boxed(), plain;
    }
}

#[test]
fn what_changes_a_length_forgets_its_name() {
    let (a, plain) = (table(), table().into_dyn());
    keeps! {
        [dyn Batch, _] a.slice(s![.., 1..]), plain.slice(s![.., 1..]);
        [dyn Batch, _] a.slice(s![.., const 1..]), plain.slice(s![.., 1..]);
        [dyn Batch, _] a.select(Time::axis(), &[2, 0][..]), plain.select(Axis(1), &[2, 0]);
        [_, dyn Time] a.compress([false, true].as_slice(), Batch::axis()).unwrap(), plain.slice(s![1.., ..]);
        [dyn Batch, _] a.diff(1, Time::axis()), plain.diff(1, Axis(1));
        [_] a.sum_axis(Axis(0)), plain.sum_axis(Axis(0));
    }
}

#[test]
fn a_reshape_carries_a_name_with_its_length() {
    let (x, plain) = (tokens(), tokens().loosen::<Shape![_, _, 4]>());
    let split = counting(shape![2, 3, 2, 2]).into_dyn();
    keeps! {
        [dyn Batch, dyn Time, 2, 2] x.reshape::<Shape![dyn Batch, dyn Time, 2, 2]>(), split;
        [dyn Batch, _, 2, 2] plain.reshape_const::<Shape![dyn Batch, _, 2, 2]>(), split;
        [dyn Time, 2, 2] x.index_axis(Ax::<0>, 0).reshape::<Shape![dyn Time, 2, 2]>(), split.index_axis(Axis(0), 0);
        [_, 2] x.reshape::<Shape![_, 2]>(), counting(shape![12, 2]).into_dyn();
    }
    let empty = counting(shape![dyn Time = 3, 0]);
    assert_eq!(empty.reshape::<Shape![dyn Time, 0, 2]>().shape(), [3, 0, 2]);
}

#[test]
fn a_named_axis_grows_and_is_compared_at_run_time() {
    let mut log = Array::<i32, Shape![dyn Time, 2]>::default();
    log.push_row(&[1, 2]).unwrap();
    log.push(Time::axis(), &[3, 4]).unwrap();
    log.append(Time::axis(), &array![[5, 6]]).unwrap();
    assert_eq!(log, counting(shape![dyn Time = 3, 2]) + 1);
    let error = log.try_add(counting(shape![dyn Time = 2, 2])).unwrap_err();
    assert_eq!(error.to_string(), "add: cannot broadcast shape [3, 2] with [2, 2]");
}

#[test]
fn no_method_parts_an_axis_from_its_name_in_place() {
    let square = || counting(shape![dyn Batch = 2, dyn Time = 2, dyn Time = 2]);
    let message = panic_message(|| square().swap_axes(0, 1));
    assert_eq!(
        message,
        "swap_axes: axis 1 would take the place of axis 0, but their names differ; `permuted` moves names too"
    );
    assert!(panic_message(|| square().reverse_axes()).contains("names differ"));
    assert!(panic_message(|| square().permute_axes([1, 0, 2])).contains("names differ"));
    assert!(panic_message(|| square().merge_axes(Axis(0), Axis(1))).contains("names differ"));
    let mut same_name = square();
    same_name.swap_axes(1, 2);
    assert_eq!(same_name.sum_axis(Ax::<1>), square().sum_axis(Ax::<2>));
}

#[test]
fn names_that_are_spelled_alike_stay_apart() {
    mod other {
        rankwise::axis_names! { pub Time }
    }
    let a = counting(shape![dyn Time = 2, dyn other::Time = 3]);
    assert_eq!((a.len_of(Time::axis()), a.len_of(other::Time::axis())), (2, 3));
}

#[test]
fn generic_code_takes_names_with_no_new_bound() {
    fn centred<S: Shape>(x: &Array<f64, S>) -> Array<f64, S> {
        x - x.over(Axis::LAST).keepdims().mean().unwrap()
    }
    fn gram<M: Extent, N: Extent>(a: &Array<f64, Rank<2, M, N>>) -> Array<f64, Rank<2, M, M>> {
        a.dot(a.t())
    }
    fn pooled<N: AxisName, const D: usize>(x: ArrayView<i32, Shape![dyn N, D]>) -> Array<i32, Shape![D]> {
        x.sum_axis(N::axis())
    }
    let spread: Array<f64, Shape![dyn Batch, dyn Batch]> = gram(&centred(&table()));
    assert_eq!(spread.into_dyn(), array![[14.0, -2.0], [-2.0, 14.0]]);
    assert_eq!(pooled(tokens().index_axis(Batch::axis(), 0)), array![12, 15, 18, 21]);
}
