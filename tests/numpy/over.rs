use crate::support::{assert_same, panic_message};
use crate::{Twin, for_arrays, model};
use approx::assert_abs_diff_eq;
use rankwise::prelude::*;
use rankwise::stats::EmptyInput;

/// The elements of each group in row-major order, arranged with length 1 on the reduced axes.
fn groups(array: &Twin, axes: &[Axis]) -> ndarray::ArrayD<Vec<i64>> {
    let mut lens = array.shape().to_vec();
    axes.iter().for_each(|axis| lens[axis.0] = 1);
    let mut groups = model(&lens, |_| Vec::new());
    for (mut index, &element) in array.indexed_iter() {
        axes.iter().for_each(|axis| index[axis.0] = 0);
        groups[index].push(element);
    }
    groups
}

#[test]
fn every_reduction_sees_exactly_its_group() {
    for_arrays(|rng, ours, theirs, _| {
        let mut axes: Vec<Axis> = (0..ours.ndim()).filter(|_| rng.u8(..5) < 3).map(Axis).collect();
        rng.shuffle(&mut axes);
        let (mut groups, mut over) = (groups(theirs, &axes), ours.over(&axes[..]));
        let (floats, signs) = (ours.astype::<f64>(), ours.mapv(i64::signum));
        let (mut of_floats, mut of_signs) = (floats.over(&axes[..]), signs.over(&axes[..]));
        if rng.bool() {
            (over, of_floats, of_signs) = (over.keepdims(), of_floats.keepdims(), of_signs.keepdims());
        } else {
            for axis in (0..ours.ndim()).rev().filter(|&axis| axes.contains(&Axis(axis))) {
                groups = groups.remove_axis(ndarray::Axis(axis));
            }
        }
        assert_same(&over.map(|group| group.iter().copied().collect::<Vec<_>>()), &groups);
        assert_same(&over.sum(), &groups.map(|group| group.iter().sum::<i64>()));
        assert_same(
            &of_signs.product(),
            &groups.map(|group| group.iter().map(|x| x.signum()).product::<i64>()),
        );
        assert_same(&over.any(), &groups.map(|group| group.iter().any(|&x| x != 0)));
        assert_same(&over.all(), &groups.map(|group| !group.contains(&0)));
        assert_same(&over.count_nonzero(), &groups.map(|group| group.iter().filter(|&&x| x != 0).count()));
        if axes.iter().any(|axis| ours.shape()[axis.0] == 0) {
            assert_eq!([over.mean().err(), over.min().err(), over.argmax().err()], [Some(EmptyInput); 3]);
            return;
        }
        let (least, greatest) =
            (|g: &Vec<i64>| *g.iter().min().unwrap(), |g: &Vec<i64>| *g.iter().max().unwrap());
        assert_same(&over.min().unwrap(), &groups.map(least));
        assert_same(&over.max().unwrap(), &groups.map(greatest));
        assert_same(&over.try_map(|group| group.max()).unwrap(), &groups.map(greatest));
        assert_same(&over.argmin().unwrap(), &groups.map(|g| g.iter().position(|&x| x == least(g)).unwrap()));
        assert_same(
            &over.argmax().unwrap(),
            &groups.map(|g| g.iter().position(|&x| x == greatest(g)).unwrap()),
        );
        assert_same(&over.mean().unwrap(), &groups.map(|g| g.iter().sum::<i64>() / g.len() as i64));
        let variances = of_floats.var(0.0).unwrap();
        assert_eq!(variances.shape(), groups.shape());
        for (variance, group) in variances.into_iter().zip(&groups) {
            let (n, sum, squares) =
                (group.len() as i64, group.iter().sum::<i64>(), group.iter().map(|x| x * x).sum::<i64>());
            assert_abs_diff_eq!(variance, (n * squares - sum * sum) as f64 / (n * n) as f64, epsilon = 1e-13);
        }
    });
}

