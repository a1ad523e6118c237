use super::*;

harness::rows! {
    "order", Inputs { a, b, keys, v, w, row, knots, mut out, .. },
    all FLAT {
        { let mut all = keys.flatten().into_owned(); all.sort_axis(Ax::<0>); all }, "np.sort(keys, None)", none;
        v.unique(), "np.unique(v)", none;
        v.unique_counts(), "np.unique(v, return_counts=True)", none;
        knots.searchsorted(v, Side::Left), "np.searchsorted(knots, v)", none;
    }
    all EACH {
        { out.assign(keys); out.sort_axis(Ax::<1>) }, "out[:] = keys; out.sort(1)", none;
        { out.assign(keys); out.sort_axis(Ax::<0>) }, "out[:] = keys; out.sort(0)", none;
        keys.argsort_axis(Ax::<1>), "keys.argsort(1, kind='stable')", none;
    }
    signed FLAT {
        v.argsort_axis(Ax::<0>), "v.argsort(kind='stable')", none;
        v.partition(9, Ax::<0>)[9], "np.partition(v, 9)[9]", none;
    }
    floats EACH {
        a.median(), "np.median(a)", none;
        a.median_axis(Ax::<0>), "np.median(a, 0)", none;
        a.median_axis(Ax::<1>), "np.median(a, 1)", none;
        a.quantile(0.9), "np.quantile(a, 0.9)", none;
        a.quantile_axis(Ax::<1>, 0.25), "np.quantile(a, 0.25, 1)", none;
        a.quantiles(&[0.1, 0.5, 0.9], Interpolation::Linear), "np.quantile(a, [0.1, 0.5, 0.9])", none;
        a.quantiles_axis(Ax::<0>, &[0.1, 0.5, 0.9], Interpolation::Linear), "np.quantile(a, [0.1, 0.5, 0.9], 0)", none;
        keys.top_k(2, Ax::<1>).unwrap().0, "-np.sort(np.partition(-keys, 1, 1)[:, :2], 1)", none;
    }
    f64 EACH {
        { out.assign(keys); out.sort_axis_by(Ax::<1>, |x, y| y.total_cmp(x)) }, "out[:] = -np.sort(-keys, 1, kind='stable'); out", none;
        keys.argsort_axis_by(Ax::<1>, |x, y| y.total_cmp(x)), "(-keys).argsort(1, kind='stable')", none;
        a.weighted_quantile(b, 0.5), "np.quantile(a, 0.5, weights=b, method='inverted_cdf')", none;
        a.weighted_quantile_axis(Ax::<1>, row, 0.5), "np.quantile(a, 0.5, 1, weights=row, method='inverted_cdf')", none;
        a.median_skipnan(), "np.nanmedian(a)", none;
        { out.assign(a); out.median_mut() }, "out[:] = a; np.median(out, overwrite_input=True)", none;
    }
    f64 FLAT {
        v.weighted_quantiles(w, &[0.1, 0.9]), "np.quantile(v, [0.1, 0.9], weights=w, method='inverted_cdf')", none;
    }
}
