//! Every part of the library that works without an allocator. A wrong value panics.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use rankwise::linalg::general_mat_mul;
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, Bins, EmptyInput, Interpolation};
use rankwise::{DynRank, ErrorKind, MeshIndex, meshgrid};

firmware::program!(run);

fn run() -> Option<()> {
    let parts: [fn() -> Option<()>; _] = [
        inline_arrays,
        views,
        slicing,
        zips,
        operators,
        reshaping,
        unpacking,
        products,
        reductions,
        formatting,
        errors,
        summaries,
        comparisons,
        quantiles,
        run_time_lengths,
        counting,
        building,
        choosing,
        ordering,
        neighbourhoods,
        fixed_lengths,
        patterns,
    ];
    // Through pointers, so that each part has a stack frame of its own.
    core::hint::black_box(parts).iter().try_for_each(|part| part())
}

const TABLE: Array<i32, Shape![2, 3]> = array![[1, 2, 3], [4, 5, 6]];
const READINGS: Array<f32, Shape![4, 2]> = array![[1.0, 8.0], [3.0, 2.0], [3.0, 2.0], [9.0, 8.0]];
static BUFFER: [i32; 8] = [0, 1, 2, 3, 4, 5, 6, 7];

fn inline_arrays() -> Option<()> {
    let mut copy = TABLE;
    copy[[1, 2]] = 0;
    assert_eq!((size_of_val(&copy), TABLE[[1, 2]], copy.get([2, 0])), (24, 6, None));
    assert_eq!(Array::from_shape_fn(shape![2, 3], |(i, j)| (3 * i + j + 1) as i32), TABLE);
    assert_eq!(Array::from_shape_iter(shape![2, 3], 1..=6).ok()?, TABLE);
    assert_eq!(Array::from_shape_iter((shape![3, 2], Order::F), 1..=6).ok()?, TABLE.t());
    assert_eq!(Array::<i32, Shape![2]>::default(), Array::<i32, _>::zeros(shape![2]));
    assert!(TABLE.into_iter().eq(1..=6) && TABLE.t().iter().eq(&[1, 4, 2, 5, 3, 6]));
    assert_eq!(TABLE.reversed_axes(), array![[1, 4], [2, 5], [3, 6]]);
    let mut square = array![[1, 2], [3, 4]];
    square.swap_axes(0, 1);
    square.invert_axis(Axis(0));
    assert_eq!(square, array![[2, 4], [1, 3]]);
    Some(())
}

fn views() -> Option<()> {
    let rows = core::hint::black_box(2);
    assert_eq!(ArrayView::from_shape((rows, 3), &BUFFER[1..7]).ok()?, TABLE);
    assert_eq!(ArrayView::from_shape_strides((rows, 3), [3, 1], &BUFFER[1..]).ok()?, TABLE);
    let any_rank: ArrayView<i32, DynRank> = ArrayView::from_shape(&[rows, 2, 2][..], &BUFFER).ok()?;
    assert_eq!((any_rank[[1, 0, 1]], any_rank.sum()), (5, 28));
    assert_eq!(array![1, 2].broadcast((rows, 2)).ok()?, array![[1, 2], [1, 2]]);
    let mut memory = [0; 6];
    ArrayViewMut::from_shape(((rows, 3), Order::F), &mut memory).ok()?.assign(TABLE);
    assert_eq!(memory, [1, 4, 2, 5, 3, 6]);
    assert_eq!(aview1(&memory).into_dimensionality::<Shape![6]>().ok()?.to_owned(), aview1(&memory));
    Some(())
}

fn slicing() -> Option<()> {
    assert_eq!(TABLE.slice(s![..;-1, 1..]), array![[5, 6], [2, 3]]);
    assert_eq!(TABLE.slice(s![NewAxis, .., -1]).to_owned(), array![[3, 6]]);
    assert_eq!(TABLE.index_axis_move(Ax::<1>, 1), array![2, 5]);
    assert_eq!(TABLE.block((0, 1), shape![2, 2]).to_owned(), array![[2, 3], [5, 6]]);
    let mut a = TABLE;
    let (mut left, right) = a.view_mut().split_at(Axis(1), 1);
    left.assign(right.slice(s![.., 1..]));
    let (mut top, mut bottom) = a.multi_slice_mut((s![0, 1..], s![1, 1..]));
    top.fill(0);
    bottom.fill(9);
    assert_eq!(a, array![[3, 0, 0], [6, 9, 9]]);
    Some(())
}

