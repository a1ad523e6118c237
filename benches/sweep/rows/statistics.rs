use super::*;

harness::rows! {
    "statistics", Inputs { a, b, row, tall, v, w, knots, .. },
    floats EACH {
        a.mean(), "a.mean()";
        a.mean_axis(Axis(0)), "a.mean(0)";
        a.mean_axis(Axis(1)), "a.mean(1)";
        a.var(1.0), "a.var(ddof=1)";
        a.std(0.0), "a.std()";
        a.var_axis(Axis(0), 1.0), "a.var(0, ddof=1)";
        a.std_axis(Axis(1), 0.0), "a.std(1)";
        (a.mean_skipnan(), a.var_skipnan(0.0)), "np.nanmean(a), np.nanvar(a)", none;
        (a.mean_axis_skipnan(Ax::<0>), a.var_axis_skipnan(Ax::<1>, 0.0)), "np.nanmean(a, 0), np.nanvar(a, 1)", none;
        (a.std_skipnan(0.0), a.std_axis_skipnan(Ax::<0>, 0.0)), "np.nanstd(a), np.nanstd(a, 0)", none;
        a.t().cov(1.0), "np.cov(a.T, dtype=T)";
        a.cov_axis(Ax::<0>, 0.0), "np.cov(a.T, ddof=0, dtype=T)", a.t().cov(0.0);
        a.t().pearson_correlation(), "np.corrcoef(a.T, dtype=T)";
        a.pearson_correlation_axis(Ax::<0>), "np.corrcoef(a.T, dtype=T)", a.t().pearson_correlation();
        a.histogram(&Bins::equal(64, 0.0..=1.0).unwrap()), "np.histogram(a, 64, (0, 1))[0]", none;
        a.weighted_histogram(b, &Bins::equal(64, 0.0..=1.0).unwrap()), "np.histogram(a, 64, (0, 1), weights=b)[0]", none;
        a.histogram(&Bins::from_edges(&[0.0, 0.125, 0.25, 0.5, 0.625, 0.75, 1.0]).unwrap()), "np.histogram(a, [0, 0.125, 0.25, 0.5, 0.625, 0.75, 1])[0]", none;
        a.slice(s![.., ..2]).histogram(&[Bins::equal(16, 0.0..=1.0).unwrap(); 2]), "np.histogram2d(a[:, 0], a[:, 1], 16, [(0, 1)] * 2)[0]", none;
    }
    f64 EACH {
        a.skewness(), "c = a - a.mean(); (c * c * c).mean() / (c * c).mean() ** 1.5";
        a.kurtosis(), "c = (a - a.mean()) ** 2; (c * c).mean() / c.mean() ** 2";
        a.skewness_axis(Ax::<0>), "c = a - a.mean(0); (c * c * c).mean(0) / (c * c).mean(0) ** 1.5", none;
        a.kurtosis_axis(Ax::<1>), "c = (a - a.mean(1)[:, None]) ** 2; (c * c).mean(1) / c.mean(1) ** 2", none;
        a.central_moment(3), "c = a - a.mean(); (c * c * c).mean()";
        a.central_moment_axis(Ax::<0>, 3), "c = a - a.mean(0); (c * c * c).mean(0)", none;
        a.central_moments(5), "";
        a.central_moments_array::<4>().map(Vec::from), "", a.central_moments(3);
        a.central_moments_axis(Ax::<0>, 2), "c = a - a.mean(0); np.ones(c.shape[1]), c.mean(0), (c * c).mean(0)", none;
        a.central_moments_array_axis::<3, _>(Ax::<0>).map(|all| all.unpack()), "c = a - a.mean(0); np.stack([np.ones(c.shape[1]), c.mean(0), (c * c).mean(0)], 1)", none;
        { let mut counts = Array1::zeros(64); a.histogram_into(&Bins::equal(64, 0.0..=1.0).unwrap(), &mut counts).map(|()| counts) }, "np.histogram(a, 64, (0, 1))[0]", none;
        { let mut sums = Array1::zeros(64); a.weighted_histogram_into(b, &Bins::equal(64, 0.0..=1.0).unwrap(), &mut sums).map(|()| sums) }, "np.histogram(a, 64, (0, 1), weights=b)[0]", none;
        Bins::automatic(a, BinStrategy::Sturges).map(|bins| bins.len()), "len(np.histogram_bin_edges(a, 'sturges')) - 1", none;
        { let mut all = Accumulator::new(); all.push_array(a); all.std(0.0) }, "a.std()", none;
        a.harmonic_mean(), "1 / (1 / a).mean()";
        a.harmonic_mean_axis(Ax::<0>), "1 / (1 / a).mean(0)", none;
        a.geometric_mean(), "np.exp(np.log(a).mean())";
        a.geometric_mean_axis(Ax::<1>), "np.exp(np.log(a).mean(1))", none;
        a.weighted_sum(&b), "np.einsum('ij,ij', a, b)";
        a.weighted_mean(&b), "np.average(a, weights=b)";
        a.weighted_var(&b, 0.0), "np.average((a - np.average(a, weights=b)) ** 2, weights=b)";
        a.weighted_std(&b, 0.0), "np.average((a - np.average(a, weights=b)) ** 2, weights=b) ** 0.5";
        a.weighted_sum_axis(Axis(0), &tall), "tall @ a";
        a.weighted_mean_axis(Axis(1), &row), "np.average(a, 1, row)";
        a.weighted_var_axis(Axis(0), &tall, 0.0), "np.average((a - np.average(a, 0, tall)) ** 2, 0, tall)";
        a.weighted_std_axis(Axis(1), &row, 0.0), "np.average((a - np.average(a, 1, row)[:, None]) ** 2, 1, row) ** 0.5";
        a.entropy(), "-(a * np.log(a)).sum()";
        a.entropy_axis(Ax::<1>), "-(a * np.log(a)).sum(1)", none;
        a.kl_divergence(&b), "(a * np.log(a / b)).sum()";
        a.kl_divergence_axis(Ax::<0>, b), "(a * np.log(a / b)).sum(0)", none;
        a.cross_entropy(&b), "-(a * np.log(b)).sum()";
        a.cross_entropy_axis(Ax::<1>, b), "-(a * np.log(b)).sum(1)", none;
        (a.count_eq(&b), a.count_neq(&b)), "np.count_nonzero(a == b), np.count_nonzero(a != b)";
        (a.count_eq_axis(Ax::<0>, b), a.count_neq_axis(Ax::<1>, b)), "(a == b).sum(0), (a != b).sum(1)", none;
        (a.sq_l2_dist(&b), a.l2_dist(&b)), "np.square(a - b).sum(), np.linalg.norm(a - b)";
        (a.sq_l2_dist_axis(Ax::<0>, b), a.l2_dist_axis(Ax::<1>, b)), "np.square(a - b).sum(0), np.linalg.norm(a - b, axis=1)", none;
        (a.l1_dist(&b), a.linf_dist(&b)), "np.abs(a - b).sum(), np.abs(a - b).max()";
        (a.l1_dist_axis(Ax::<0>, b), a.linf_dist_axis(Ax::<1>, b)), "np.abs(a - b).sum(0), np.abs(a - b).max(1)", none;
        (a.mean_abs_err(&b), a.mean_sq_err(&b)), "np.abs(a - b).mean(), np.square(a - b).mean()";
        (a.mean_abs_err_axis(Ax::<0>, b), a.mean_sq_err_axis(Ax::<1>, b)), "np.abs(a - b).mean(0), np.square(a - b).mean(1)", none;
        (a.root_mean_sq_err(&b), a.peak_signal_to_noise_ratio(&b, 1.0)), "np.square(a - b).mean() ** 0.5, -10 * np.log10(np.square(a - b).mean())";
        (a.root_mean_sq_err_axis(Ax::<0>, b), a.peak_signal_to_noise_ratio_axis(Ax::<1>, b, 1.0)), "np.square(a - b).mean(0) ** 0.5, -10 * np.log10(np.square(a - b).mean(1))", none;
        { let all = Accumulator::from_array(a); (all.mean(), all.var(0.0)) }, "a.mean(), a.var()", none;
    }
    floats FLAT {
        v.interp(knots, knots), "np.interp(v, knots, knots)", none;
        v.interp_or(knots, knots, 0.0, 1.0), "np.interp(v, knots, knots, 0, 1)", none;
    }
    integers FLAT {
        v.bincount(0), "np.bincount(v)", none;
        v.weighted_bincount(w.astype::<f64>(), 0), "np.bincount(v, w.astype(np.float64))", none;
        v.histogram(&Bins::equal(32, 0..=128).unwrap()), "np.histogram(v, 32, (0, 128))[0]", none;
    }
}
