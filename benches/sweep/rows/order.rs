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
    f32 FLAT {
        (a.quantile_skipnan(0.3), a.quantiles_skipnan(&[0.1, 0.9], Interpolation::Linear)), "np.nanquantile(a, 0.3), np.nanquantile(a, [0.1, 0.9])", none;
        (a.median_axis_skipnan(Ax::<0>), a.quantile_axis_skipnan(Ax::<0>, 0.3)), "np.nanmedian(a, 0), np.nanquantile(a, 0.3, 0)", none;
        a.quantiles_axis_skipnan(Ax::<0>, &[0.1, 0.9], Interpolation::Linear), "np.nanquantile(a, [0.1, 0.9], 0)", none;
        (a.to_owned().quantile_mut(0.3), a.to_owned().quantiles_mut(&[0.1, 0.9], Interpolation::Linear)), "np.quantile(a, 0.3), np.quantile(a, [0.1, 0.9])", none;
        (a.to_owned().median_axis_mut(Ax::<1>), a.to_owned().quantile_axis_mut(Ax::<1>, 0.3)), "np.median(a, 1), np.quantile(a, 0.3, 1)", none;
        a.to_owned().quantiles_axis_mut(Ax::<1>, &[0.1, 0.9], Interpolation::Linear), "np.quantile(a, [0.1, 0.9], 1).T", none;
        (a.to_owned().median_skipnan_mut(), a.to_owned().quantile_skipnan_mut(0.3)), "np.nanmedian(a), np.nanquantile(a, 0.3)", none;
        a.to_owned().quantiles_skipnan_mut(&[0.1, 0.9], Interpolation::Linear), "np.nanquantile(a, [0.1, 0.9])", none;
        (a.to_owned().median_axis_skipnan_mut(Ax::<0>), a.to_owned().quantile_axis_skipnan_mut(Ax::<0>, 0.3)), "np.nanmedian(a, 0), np.nanquantile(a, 0.3, 0)", none;
        a.to_owned().quantiles_axis_skipnan_mut(Ax::<0>, &[0.1, 0.9], Interpolation::Linear), "np.nanquantile(a, [0.1, 0.9], 0)", none;
        a.weighted_quantiles_axis(Ax::<1>, row, &[0.1, 0.9]), "np.quantile(a, [0.1, 0.9], 1, weights=row, method='inverted_cdf').T", none;
    }
    i32 FLAT {
        v.to_owned().get_from_sorted_mut(9), "np.partition(v, 9)[9]";
        v.to_owned().get_many_from_sorted_mut(&arr1(&[3, 9])).into_iter().map(|pair| pair.1).collect::<Vec<_>>(), "np.partition(v, [3, 9])[[3, 9]]";
        v.to_owned().partition_mut(9), "";
    }
    f64 FLAT {
        v.weighted_quantiles(w, &[0.1, 0.9]), "np.quantile(v, [0.1, 0.9], weights=w, method='inverted_cdf')", none;
    }
}