fn zips() -> Option<()> {
    let mut out = [0; 8];
    let mut wide = ArrayViewMut::from_shape((2, 4), &mut out).ok()?;
    let tall = ArrayView::from_shape((4, 2), &BUFFER).ok()?;
    Zip::from(&mut wide).and(tall.t()).and_broadcast(&[1, 1, 1, 10]).for_each(|out, x, y| *out = x * y);
    assert_eq!(out, [0, 2, 4, 60, 1, 3, 5, 70]);
    // One operand with fixed lengths is enough for an inline result.
    assert_eq!(Zip::from(tall.column(1)).and(&[1; 4]).map_collect(|x, y| x + y), array![2, 4, 6, 8]);
    assert_eq!(Zip::from(TABLE.columns()).map_collect(|column| column.sum()), array![5, 7, 9]);
    let mut a = TABLE;
    azip!((index (i, j), a in &mut a) *a -= (3 * i + j) as i32);
    assert_eq!(a, Array::<i32, _>::ones(shape![2, 3]));
    Some(())
}

fn operators() -> Option<()> {
    assert_eq!(10 - TABLE * array![1, 0, -1] + array![[0], [100]], array![[9, 10, 13], [106, 110, 116]]);
    assert_eq!(-(TABLE.t() % 2), array![[-1, 0], [0, -1], [-1, 0]]);
    let mut a = TABLE;
    let mut part = a.slice_mut(s![.., 1..]);
    part *= aview1(&BUFFER[2..4]);
    assert_eq!(a, array![[1, 4, 9], [4, 10, 18]]);
    assert_eq!(array![4.0_f32, 9.0].sqrt().clamp(0.0, 2.5).astype::<f64>(), array![2.0, 2.5]);
    assert_eq!(array![0.0_f32].exp().ln(), array![0.0]);
    Some(())
}

fn reshaping() -> Option<()> {
    let pairs = array![[1, 2], [3, 4], [5, 6]];
    assert_eq!(TABLE.into_reshaped::<Shape![3, 2]>(), pairs);
    assert_eq!(TABLE.t().reshape::<Shape![6]>(), array![1, 4, 2, 5, 3, 6]);
    assert_eq!(TABLE.to_shape((shape![6], Order::F)).ok()?, array![1, 4, 2, 5, 3, 6]);
    assert_eq!(TABLE.into_shape(shape![3, 2]).ok()?, pairs);
    // These have run-time lengths, and can never need a copy.
    assert_eq!(TABLE.flatten(), aview1(&BUFFER[1..7]));
    assert_eq!(TABLE.flatten_axes(..), aview1(&BUFFER[1..7]));
    assert_eq!(TABLE.reshape::<Shape![_, 2]>(), pairs);
    assert_eq!(TABLE.to_shape((3, 2)).ok()?, pairs);
    assert_eq!(aview1(&BUFFER).slice(s![..;-2]).to_shape(((2, 2), Order::F)).ok()?, array![[7, 3], [5, 1]]);
    assert_eq!(TABLE.view().into_shape((3, 2)).ok()?, pairs);
    assert_eq!(TABLE.view().insert_axis(Axis(0)).squeeze(), TABLE);
    assert_eq!(TABLE.permuted((Ax::<1>, Ax::<0>)), TABLE.t());
    Some(())
}

fn unpacking() -> Option<()> {
    let rows = TABLE.pack();
    assert_eq!((rows[1], rows.unpack()), ([4, 5, 6], TABLE));
    assert_eq!(array![(1, 2, 3), (4, 5, 6)].unpack(), TABLE);
    assert_eq!(aview1(&[[1, 2, 3], [4, 5, 6]]).unpack(), TABLE);
    assert_eq!(array![1.0_f32].cast::<u32>(), array![0x3f80_0000]);
    assert_eq!(aview1(&[0x0102_u16.to_be()]).unpack_as::<u8, 2>(), array![[1, 2]]);
    assert_eq!(array![[1_u8, 2]].pack_as::<u16>(), array![0x0102_u16.to_be()]);
    Some(())
}

fn products() -> Option<()> {
    assert_eq!(TABLE.dot(TABLE.t()), array![[14, 32], [32, 77]]);
    // Only the lengths of the result have to be fixed.
    let tall = ArrayView::from_shape(shape![core::hint::black_box(4), 2], &BUFFER).ok()?;
    assert_eq!(tall.t().dot(tall), array![[56, 68], [68, 84]]);
    assert_eq!(aview1(&BUFFER).dot(&BUFFER[..]), 140);
    let mut out = [0; 4];
    general_mat_mul(1, tall, [[1], [10]], 0, &mut ArrayViewMut::from_shape((4, 1), &mut out).ok()?);
    assert_eq!(out, [10, 32, 54, 76]);
    assert_eq!(TABLE.row(0).cross(TABLE.row(1)), array![-3, 6, -3]);
    Some(())
}

