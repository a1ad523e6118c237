//! Each program returns what it would print. None knows which library `ndarray` is.
#![allow(clippy::op_ref, clippy::reversed_empty_ranges)]

use super::ndarray;
use ndarray::iter::{AxisIter, Lanes};
use ndarray::prelude::*;
use ndarray::{
    DimMax, ErrorKind, IntoDimension, LinalgScalar, NdIndex, NdProducer, Order, RemoveAxis, ScalarOperand,
    ShapeError, Slice, SliceInfo, SliceInfoElem, Zip, concatenate, stack,
};
use std::fmt::Debug;
use std::panic::catch_unwind;

fn show<A: Debug, D: Dimension>(a: ArrayView<'_, A, D>) -> String {
    format!("{:?} {:.9?}", a.shape(), a.iter().collect::<Vec<_>>())
}

macro_rules! lines {
    ($($value:expr),* $(,)?) => { vec![$(format!("{}: {:.9?}", stringify!($value), $value)),*] };
}

fn counting<Sh: ShapeBuilder>(shape: Sh) -> Array<i32, Sh::Dim> {
    let mut a = Array::zeros(shape);
    a.iter_mut().zip(0..).for_each(|(slot, number)| *slot = number);
    a
}

pub fn literals_have_run_time_lengths() -> Vec<String> {
    let mut table = array![[1, 2], [3, 4],];
    table.push_column(array![5, 6].view()).unwrap();
    let uneven = [array![1.0], array![2.0, 3.0], array![]];
    let no_columns: Array2<u8> = array![[], []];
    let words = array![[["a".to_string()], ["b".to_string()]]];
    let deep: Array6<i8> = array![[[[[[1, 2]]], [[[3, 4]]]]]];
    let column: ArrayView2<f64> = uneven[1].slice(s![.., NewAxis]);
    lines![
        show(table.view()),
        uneven.iter().map(Array1::len).collect::<Vec<_>>(),
        no_columns.dim(),
        show(words.view()),
        show(deep.view()),
        show((&column * &uneven[1]).view()),
        show(table.select(Axis(1), &[]).view()),
        show(concatenate![Axis(0), table, array![[7, 8, 9]]].view()),
        show(stack(Axis(1), &[table.row(0), table.row(1)]).unwrap().view()),
    ]
}

pub fn heat_spreads() -> Vec<String> {
    let mut plate = Array2::<f64>::zeros((6, 7).f());
    plate.row_mut(0).assign(&ndarray::linspace(0.0, 3.0, 7).collect::<Array1<_>>());
    for _ in 0..20 {
        let around = &plate.slice(s![..-2, 1..-1]) + &plate.slice(s![2.., 1..-1]);
        let around = around + plate.slice(s![1..-1, ..-2]) + plate.slice(s![1..-1, 2..]);
        azip!((cell in plate.slice_mut(s![1..-1, 1..-1]), &sum in &around) *cell = sum / 4.0);
    }
    let (mut left, right) = plate.multi_slice_mut((s![.., 0], s![..;-1, 1]));
    left.assign(&right);
    lines![show(plate.view()), plate.strides()]
}

pub fn gradient_descent_fits_a_line() -> Vec<String> {
    fn fit<F: NdFloat>(x: &Array2<F>, y: &Array1<F>, rate: F) -> Array1<F> {
        let mut weights = Array1::<F>::zeros(x.ncols());
        for _ in 0..50 {
            weights -= &(x.t().dot(&(x.dot(&weights) - y)) * rate);
        }
        weights
    }
    fn scaled_gram<A: LinalgScalar + ScalarOperand>(x: ArrayView2<'_, A>, factor: A) -> Array2<A> {
        let mut gram = Array2::zeros((x.ncols(), x.ncols()));
        ndarray::linalg::general_mat_mul(A::one(), &x.t(), &x, A::zero(), &mut gram);
        gram * factor
    }
    let x = array![[1.0, 0.0], [1.0, 1.0], [1.0, 2.0]];
    lines![
        show(fit(&x, &array![1.0, 3.0, 5.0], 0.1).view()),
        show(scaled_gram(counting((3, 2)).view(), 2).view())
    ]
}

pub fn nearest_centres() -> Vec<String> {
    fn distance<'a>(a: impl AsArray<'a, f64>, b: ArrayView1<'_, f64>) -> f64 {
        (&a.into() - &b).mapv(|x| x * x).sum()
    }
    let points = array![[0.0, 0.5], [9.0, 8.0], [1.0, 0.0], [8.0, 8.5], [0.5, 1.5]];
    let near = |point: &ArrayView1<'_, f64>| distance(&[0.0, 0.0], *point) < distance(points.row(1), *point);
    let members: Vec<usize> =
        points.outer_iter().enumerate().filter(|(_, p)| near(p)).map(|(i, _)| i).collect();
    lines![members, show(points.select(Axis(0), &members).mean_axis(Axis(0)).unwrap().view())]
}

