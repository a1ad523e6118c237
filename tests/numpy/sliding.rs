use crate::support::{assert_same, counting, for_seeds, panic_message, scrambled, twin};
use crate::{for_arrays, message, model};
use rankwise::prelude::*;

#[test]
fn each_window_starts_one_position_later() {
    for_arrays(|rng, ours, theirs, axis| {
        let (size, rank) = (rng.usize(..5), ours.ndim());
        let windows = ours.try_sliding_window_view(size, Axis(axis));
        assert_eq!(windows.is_ok(), (1..=ours.shape()[axis]).contains(&size));
        let Ok(windows) = windows else { return };
        let mut lens = ours.shape().to_vec();
        lens[axis] -= size - 1;
        lens.push(size);
        let expected = model(&lens, |index| {
            index[axis] += index[rank];
            theirs[&index[..rank]]
        });
        assert_same(&windows, &expected);
        assert_same(&windows.to_owned(), &expected);
        assert_eq!(windows.sum(), expected.sum());
        let along = ndarray::Axis(rank);
        assert_same(&windows.sum_axis(Axis::LAST), &expected.sum_axis(along));
        let peaks = expected.fold_axis(along, i64::MIN, |peak, value| *peak.max(value));
        assert_same(&windows.max_axis(Axis::LAST).unwrap(), &peaks);
    });
}

#[test]
fn rolling_statistics_and_filters_of_a_long_signal() {
    for_seeds(20, |rng| {
        let (len, size) = (rng.usize(300..700), rng.usize(1..40));
        let signal =
            scrambled(rng, &[len], |rng| f64::from(rng.i8(..))).into_dimensionality::<Shape![_]>().unwrap();
        let taps = Array::from_shape_simple_fn(size, || f64::from(rng.i8(..)));
        let windows = signal.sliding_window_view(size, Ax::<0>);
        let (means, variances) =
            (windows.mean_axis(Ax::<1>).unwrap(), windows.var_axis(Ax::<1>, 0.0).unwrap());
        let filtered = einsum!(windows[t, k], taps[k] => [t]);
        assert_eq!(filtered.len(), len - size + 1);
        for (start, run) in signal.to_vec().windows(size).enumerate() {
            let mean = run.iter().sum::<f64>() / size as f64;
            let variance = run.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / size as f64;
            assert!(means[start] == mean && (variances[start] - variance).abs() < 1e-10);
            assert_eq!(filtered[start], run.iter().zip(&taps).map(|(x, tap)| x * tap).sum::<f64>());
        }
    });
}

#[test]
fn einsum_convolves_images_with_channels() {
    for_seeds(40, |rng| {
        let [height, width, channels, filters] = [3..20, 2..20, 1..4, 1..5].map(|range| rng.usize(range));
        let image = scrambled(rng, &[height, width, channels], |rng| f32::from(rng.i8(-9..9)));
        let kernels = scrambled(rng, &[filters, channels, 3, 2], |rng| f32::from(rng.i8(-9..9)));
        let (pixels, taps) = (twin(&image), twin(&kernels));
        let expected = model(&[height - 2, width - 1, filters], |at| {
            let terms = ndarray::indices((channels, 3, 2)).into_iter();
            terms.map(|(c, i, j)| pixels[[at[0] + i, at[1] + j, c]] * taps[[at[2], c, i, j]]).sum()
        });
        let patches = image.sliding_window_view(shape![3, 2], (Ax::<0>, Ax::<1>));
        assert_same(&einsum!(patches[y, x, c, i, j], kernels[f, c, i, j] => [y, x, f]), &expected);
    });
}

#[test]
fn the_type_keeps_what_can_be_known() {
    axis_names! { Batch, Time }
    fn smooth<S: Shape>(x: ArrayView<'_, i32, S>) -> usize {
        x.sliding_window_view(2, Axis::LAST).len() + x.sliding_window_view(shape![2], Axis(0)).len()
    }
    fn taps<const K: usize>(x: ArrayView1<'_, i32>) -> ArrayView<'_, i32, Shape![_, K]> {
        x.into_sliding_window_view(shape![const K], Ax::<0>)
    }
    let (a, size) = (counting(shape![4, 5]), 2);
    let _: ArrayView<i32, Shape![4, 3, 3]> = a.sliding_window_view(shape![3], Ax::<1>);
    let _: ArrayView<i32, Shape![4, _, _]> = a.sliding_window_view(size, Axis::LAST);
    let _: ArrayView<i32, Shape![_, _, 3]> = a.sliding_window_view(shape![3], Axis(0));
    let _: ArrayView<i32, Shape![1, 4, 2, 4]> = a.sliding_window_view(shape![2, 4], (Axis::LAST, Ax::<0>));
    let _: ArrayView<i32, Shape![box 3, box 5, 2]> = a.boxed().sliding_window_view(shape![2], Ax::<0>);
    let twice: ArrayView<i32, Shape![3, 3, 2, 2, 2]> =
        a.sliding_window_view(shape![2, 2, 2], (Ax::<1>, Ax::<0>, Ax::<1>));
    assert_eq!(twice[[2, 2, 1, 1, 1]], 19);
    let named = counting(shape![dyn Batch = 2, dyn Time = 6]);
    let _: ArrayView<i32, Shape![dyn Batch, _, 3]> = named.sliding_window_view(shape![3], Time::axis());
    let _: ArrayView<i32, Shape![_, _, 3, 2]> =
        named.sliding_window_view(shape![3, 2], (Time::axis(), Batch::axis()));
    let _: ArrayView<i32, Shape![_, 512]> =
        counting(shape![box 44100]).sliding_window_view(shape![512], Ax::<0>);
    assert_eq!((smooth(a.view()), taps::<4>(a.row(0).loosen()).shape()), (62, &[2, 4][..]));
}

#[test]
fn a_window_that_does_not_fit_is_named() {
    let a = counting(shape![2, 3]);
    let error = "sliding_window_view: a window of shape [4] does not fit axis 1 of shape [2, 3]";
    assert_eq!(panic_message(|| a.sliding_window_view(4, Ax::<1>)), error);
    assert!(message(a.try_sliding_window_view(0, Ax::<1>)).contains("the size is zero on axis 1"));
    assert!(message(a.try_sliding_window_view(1, Axis(2))).contains("axis 2 is out of range"));
    let one = array![0];
    let endless = one.broadcast(usize::MAX / 4).unwrap();
    assert_eq!(
        endless.try_sliding_window_view(64, Ax::<0>).unwrap_err().kind(),
        rankwise::ErrorKind::Overflow
    );
    let deepest = ArrayD::<u8>::zeros(vec![1; 32]);
    assert_eq!(
        deepest.try_sliding_window_view(1, Axis(0)).unwrap_err().kind(),
        rankwise::ErrorKind::TooManyAxes
    );
}