fn reductions() -> Option<()> {
    assert_eq!((TABLE.sum(), TABLE.product(), TABLE.count_nonzero(), TABLE.all()), (21, 720, 6, true));
    assert_eq!((TABLE.sum_axis(Ax::<0>), TABLE.product_axis(Ax::<1>)), (array![5, 7, 9], array![6, 120]));
    assert_eq!(TABLE.fold_axis(Ax::<1>, 0, |digits, x| 10 * digits + x), array![123, 456]);
    assert_eq!(TABLE.map_axis(Ax::<0>, |lane| lane[1] - lane[0]), array![3, 3, 3]);
    assert_eq!(TABLE.greater(5).any_axis(Ax::<1>), array![false, true]);
    assert_eq!(TABLE.cumsum(Axis(1)), array![[1, 3, 6], [4, 9, 15]]);
    assert_eq!(TABLE.over(Ax::<1>).keepdims().sum(), array![[6], [15]]);
    let cube = ArrayView::from_shape(shape![2, 2, 2], &BUFFER).ok()?;
    assert_eq!(cube.over((Ax::<0>, Ax::<2>)).max().ok()?, array![5, 7]);
    assert_eq!(cube.over((Ax::<0>, Ax::<2>)).argmin().ok()?, array![0, 0]);
    assert_eq!(cube.over((Ax::<0>, Ax::<2>)).mean().ok()?, array![2, 4]);
    Some(())
}

/// Takes in only the text that it holds.
struct Expected(&'static str);

impl Write for Expected {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(core::fmt::Error)?;
        Ok(())
    }
}

#[track_caller]
fn assert_prints(value: core::fmt::Arguments<'_>, text: &'static str) {
    let mut rest = Expected(text);
    assert!(rest.write_fmt(value).is_ok() && rest.0.is_empty(), "{value}");
}

fn formatting() -> Option<()> {
    assert_prints(format_args!("{TABLE}"), "[[1, 2, 3],\n [4, 5, 6]]");
    assert_prints(format_args!("{:.1}", READINGS.slice(s![..2, 0])), "[1.0, 3.0]");
    Some(())
}

fn errors() -> Option<()> {
    let error = Zip::from(&TABLE).try_and(ArrayView::from_shape((4, 2), &BUFFER).ok()?).err()?;
    assert_eq!(error.kind(), ErrorKind::IncompatibleShape);
    let error: &dyn core::error::Error = &error;
    assert_prints(format_args!("{error}"), "zip: cannot zip shape [2, 3] with [4, 2]");
    assert_eq!(TABLE.t().into_shape(6).err()?.kind(), ErrorKind::IncompatibleLayout);
    assert_eq!(TABLE.to_shape(5).err()?.kind(), ErrorKind::IncompatibleShape);
    assert_eq!(TABLE.try_slice(s![2, ..]).err()?.kind(), ErrorKind::OutOfBounds);
    assert_eq!(TABLE.broadcast((usize::MAX, 2, 3)).err()?.kind(), ErrorKind::Overflow);
    let odd = aview1(firmware::window()[1..].as_chunks::<2>().0).try_cast::<i16>().err()?;
    let text = "try_cast: the elements do not start on a multiple of 2 bytes, as the new type needs";
    assert_prints(format_args!("{odd}"), text);
    assert_eq!(aview1::<f32>(&[]).mean(), Err(EmptyInput));
    Some(())
}