pub fn code_is_generic_over_the_rank() -> Vec<String> {
    fn padded<D: Dimension>(a: &Array<i32, D>) -> Array<i32, D> {
        let mut shape = a.raw_dim();
        (0..shape.ndim()).for_each(|axis| shape[axis] += 2);
        let mut wider = Array::zeros(shape);
        wider.slice_each_axis_mut(|_| Slice::from(1..-1)).assign(a);
        wider
    }
    fn outer_sums<D: RemoveAxis>(a: &Array<i32, D>) -> (Array<i32, D::Smaller>, Array<i32, D>, String) {
        let mut sums = Array::zeros(a.raw_dim().remove_axis(Axis(0)));
        a.outer_iter().for_each(|part| sums += &part);
        let twice = concatenate(Axis(0), &[a.view(), a.select(Axis(0), &[0]).view()]).unwrap();
        (sums, twice, show(a.index_axis(Axis(0), 1).insert_axis(Axis(0))))
    }
    fn peak<D: Dimension>(a: &Array<i32, D>) -> (Option<D::Pattern>, i32, Option<usize>) {
        (a.indexed_iter().max_by_key(|pair| *pair.1).map(|pair| pair.0), a[D::zeros(a.ndim())], D::NDIM)
    }
    fn sum<D: Dimension + DimMax<E>, E: Dimension>(a: &Array<i32, D>, b: &Array<i32, E>) -> String {
        let sum: Array<i32, <D as DimMax<E>>::Output> = a + b;
        show(sum.view())
    }
    fn at<D: Dimension>(a: &Array<i32, D>, index: impl NdIndex<D>) -> i32 {
        a[index] + Array::<i32, D>::ones(a.dim()).sum()
    }
    let (cube, any) = (counting((2, 1, 3)), counting(IxDyn(&[2, 2])));
    let (sums, twice, part) = outer_sums(&cube);
    lines![
        show(padded(&counting(2)).view()),
        show(padded(&any).view()),
        (show(sums.view()), show(twice.view()), part),
        show(outer_sums(&any).0.view()),
        peak(&cube),
        sum(&cube, &counting((2, 1))),
        (at(&cube, (1, 0, 2)), at(&any, IxDyn(&[1, 0]))),
    ]
}

pub fn shapes_are_values() -> Vec<String> {
    let mut a = counting(Dim([2, 3, 4]));
    let shape: Dim<[usize; 3]> = a.raw_dim();
    let mut axes = a.axes();
    let last = axes.next_back().unwrap();
    a.invert_axis(last.axis);
    lines![
        (shape.size(), shape.size_checked(), shape.ndim(), shape.slice(), shape.into_pattern()),
        (shape == Ix3(2, 3, 4), shape == (2, 3, 5).into_dimension(), Ix0().size()),
        (shape.default_strides(), shape.fortran_strides(), show(shape.as_array_view())),
        [0, 1, 3].map(|position| shape.insert_axis(Axis(position))),
        [0, 1, 2].map(|axis| shape.into_dyn().remove_axis(Axis(axis)).slice().to_vec()),
        (a[Ix3(1, 0, 2)], a.get(Ix3(2, 0, 0)), a.view().into_dyn()[&IxDyn(&[0, 1, 1])]),
        show(a.view().permuted_axes(Ix3(2, 0, 1))),
        a.view().into_dyn().into_dimensionality::<Ix2>().is_err(),
        catch_unwind(|| Ix2::zeros(3)).is_err(),
        ShapeError::from_kind(ErrorKind::OutOfBounds).kind() == ErrorKind::OutOfBounds,
    ]
}

pub fn shapes_add_up() -> Vec<String> {
    fn with_margins<D: Dimension>(mut shape: D, margin: D) -> D {
        shape += &margin;
        shape += margin * 2;
        shape
    }
    let (a, mut at, mut diagonal) = (counting((3, 4)), Ix2(0, 1), Vec::new());
    while let Some(&element) = a.get(at) {
        diagonal.push(element);
        at += Ix2(1, 1);
    }
    at -= Ix2(2, 1);
    at *= Ix2(5, 2);
    at *= 3;
    lines![
        (diagonal, at),
        (Ix2(7, 5) + Ix2(1, 2), Ix2(7, 5) - Ix2(1, 2), Ix2(7, 5) * Ix2(3, 2)),
        with_margins(a.raw_dim(), Ix2(1, 3)),
        with_margins(IxDyn(&[2, 3, 4]), IxDyn(&[0, 1, 2])).slice(),
    ]
}

