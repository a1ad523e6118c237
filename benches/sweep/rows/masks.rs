use super::*;

harness::rows! {
    "masks", Inputs { a, b, row, tall, mask, never, mut out, .. },
    all EACH {
        a.greater(b), "a > b", Zip::from(a).and(b).map_collect(|x, y| x > y);
        a.less_equal(0.5 as T), "a <= T(0.5)", a.mapv(|x| x <= 0.5 as T);
        a.where_(mask, b), "np.where(mask, a, b)", Zip::from(a).and(mask).and(b).map_collect(|&x, &m, &y| if m { x } else { y });
        a.extract(mask), "a[mask]", a.iter().zip(mask).filter(|pair| *pair.1).map(|pair| *pair.0).collect::<Vec<_>>();
        out.putmask(mask, 0 as T), "np.putmask(out, mask, 0)", out.zip_mut_with(&mask, |o, &m| if m { *o = 0 as T });
        a.count_nonzero(), "np.count_nonzero(a)", a.fold(0_usize, |n, &x| n + usize::from(x != 0 as T));
        a.all(), "a.all()", a.iter().all(|&x| x != 0 as T);
        a == a, "np.array_equal(a, a)";
    }
    floats EACH {
        a.less(row), "a < row", Zip::from(a).and_broadcast(row).map_collect(|x, y| x < y);
        a.equal(b), "a == b", Zip::from(a).and(b).map_collect(|x, y| x == y);
        a.not_equal(b), "a != b", Zip::from(a).and(b).map_collect(|x, y| x != y);
        a.extract(a.greater_equal(0.8)), "a[a >= 0.8]", a.iter().filter(|&&x| x >= 0.8).copied().collect::<Vec<_>>();
        a.where_(a.greater(0.5), 0.0), "np.where(a > 0.5, a, 0)", Zip::from(a).and(&a.mapv(|x| x > 0.5)).map_collect(|&x, &m| if m { x } else { 0.0 });
        out.putmask(mask, b), "np.copyto(out, b, where=mask)", Zip::from(out).and(mask).and(b).for_each(|o, &m, &y| if m { *o = y });
        out.place(mask, b.extract(mask).unwrap()), "out[mask] = b[mask]; out", none;
        a.compress(tall.greater(0.5), Ax::<0>), "a[tall > 0.5]", none;
        a.compress(row.greater(0.3), Ax::<1>), "a[:, row > 0.3]", none;
        a.is_nan(), "np.isnan(a)";
        a.is_finite(), "np.isfinite(a)", a.mapv(T::is_finite);
        a.is_infinite(), "np.isinf(a)";
        a.is_any_nan(), "np.isnan(a).any()";
        a.is_any_infinite(), "np.isinf(a).any()";
        (a.is_all_nan(), a.is_all_infinite()), "np.isnan(a).all(), np.isinf(a).all()", none;
    }
    u8 EACH {
        mask.count_nonzero(), "np.count_nonzero(mask)", mask.fold(0_usize, |n, &m| n + usize::from(m));
        never.any(), "never.any()", never.iter().any(|&m| m);
        &mask & &never, "mask & never";
        !&mask, "~mask";
        never.any_axis(Ax::<0>), "never.any(0)", never.fold_axis(Axis(0), false, |x, y| x | y);
        mask.all_axis(Ax::<1>), "mask.all(1)", mask.map_axis(Axis(1), |lane| lane.iter().all(|&m| m));
        mask.count_nonzero_axis(Ax::<0>), "np.count_nonzero(mask, 0)", mask.fold_axis(Axis(0), 0_usize, |n, &m| n + usize::from(m));
        mask.count_nonzero_axis(Ax::<1>), "np.count_nonzero(mask, 1)", none;
        mask.nonzero(), "np.nonzero(mask)", none;
        mask.argwhere(), "np.argwhere(mask)", mask.indexed_iter().filter(|pair| *pair.1).map(|pair| pair.0).collect::<Vec<_>>();
    }
}