fn summaries() -> Option<()> {
    let (a, weights) = (READINGS, array![1.0, 0.0, 0.0, 1.0]);
    assert_eq!((a.mean().ok()?, a.var(0.0).ok()?), (4.5, 9.25));
    assert_eq!(
        (a.mean_axis(Ax::<0>).ok()?, a.std_axis(Ax::<0>, 0.0).ok()?),
        (array![4.0, 5.0], array![3.0, 3.0])
    );
    assert_eq!(a.central_moment_axis(Ax::<0>, 3).ok()?, array![24.0, 0.0]);
    assert_eq!(a.column(1).central_moments_array().ok()?, [1.0, 0.0, 9.0, 0.0, 81.0]);
    assert_eq!((a.column(1).skewness().ok()?, a.column(1).kurtosis().ok()?), (0.0, 1.0));
    assert_eq!(a.weighted_mean_axis(Ax::<0>, weights).ok()?, array![5.0, 8.0]);
    assert_eq!(a.weighted_var_axis(Ax::<0>, weights, 0.0).ok()?, array![16.0, 0.0]);
    assert_eq!((a.argmax().ok()?, a.min_axis(Ax::<0>).ok()?), ((3, 0), array![1.0, 2.0]));
    assert_eq!(a.cov_axis(Ax::<0>, 0.0).ok()?, array![[9.0, 3.0], [3.0, 9.0]]);
    assert_eq!(a.t().pearson_correlation().ok()?, array![[1.0, 1.0 / 3.0], [1.0 / 3.0, 1.0]]);
    let gaps = array![[f32::NAN, 2.0, 1.0], [2.0, f32::NAN, 1.0], [2.0, 3.0, 1.0]];
    assert_eq!(gaps.max_axis(Ax::<1>).ok()?.mapv(f32::is_nan), array![true, true, false]);
    assert_eq!(gaps.var_axis(Ax::<1>, 0.0).ok()?.mapv(f32::is_nan), array![true, true, false]);
    assert_eq!(gaps.max_axis_skipnan(Ax::<1>).ok()?, array![2.0, 2.0, 3.0]);
    assert_eq!(array![1.0_f32, f32::NAN, 3.0].mean_skipnan().ok()?, 2.0);
    Some(())
}

fn comparisons() -> Option<()> {
    let (a, b) = (READINGS.column(0), READINGS.column(1));
    assert_eq!((a.l1_dist(b).ok()?, a.sq_l2_dist(b).ok()?, a.linf_dist(b).ok()?), (10.0, 52.0, 7.0));
    assert_eq!((a.mean_abs_err(b).ok()?, a.count_neq(b).ok()?), (2.5, 4));
    assert_eq!(TABLE.count_eq_axis(Ax::<1>, TABLE % 5).ok()?, array![3, 1]);
    assert!((array![0.5_f32, 0.5].entropy().ok()? - core::f32::consts::LN_2).abs() < 1e-6);
    Some(())
}

fn quantiles() -> Option<()> {
    assert_eq!((READINGS.median().ok()?, READINGS.quantile(1.0).ok()?), (3.0, 9.0));
    assert_eq!(READINGS.median_axis(Ax::<0>).ok()?, array![3.0, 5.0]);
    let quartiles = READINGS.quantiles_axis(Ax::<0>, [0.25, 0.75], Interpolation::Linear).ok()?;
    assert_eq!(quartiles, array![[2.5, 2.0], [4.5, 8.0]]);
    assert_eq!(READINGS.over(Ax::<0>).median().ok()?, array![3.0, 5.0]);
    assert_eq!(array![f32::NAN, 4.0, 2.0].median_skipnan().ok()?, 3.0);
    Some(())
}

fn run_time_lengths() -> Option<()> {
    let mut memory = [1.0_f32, 8.0, 3.0, 2.0, 3.0, 2.0, 9.0, 8.0];
    let mut a = ArrayViewMut::from_shape(shape![core::hint::black_box(4), 2], &mut memory).ok()?;
    assert_eq!((a.var(0.0).ok()?, a.var_axis(Ax::<0>, 0.0).ok()?), (9.25, array![9.0, 9.0]));
    assert_eq!(a.cov_axis(Ax::<0>, 0.0).ok()?, array![[9.0, 3.0], [3.0, 9.0]]);
    assert_eq!(a.argmin_axis(Ax::<0>).ok()?, array![0, 1]);
    let mut means = [0.0; 4];
    Zip::from(a.rows()).map_assign_into(&mut means[..], |row| row.mean().unwrap_or(f32::NAN));
    assert_eq!(means, [4.5, 2.5, 2.5, 8.5]);
    assert_eq!(a.quantile_axis_mut(Ax::<0>, 0.75).ok()?, array![4.5, 8.0]);
    assert_eq!(a.slice_mut(s![..;-1, 1]).median_mut().ok()?, 5.0);
    assert_eq!(a.quantiles_mut(&[0.0, 0.5], Interpolation::Linear).ok()?, array![1.0, 3.0]);
    Some(())
}

fn counting() -> Option<()> {
    let mut counts = array![0, 0];
    READINGS.histogram_into(&Bins::equal(2, 0.0..=10.0).ok()?, &mut counts).ok()?;
    READINGS.column(0).histogram_into(&Bins::from_edges(&[0.0, 2.0, 4.0]).ok()?, &mut counts).ok()?;
    assert_eq!(counts, array![6, 5]);
    let mut stream = Accumulator::from_array(READINGS.slice(s![..3, 1]));
    stream.push(8.0);
    assert_eq!((stream.count(), stream.mean().ok()?, stream.var(0.0).ok()?), (4, 5.0, 9.0));
    Some(())
}