pub fn foreign_buffers_have_orders_and_strides() -> Vec<String> {
    let mut buffer: Vec<u8> = (0..12).collect();
    ArrayViewMut::from_shape((2, 2).strides((6, 2)), &mut buffer).unwrap().fill(99);
    let backwards = (3, 2).strides(((-4_isize).cast_unsigned(), 1));
    // SAFETY: the last element is the ninth of twelve, and nothing writes to them meanwhile.
    let pitched = unsafe { ArrayView::from_shape_ptr([2, 3].strides([6, 1]), buffer.as_ptr()) };
    lines![
        show(pitched),
        show(ArrayView::from_shape(backwards, &buffer).unwrap()),
        show(ArrayView::from_shape(IxDyn(&[2, 3]).strides(IxDyn(&[0, 2])), &buffer).unwrap()),
        show(Array::from_shape_vec((3, 2).strides((1, 4)), buffer.clone()).unwrap().view()),
        [false, true].map(|f| show(Array::from_shape_vec((3, 4).set_f(f), buffer.clone()).unwrap().view())),
        Array3::<u8>::ones(Ix3(2, 3, 4).f()).strides(),
        ArrayView::from_shape((3, 2).strides((6, 1)), &buffer).is_err(),
        ArrayViewMut::from_shape((2, 2).strides((1, 1)), &mut buffer.clone()).is_err(),
    ]
}

pub fn slices_are_built_at_run_time() -> Vec<String> {
    let a = counting(vec![3, 4, 2]);
    let entries = vec![
        SliceInfoElem::Index(-1),
        SliceInfoElem::NewAxis,
        SliceInfoElem::Slice { start: 1, end: None, step: -2 },
        SliceInfoElem::from(..1),
    ];
    let any = SliceInfo::<_, IxDyn, IxDyn>::try_from(entries.clone()).unwrap();
    let known = SliceInfo::<_, Ix3, Ix3>::try_from(&entries[..]).unwrap();
    let copied = SliceInfo::<_, IxDyn, Ix1>::try_from([1.into(), (1..).into(), (-1).into()]).unwrap();
    lines![
        [show(a.slice(copied)), show(a.t().slice(copied))],
        show(a.slice(&any)),
        show(counting((3, 4, 2)).slice_move(known).view()),
        SliceInfo::<_, Ix2, IxDyn>::try_from(entries.clone()).is_err(),
        SliceInfo::<_, IxDyn, Ix2>::try_from(entries.clone()).is_err(),
    ]
}

pub fn arrays_are_reshaped() -> Vec<String> {
    let shared = counting((2, 3)).into_shared();
    let sliced = counting((4, 3)).slice_move(s![..;2, ..]);
    lines![
        show(counting(6).into_shape_with_order((2, 3)).unwrap().view()),
        show(counting(6).view().into_shape_with_order(((2, 3), Order::F)).unwrap()),
        counting(6).into_shape_with_order((2, 2)).is_err(),
        shared.t().into_shape_with_order(6).is_err(),
        show(shared.clone().reversed_axes().into_shape_clone(6).unwrap().view()),
        shared.clone().into_shape_clone((3, 2)).unwrap().as_ptr() == shared.as_ptr(),
        show(CowArray::from(shared.view()).into_shape_clone(((3, 2), Order::F)).unwrap().view()),
        show(sliced.clone().into_shape_clone(vec![3, 2]).unwrap().view()),
        sliced.clone().into_shape_clone(5).is_err(),
        (Order::F.is_column_major(), Order::F.is_row_major()),
    ]
}

pub fn statistics_have_their_result_types() -> Vec<String> {
    let (a, empty) = (array![[1.0, 2.0, 6.0], [3.0, 4.0, 11.0]], Array2::<f64>::zeros((0, 2)));
    lines![
        (a.mean(), empty.mean(), counting(4).mean(), empty.mean_axis(Axis(0)).is_none()),
        (a.var(1.0), a.std(0.0), empty.var(0.0), empty.std(0.0)),
        (show(a.var_axis(Axis(1), 1.0).view()), show(a.std_axis(Axis(0), 0.0).view())),
        (show(empty.var_axis(Axis(0), 0.0).view()), show(empty.std_axis(Axis(0), 0.0).view())),
        [-1.0, 7.0].map(|ddof| catch_unwind(|| a.var(ddof)).is_err()),
        catch_unwind(|| a.std_axis(Axis(0), 3.0)).is_err(),
        (a.broadcast((2, 2, 3)).is_some(), a.broadcast((3, 3)).is_none()),
        [(2, 3), (2, 4)].map(|shape| a.broadcast(shape).ok_or("no").map(|view| view.len())),
    ]
}

pub fn signatures_name_iterators_and_producers() -> Vec<String> {
    fn both(a: &Array2<i32>) -> (AxisIter<'_, i32, Ix1>, Lanes<'_, i32, Ix1>) {
        (a.outer_iter(), a.rows())
    }
    fn count<P: NdProducer<Dim = Ix1>>(producer: P) -> usize {
        Zip::from(producer).fold(0, |count, _| count + 1)
    }
    let a = counting((3, 2));
    lines![
        both(&a).0.map(|row| row.sum()).collect::<Vec<_>>(),
        count(both(&a).1),
        ndarray::range(0.0, 1.0, 0.25).collect::<Vec<f64>>(),
        ndarray::logspace(2.0, 0.0, 3.0, 4).collect::<Vec<f64>>(),
    ]
}
