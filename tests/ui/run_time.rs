//! A mismatch that only run time can find names the operation and the shapes, and panics at the caller's line.

use rankwise::linalg;
use rankwise::prelude::*;
use std::cell::RefCell;
use std::ops::AddAssign;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    /// While it is `Some`, the hook writes this thread's panic here and prints nothing.
    static CAUGHT: RefCell<Option<(String, u32)>> = const { RefCell::new(None) };
}

/// The message of the panic of `run`, which must come from `line` of this file.
fn panic_of<R>(line: u32, run: impl FnOnce() -> R) -> String {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            CAUGHT.with_borrow_mut(|caught| match (caught, info.location()) {
                (Some(caught), Some(place)) => *caught = (place.file().to_owned(), place.line()),
                _ => print(info),
            });
        }));
    });
    CAUGHT.set(Some(Default::default()));
    let payload = panic::catch_unwind(AssertUnwindSafe(run)).err();
    let place = CAUGHT.take().unwrap();
    let message = *payload.expect("it panics").downcast::<String>().unwrap();
    assert_eq!(place, (file!().to_owned(), line), "{message}");
    message
}

/// A call and its message, on one line.
macro_rules! panics {
    ($call:expr => $message:literal) => {
        assert_eq!(panic_of(line!(), || $call), $message);
    };
}

macro_rules! fails {
    ($call:expr => $message:literal) => {
        assert_eq!($call.unwrap_err().to_string(), $message);
    };
}