fn building() -> Option<()> {
    assert_eq!(Array::linspace(0.0_f32, 1.0, shape![3]), array![0.0, 0.5, 1.0]);
    assert_eq!(Array::<i32, _>::eye(shape![2]) * 3, Array::from_diag([3, 3]));
    assert_eq!(stack![Ax::<0>, [1, 2, 3], TABLE.row(1)], TABLE);
    assert_eq!(rankwise::stack(Ax::<0>, [TABLE.row(0), TABLE.row(1)]).ok()?, TABLE);
    assert_eq!(concatenate![Ax::<0>, array![1], array![2, 3] => 3], TABLE.row(0));
    assert_eq!(TABLE.triu(1), array![[0, 2, 3], [0, 0, 6]]);
    assert_eq!(TABLE.roll(1, Axis(1)).flip(Axis(0)), array![[6, 4, 5], [3, 1, 2]]);
    let (x, y) = meshgrid((&[1, 2, 3], &[0, 3]), MeshIndex::XY);
    assert_eq!((x.row(1), y.column(2)), (aview1(&[1, 2, 3]), aview1(&[0, 3])));
    Some(())
}

fn choosing() -> Option<()> {
    assert_eq!(TABLE.where_(TABLE.greater(2), 0).ok()?, array![[0, 0, 3], [4, 5, 6]]);
    assert_eq!(TABLE.select(Ax::<1>, [2, 0]), array![[3, 1], [6, 4]]);
    let mut a = TABLE;
    a.putmask(a.less(3), 0).ok()?;
    a.view_mut().into_dyn().place((TABLE - 3).mapv(|x| x == 0 || x == 1), [8, 9]).ok()?;
    assert_eq!(a, array![[0, 0, 8], [9, 5, 6]]);
    Some(())
}

fn ordering() -> Option<()> {
    let mut a = array![[3, 1, 2], [5, 6, 4]];
    assert_eq!(a.take_along_axis(a.argsort_axis(Ax::<1>), Ax::<1>).ok()?, TABLE);
    assert_eq!(a.partition(1, Axis(1)), TABLE);
    a.slice_mut(s![.., 0..]).sort_axis(Axis(1));
    assert_eq!(a, TABLE);
    a.sort_axis_by(Ax::<0>, |x, y| y.cmp(x));
    assert_eq!(a, TABLE.flip(Ax::<0>));
    Some(())
}

fn neighbourhoods() -> Option<()> {
    let mut sums = array![[0, 0]];
    Zip::from(TABLE.windows(shape![2, 2])).map_assign_into(&mut sums, |window| window.sum());
    assert_eq!(sums, array![[12, 16]]);
    assert!(aview1(&BUFFER).exact_chunks(3).map(|chunk| chunk.sum()).eq([3, 12]));
    assert!(aview1(&BUFFER).axis_chunks_iter(Axis(0), 3).map(|chunk| chunk.sum()).eq([3, 12, 13]));
    Some(())
}

fn fixed_lengths() -> Option<()> {
    let (left, right) = (TABLE.slice(s![.., const ..1]), TABLE.slice(s![.., const 1..]));
    assert_eq!(from_blocks![[left, right]], TABLE);
    assert_eq!(TABLE.block_axis(Ax::<1>, core::hint::black_box(1), shape![2]) * 1, right);
    assert_eq!(TABLE.reshape_const::<Shape![3, 2]>().sum_axis(Axis::LAST), array![3, 7, 11]);
    assert_eq!(TABLE.rows().map(|row| row * 2).sum::<Array<i32, _>>(), array![10, 14, 18]);
    assert_eq!(ArrayView::from_array(&[[1, 0], [0, 1]]).unpack(), rankwise::Matrix::<i32, 2, 2>::EYE);
    Some(())
}

fn patterns() -> Option<()> {
    axis_names! { Sample }
    let samples = READINGS.slice(s![1.., ..]).named::<Shape![dyn Sample, 2]>();
    assert_eq!(samples.mean_axis(Sample::axis()).ok()?, array![5.0, 4.0]);
    assert_eq!(einsum!(samples[n, i], samples[n, j] => [i, j]), array![[99.0, 84.0], [84.0, 72.0]]);
    assert_eq!(einsum!(TABLE[i, k], TABLE[j, k], TABLE[j, l] => [i, l]).row(0), array![142, 188, 234]);
    assert_eq!(rearrange!(TABLE[i, j] => [(j, i) = 6]), array![1, 4, 2, 5, 3, 6]);
    Some(())
}
