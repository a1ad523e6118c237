use super::*;

harness::rows! {
    "reductions", Inputs { a, b, keys, v, cube, d, mut out, .. },
    signed EACH {
        a.sum(), "a.sum(dtype=T)";
        a.sum_axis(Ax::<0>), "a.sum(0, dtype=T)", a.sum_axis(Axis(0));
        a.sum_axis(Ax::<1>), "a.sum(1, dtype=T)", a.sum_axis(Axis(1));
        cube.sum_axis(Ax::<1>), "cube.sum(1, dtype=T)", cube.sum_axis(Axis(1));
        cube.over((Ax::<0>, Ax::<2>)).sum(), "cube.sum((0, 2), dtype=T)", cube.sum_axis(Axis(2)).sum_axis(Axis(0));
        d.sum_axis(Axis(2)), "d.sum(2, dtype=T)";
        a.cumsum(Ax::<0>), "a.cumsum(0, dtype=T)", { let mut c = a.to_owned(); c.accumulate_axis_inplace(Axis(0), |x, y| *y += x); c };
        a.cumsum(Ax::<1>), "a.cumsum(1, dtype=T)", { let mut c = a.to_owned(); c.accumulate_axis_inplace(Axis(1), |x, y| *y += x); c };
        a.diff(1, Ax::<1>), "np.diff(a, axis=1)", a.diff(1, Axis(1));
    }
    all EACH {
        keys.max(), "keys.max()", keys.max().copied();
        keys.argmin(), "np.unravel_index(keys.argmin(), keys.shape)", none;
        keys.min_axis(Ax::<0>), "keys.min(0)", keys.fold_axis(Axis(0), T::MAX, |&x, &y| x.min(y));
        keys.max_axis(Ax::<1>), "keys.max(1)", keys.map_axis(Axis(1), |lane| lane.fold(T::MIN, |x, &y| x.max(y)));
        keys.argmax_axis(Ax::<1>), "keys.argmax(1)", none;
        keys.argmin_axis(Ax::<0>), "keys.argmin(0)", none;
    }
    floats EACH {
        keys.min(), "keys.min()", keys.min().copied();
        keys.argmax(), "np.unravel_index(keys.argmax(), keys.shape)";
        (keys.max_skipnan(), keys.min_skipnan()), "np.nanmax(keys), np.nanmin(keys)", none;
        (keys.max_axis_skipnan(Ax::<0>), keys.min_axis_skipnan(Ax::<1>)), "np.nanmax(keys, 0), np.nanmin(keys, 1)", none;
        (v.argmax_skipnan(), v.argmin_skipnan()), "np.nanargmax(v), np.nanargmin(v)", none;
        (keys.argmax_axis_skipnan(Ax::<0>), keys.argmin_axis_skipnan(Ax::<1>)), "np.nanargmax(keys, 0), np.nanargmin(keys, 1)", none;
        a.sum_skipnan(), "np.nansum(a)", a.fold(0.0, |sum, &x| if x.is_nan() { sum } else { sum + x });
        a.sum_axis_skipnan(Ax::<0>), "np.nansum(a, 0)", none;
        a.norm(), "np.linalg.norm(a)", none;
        a.norm_l1(), "np.abs(a).sum()", none;
        a.norm_max(), "np.abs(a).max()", none;
        a.norm_axis(Ax::<1>), "np.linalg.norm(a, axis=1)", a.map_axis(Axis(1), |lane| lane.dot(&lane).sqrt());
        &a - a.over(Ax::<1>).keepdims().max().unwrap(), "a - a.max(1, keepdims=True)", none;
        a.gradient(1.0, Ax::<1>), "np.gradient(a, axis=1)", none;
        a.gradient_with_edge_order(1.0, Ax::<0>, 2), "np.gradient(a, axis=0, edge_order=2)", none;
        a.fold(0.0, |most: T, &x| most.max(x)), "";
        a.fold_axis(Axis(0), 0.0, |sum, x| sum + x), "";
        a.map_axis(Axis(1), |lane| lane.sum()), "";
    }
    i32 EACH {
        a.product(), "a.prod(dtype=T)";
        a.product_axis(Axis(0)), "a.prod(0, dtype=T)";
        a.product_axis(Axis(1)), "a.prod(1, dtype=T)";
        a.cumprod(Axis(1)), "a.cumprod(1, dtype=T)";
        out.accumulate_axis_inplace(Axis(0), |x, y| *y += x), "np.add.accumulate(out, 0, out=out)";
        out.map_axis_mut(Axis(1), |mut lane| { lane[0] += 1; lane[0] }), "";
        { let mut sum = 0; b.for_each(|x| sum += x); sum }, "b.sum(dtype=T)";
    }
    integers EACH {
        a.sum_as::<i64>(), "a.sum(dtype=np.int64)", a.fold(0, |sum, &x| sum + i64::from(x));
        a.sum_axis_as::<i64, _>(Ax::<0>), "a.sum(0, dtype=np.int64)", a.fold_axis(Axis(0), 0, |sum, &x| sum + i64::from(x));
        a.sum_axis_as::<i64, _>(Ax::<1>), "a.sum(1, dtype=np.int64)", none;
        a.cumsum_as::<i64>(Ax::<1>), "a.cumsum(1, dtype=np.int64)", none;
    }
}