#[test]
#[rustfmt::skip]
fn a_panic_names_the_operation_and_the_shapes_at_the_callers_line() {
    let (a, b) = (Array2::<f64>::zeros((2, 3)), Array2::<f64>::zeros((3, 2)));
    panics!(&a + &b => "add: cannot broadcast shape [2, 3] with [3, 2]");
    panics!(a.clone() - b.clone() => "sub: cannot broadcast shape [2, 3] with [3, 2]");
    panics!(1.0 * &a * b.view() => "mul: cannot broadcast shape [2, 3] with [3, 2]");
    panics!(a.clone().add_assign(&b) => "add_assign: cannot stretch shape [3, 2] to [2, 3]");
    panics!(a.clone().assign(&b) => "assign: cannot stretch shape [3, 2] to [2, 3]");
    panics!(a.clone().zip_mut_with(&b, |_, _| ()) => "zip_mut_with: cannot stretch shape [3, 2] to [2, 3]");
    panics!(a.assign_to(&mut b.clone()) => "assign_to: cannot zip shape [2, 3] with [3, 2]");
    panics!(a.clone().move_into(&mut b.clone()) => "move_into: cannot move shape [2, 3] into [3, 2]");
    panics!(a.clone().scaled_add(2.0, &b) => "scaled_add: cannot stretch shape [3, 2] to [2, 3]");
    panics!(Zip::from(&a).and(&b) => "zip: cannot zip shape [2, 3] with [3, 2]");
    panics!(Zip::from(&a).and_broadcast(&b) => "and_broadcast: cannot stretch shape [3, 2] to [2, 3]");
    panics!(Zip::from(&a).map_assign_into(&mut b.clone(), |&x| x) => "zip: cannot zip shape [2, 3] with [3, 2]");
    panics!(azip!((_ in &a, _ in &b) ()) => "zip: cannot zip shape [2, 3] with [3, 2]");
    panics!(a.dot(&a) => "dot: cannot multiply shape [2, 3] by [2, 3]: the inner lengths differ");
    panics!(a.matmul(&a) => "matmul: cannot multiply shape [2, 3] by [2, 3]: the inner lengths differ");
    panics!(b.cross(&a) => "cross: cannot cross shape [3, 2] with [2, 3]: both last axes must have length 3");
    panics!(linalg::general_mat_mul(1.0, &a, &b, 0.0, &mut a.clone()) => "general_mat_mul: cannot multiply shape [2, 3] by [3, 2] into [2, 3]");
    panics!(linalg::general_mat_vec_mul(1.0, &a, a.row(0), 0.0, &mut a.row(0).to_owned()) => "general_mat_vec_mul: cannot multiply shape [2, 3] by [3] into [3]");
    panics!(a[[2, 0]] => "index: [2, 0] is out of bounds for shape [2, 3]");
    panics!(a.clone()[[0, 3]] = 1.0 => "index: [0, 3] is out of bounds for shape [2, 3]");
    panics!(a.clone().swap([0, 0], [0, 3]) => "index: [0, 3] is out of bounds for shape [2, 3]");
    panics!(a.view().into_dyn()[[0]] => "index: [0] is out of bounds for shape [2, 3]");
    panics!(a.slice(s![.., 4..]) => "slice: range 4..3 is out of bounds for axis 1 of shape [2, 3]");
    panics!(a.clone().slice_mut(s![2, ..]).len() => "slice: index 2 is out of bounds for axis 0 of shape [2, 3]");
    panics!(a.view().into_dyn().slice_move(s![..]) => "slice: got 1 indices or ranges, but shape [2, 3] needs one for each axis");
    panics!(a.slice_axis(Axis(1), ..4) => "slice_axis: range 0..4 is out of bounds for axis 1 of shape [2, 3]");
    panics!(a.index_axis(Axis(0), 2) => "index_axis: index 2 is out of bounds for axis 0 of shape [2, 3]");
    panics!(a.row(2) => "row: index 2 is out of bounds for axis 0 of shape [2, 3]");
    panics!(a.column(3) => "column: index 3 is out of bounds for axis 1 of shape [2, 3]");
    panics!(a.view().split_at(Axis(0), 3) => "split_at: range 0..3 is out of bounds for axis 0 of shape [2, 3]");
    panics!(a.block([1, 1], (2, 2)) => "block: a block of shape [2, 2] at [1, 1] is out of bounds for shape [2, 3]");
    panics!(a.windows((0, 1)) => "windows: size [0, 1] must be at least 1 on each axis of shape [2, 3]");
    panics!(a.exact_chunks((0, 1)) => "exact_chunks: size [0, 1] must be at least 1 on each axis of shape [2, 3]");
    panics!(a.axis_chunks_iter(Axis(2), 1) => "axis_chunks_iter: axis 2 is out of range for shape [2, 3]");
    panics!(a.len_of(Axis(2)) => "len_of: axis 2 is out of range for shape [2, 3]");
    panics!(a.lanes(Axis(2)) => "lanes: axis 2 is out of range for shape [2, 3]");
    panics!(a.axis_iter(Axis(2)) => "axis_iter: axis 2 is out of range for shape [2, 3]");
    panics!(a.view().insert_axis(Axis(3)) => "insert_axis: cannot insert an axis at 3 into shape [2, 3]");
    panics!(a.view().remove_axis(Axis(2)) => "remove_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.view().permuted_axes([0, 0]) => "permuted_axes: [0, 0] does not name each axis of shape [2, 3] exactly once");
    panics!(a.clone().swap_axes(0, 2) => "swap_axes: axis 2 is out of range for shape [2, 3]");
    panics!(a.clone().invert_axis(Axis(2)) => "invert_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.clone().remove_index(Axis(0), 2) => "remove_index: index 2 is out of bounds for axis 0 of shape [2, 3]");
    panics!(a.flatten_axes(1..3) => "flatten_axes: 1..3 is not a run of axes of shape [2, 3]");
    panics!(a.sum_axis(Axis(2)) => "sum_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.mean_axis(Axis(2)) => "mean_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.max_axis(Axis(2)) => "max_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.median_axis(Axis(2)) => "median_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.cov_axis(Axis(2), 1.0) => "cov_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.l2_dist_axis(Axis(2), &a) => "l2_dist_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.weighted_mean_axis(Axis(2), a.row(0)) => "weighted_mean_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.map_axis(Axis(2), |lane| lane.len()) => "map_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.fold_axis(Axis(2), 0.0, |sum, x| sum + x) => "fold_axis: axis 2 is out of range for shape [2, 3]");
    panics!(stack![Axis(0), a, b] => "stack: cannot stack shape [2, 3] with [3, 2]");
    panics!(concatenate![Axis(0), a, b] => "concatenate: cannot join shape [2, 3] and [3, 2] along axis 0");
    panics!(a.less(&b) => "less: cannot broadcast shape [2, 3] with [3, 2]");
    panics!(a.select(Axis(0), [2]) => "select: index 2 is out of bounds for axis 0 of shape [2, 3]");
    panics!(a.over((Axis(0), Axis(0))) => "over: axis 0 of shape [2, 3] is named twice");
    panics!(a.cumsum(Axis(2)) => "cumsum: axis 2 is out of range for shape [2, 3]");
    panics!(a.roll(1, Axis(2)) => "roll: axis 2 is out of range for shape [2, 3]");
    panics!(a.argsort_axis(Axis(2)) => "argsort_axis: axis 2 is out of range for shape [2, 3]");
    panics!(a.diff(1, Axis(2)) => "diff: axis 2 is out of range for shape [2, 3]");
}

#[test]
#[rustfmt::skip]
fn an_error_value_names_the_operation_and_the_shapes() {
    let (a, b) = (Array2::<f64>::zeros((2, 3)), Array2::<f64>::zeros((3, 2)));
    fails!(a.try_mul(&b) => "mul: cannot broadcast shape [2, 3] with [3, 2]");
    fails!(a.clone().try_sub_assign(&b) => "sub_assign: cannot stretch shape [3, 2] to [2, 3]");
    fails!(a.try_dot(&a) => "dot: cannot multiply shape [2, 3] by [2, 3]: the inner lengths differ");
    fails!(a.try_slice(s![2, ..]) => "slice: index 2 is out of bounds for axis 0 of shape [2, 3]");
    fails!(Zip::from(&a).try_and(&b) => "zip: cannot zip shape [2, 3] with [3, 2]");
    fails!(a.broadcast((3, 2)) => "broadcast: cannot stretch shape [2, 3] to [3, 2]");
    fails!(a.to_shape((4, 2)) => "to_shape: shape [2, 3] has 6 elements, but shape [4, 2] has 8");
    fails!(a.t().into_shape(6) => "into_shape: shape [3, 2] with strides [1, 3] cannot be viewed as [6]; `to_shape` would copy it");
    fails!(a.view().into_dimensionality::<Shape![_, 2]>() => "into_dimensionality: shape [2, 3] does not fit the type's [_, 2]");
    fails!(a.view().squeeze_axis(Axis(0)) => "squeeze_axis: axis 0 of shape [2, 3] does not have length 1");
    fails!(Array2::from_shape_vec((2, 3), vec![0; 5]) => "from_shape_vec: shape [2, 3] needs 6 elements, but got 5");
    fails!(ArrayView2::from_shape((2, 3), &[0; 7]) => "from_shape: shape [2, 3] needs 6 elements, but got 7");
    fails!(a.clone().push_row(b.row(0)) => "push_row: cannot grow shape [2, 3] along axis 0 by shape [2]");
    fails!(a.clone().append(Axis(0), &b) => "append: cannot grow shape [2, 3] along axis 0 by shape [3, 2]");
    fails!(a.weighted_mean(&b) => "weighted_mean: shapes [2, 3] and [3, 2] differ");
    fails!(a.weighted_mean_axis(Axis(0), a.row(0)) => "weighted_mean_axis: the axis takes weights of shape [2], not [3]");
    fails!(stack(Axis(0), [&a, &b]) => "stack: cannot stack shape [2, 3] with [3, 2]");
    fails!(concatenate(Axis(1), [&a, &b]) => "concatenate: cannot join shape [2, 3] and [3, 2] along axis 1");
    fails!(a.where_(b.less(0.0), 1.0) => "where_: cannot broadcast shape [2, 3] with [3, 2]");
    fails!(a.extract(b.less(0.0)) => "extract: cannot mask shape [2, 3] with [3, 2]");
    fails!(a.compress([true], Axis(0)) => "compress: axis 0 of shape [2, 3] does not take a mask of shape [1]");
    fails!(a.take_along_axis(b.mapv(|_| 0), Axis(0)) => "take_along_axis: axis 0 of shape [2, 3] does not take indices of shape [3, 2]");
    fails!(a.l2_dist(&b) => "l2_dist: shapes [2, 3] and [3, 2] differ");
}