#[test]
fn several_axes_agree_with_numpy_and_keep_the_other_lengths() {
    let a = Array::from_shape_fn(shape![2, 3, 4], |(i, j, k)| ((12 * i + 4 * j + k).pow(2) % 11) as f64);
    let outer = a.over((Ax::<0>, Ax::<2>));
    let sums: Array<f64, Shape![3]> = outer.sum();
    assert_eq!(sums, array![33.0, 36.0, 20.0]);
    assert_abs_diff_eq!(
        outer.var(1.0).unwrap(),
        array![12.125, 4.285714285714286, 9.428571428571429],
        epsilon = 1e-14
    );
    assert_abs_diff_eq!(
        a.over((Axis(1), Axis(0))).std(0.0).unwrap(),
        array![2.924988129130708, 1.247219128924647, 2.9249881291307074, 3.4840908267278126],
        epsilon = 1e-14
    );
    assert_eq!(a.over((Ax::<1>, Ax::<2>)).median().unwrap(), array![3.5, 3.5]);
    let peaks: Array<f64, Shape![unit, 3, unit]> = outer.keepdims().max().unwrap();
    assert_eq!(peaks, array![[[9.0], [9.0], [9.0]]]);
    let total: Array<f64, Shape![]> = a.over((Ax::<0>, Ax::<1>, Ax::<2>)).sum();
    assert_eq!(total.into_scalar(), sums.sum());
}

#[test]
fn a_generic_softmax_agrees_with_numpy() {
    fn softmax<S: Shape>(x: ArrayView<f64, S>, axis: Axis) -> Array<f64, S> {
        let peaks = x.over(axis).keepdims().max().unwrap();
        let weights = (x - peaks.broadcast(x.raw_dim()).unwrap()).exp();
        &weights / weights.over(axis).keepdims().sum().broadcast(x.raw_dim()).unwrap()
    }
    let x = array![[1.0, 2.0, 3.0], [1.0, 0.0, -1.0]];
    let expected = array![
        [0.5, 0.8807970779778824, 0.9820137900379085],
        [0.5, 0.11920292202211755, 0.01798620996209156]
    ];
    assert_abs_diff_eq!(softmax(x.view(), Axis(0)), expected, epsilon = 1e-15);
    assert_abs_diff_eq!(softmax(x.t().into_dyn(), Axis(1)), expected.t(), epsilon = 1e-15);
}

#[test]
fn float_sums_over_several_axes_do_not_drift() {
    // Added one by one, 2^20 of these are off by 1%.
    let tenths = Array::from_elem((1 << 10, 2, 1 << 10, 2), 0.1_f32);
    let (apart, adjacent) =
        (tenths.over((Ax::<0>, Ax::<2>)).mean(), tenths.over((Ax::<0>, Ax::<1>, Ax::<2>)).mean());
    for &mean in apart.unwrap().iter().chain(&adjacent.unwrap()) {
        approx::assert_ulps_eq!(mean, 0.1, epsilon = 0.0, max_ulps = 4);
    }
}

#[test]
fn the_highest_ranks_can_keep_their_axes() {
    let deep = ArrayD::<i32>::ones([&[2][..], &[1; 30], &[3]].concat());
    assert_eq!(deep.over(Axis(31)).keepdims().sum().into_vec(), [3, 3]);
    let eight = Array::<i32, _>::ones(shape![2, 1, 1, 1, 1, 1, 1, 3]);
    assert_eq!(eight.over(Ax::<0>).keepdims().sum().into_vec(), [2, 2, 2]);
}

#[test]
fn a_repeated_or_missing_axis_is_named() {
    let a = Array2::<i32>::zeros((2, 3));
    assert_eq!(
        panic_message(|| a.over((Axis(1), Axis(1))).sum()),
        "over: axis 1 of shape [2, 3] is named twice"
    );
    assert_eq!(panic_message(|| a.over(Axis(2)).sum()), "over: axis 2 is out of range for shape [2, 3]");
}
