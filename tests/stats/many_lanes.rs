//! Lanes that are reduced together get the bits that each gets alone.

use rankwise::prelude::*;

/// Noise, in which a few lanes overflow, cancel, are constant or hold a special value.
fn awkward_table<T: num_traits::Float>(lanes: usize, len: usize) -> Array2<T> {
    let mut rng = fastrand::Rng::with_seed((lanes * len) as u64);
    Array::from_shape_fn((lanes, len), |(lane, place)| {
        let noise = T::from((rng.f64() - 0.3) * 10_f64.powi(rng.i32(-3..4))).unwrap();
        match (lane % 23, place) {
            (1, _) => T::max_value(),
            (3, 0 | 1) => T::max_value(),
            (3, 2) => T::min_value(),
            (4, 1) => T::nan(),
            (6, 0) => T::infinity(),
            (9, _) => noise + T::from(1e7).unwrap(),
            (10, _) => T::from(0.1).unwrap(),
            (12, _) => noise * T::min_positive_value(),
            _ => noise,
        }
    })
}

macro_rules! assert_lanes_agree {
    ($array:expr, $axis:expr) => {{
        let (array, axis) = ($array, Axis($axis));
        let weights = Array::from_shape_fn(array.len_of(axis), |place| (1 + place % 5) as _);
        let together = [
            array.sum_axis(axis),
            array.mean_axis(axis).unwrap(),
            array.var_axis(axis, 1.0).unwrap(),
            array.weighted_var_axis(axis, &weights, 0.0).unwrap(),
        ];
        let alone = [
            array.map_axis(axis, |lane| lane.sum()),
            array.map_axis(axis, |lane| lane.mean().unwrap()),
            array.map_axis(axis, |lane| lane.var(1.0).unwrap()),
            array.map_axis(axis, |lane| lane.weighted_var(&weights, 0.0).unwrap()),
        ];
        for (statistic, (together, alone)) in together.iter().zip(&alone).enumerate() {
            for (lane, (a, b)) in together.iter().zip(alone).enumerate() {
                let layout = (array.shape(), array.strides());
                assert!(
                    a == b || a.is_nan() && b.is_nan(),
                    "{statistic} of lane {lane} in {layout:?}: {a}, {b}"
                );
            }
        }
    }};
}

#[test]
fn many_short_lanes_agree_with_single_ones() {
    for (lanes, len) in (2..=18).map(|len| (70, len)).chain([(1100, 3), (16, 4), (33, 41)]) {
        let (double, single) = (awkward_table::<f64>(lanes, len), awkward_table::<f32>(lanes, len));
        assert_lanes_agree!(double.view(), 1);
        assert_lanes_agree!(single.view(), 1);
        assert_lanes_agree!(double.slice(s![..;-1, ..]), 1);
        let turned = double.t().as_standard_layout().into_owned();
        assert_lanes_agree!(turned.view(), 0);
    }
}

#[test]
fn columns_of_a_narrow_table_agree_with_single_ones() {
    for (width, len) in [(4, 17), (5, 40), (7, 100), (13, 255), (15, 33), (9, 700)] {
        let table = awkward_table::<f64>(width + 1, len).t().as_standard_layout().into_owned();
        let single = table.mapv(|x| x as f32);
        assert_lanes_agree!(table.slice(s![.., 1..]), 0);
        assert_lanes_agree!(single.slice(s![..;-1, ..-1]), 0);
    }
}

#[test]
fn long_lanes_agree_with_single_ones_at_every_alignment() {
    for len in [255, 513, 769, 1000, 1601, 2051] {
        let (double, single) = (awkward_table::<f64>(17, len), awkward_table::<f32>(17, len));
        assert_lanes_agree!(double.view(), 1);
        assert_lanes_agree!(single.view(), 1);
        assert_lanes_agree!(double.slice(s![.., 1..]), 1);
    }
}

#[test]
fn lanes_of_a_cube_come_out_in_order_whatever_the_layout() {
    let table = awkward_table::<f64>(3 * 40, 5);
    let cube = table.view().into_shape((3, 40, 5)).unwrap();
    for axes in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        for axis in 0..3 {
            assert_lanes_agree!(cube.permuted_axes(axes), axis);
            assert_lanes_agree!(cube.slice(s![.., 3.., ..]).permuted_axes(axes), axis);
        }
    }
}
