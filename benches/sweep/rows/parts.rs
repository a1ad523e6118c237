use super::*;

harness::rows! {
    "parts", Inputs { a, b, v, d, mut out, .. },
    signed EACH {
        Zip::from(a.windows((3, 3))).map_collect(|window| window.sum()), "windows(a, (3, 3)).sum((2, 3), dtype=T)";
        a.exact_chunks((2, 2)).into_iter().map(|chunk| chunk.sum()).collect::<Vec<_>>(), "";
        a.rows().into_iter().map(|row| row.sum()).collect::<Vec<_>>(), "";
        a.columns().into_iter().map(|column| column.sum()).collect::<Vec<_>>(), "";
        &a.slice(s![1.., 1..]) - &a.slice(s![..-1, ..-1]), "a[1:, 1:] - a[:-1, :-1]";
    }
    floats EACH {
        Zip::from(a.rows()).and(b.rows()).map_collect(|x, y| x.dot(&y)), "";
        Zip::from(a.windows((3, 3))).map_collect(|window| window.fold(0.0, |most: T, &x| most.max(x))), "windows(a, (3, 3)).max((2, 3))";
        a.windows_with_stride((2, 2), (2, 1)).into_iter().map(|window| window.mean().unwrap()).collect::<Vec<_>>(), "";
        a.axis_windows(Axis(0), 2).into_iter().map(|window| window.sum()).collect::<Vec<_>>(), "";
        a.axis_chunks_iter(Axis(0), 2).map(|chunk| chunk.sum()).collect::<Vec<_>>(), "";
        a.outer_iter().map(|row| row.var(0.0)).collect::<Vec<_>>(), "";
        a.axis_iter(Axis(0)).map(|row| (&row * 2.0)[0]).collect::<Vec<_>>(), "";
        a.lanes(Axis(1)).into_iter().map(|lane| lane.max().unwrap()).collect::<Vec<_>>(), "", a.lanes(Axis(1)).into_iter().map(|lane| *lane.max().unwrap()).collect::<Vec<_>>();
        for mut row in out.rows_mut() { row += 1.0 }, "";
        for (mut to, from) in out.outer_iter_mut().zip(b.outer_iter()) { to.assign(&from) }, "";
    }
    f64 EACH {
        a.iter().sum::<T>(), "";
        a.iter().zip(&b).map(|(x, y)| x * y).sum::<T>(), "";
        out.iter_mut().for_each(|x| *x += 1.0), "";
        a.indexed_iter().map(|((i, j), x)| (i + j) as T * x).sum::<T>(), "";
        for ((i, j), x) in out.indexed_iter_mut() { *x = (i + j) as T }, "";
        Zip::indexed(out).for_each(|(i, j), x| *x = (i + j) as T), "";
        { let mut sum = 0.0; for i in 0..a.nrows() { for j in 0..a.ncols() { sum += a[[i, j]] } } sum }, "";
        Zip::from(a).and(b).fold(0.0, |sum, x, y| sum + x * y), "";
        Zip::from(a).and(b).all(|x, y| x + y > 0.0), "(a + b > 0).all()";
        Zip::from(a).and(b).any(|x, y| x + y < 0.0), "(a + b < 0).any()";
        Zip::from(a).and(b).map_assign_into(out, |x, y| x + y), "np.add(a, b, out=out)";
        Zip::from(a).fold_while(0.0, |sum, x| if *x < 0.0 { FoldWhile::Done(sum) } else { FoldWhile::Continue(sum + x) }).into_inner(), "";
        rankwise::indices(a.dim()).into_iter().fold(0, |sum, (i, j)| sum ^ (i + j)), "", ndarray::indices(a.dim()).into_iter().fold(0, |sum, (i, j)| sum ^ (i + j));
        a.fold_skipnan(0.0, |sum, x| sum + x), "", a.fold_skipnan(0.0, |sum, x| sum + x.raw());
        a.fold_axis_skipnan(Axis(0), 0.0, |sum, x| sum + x), "", a.fold_axis_skipnan(Axis(0), 0.0, |sum, x| sum + x.raw());
        a.indexed_fold_skipnan(0, |sum, ((i, j), _)| sum ^ (i + j)), "";
        { let mut count = 0; a.visit_skipnan(|_| count += 1); count }, "";
        out.map_axis_skipnan_mut(Axis(1), |lane| lane.len()), "";
        d.iter().sum::<T>(), "";
        d.sum(), "d.sum()";
        d.index_axis(Axis(0), 1).to_owned(), "d[1].copy('K')";
    }
    floats FLAT {
        v.sliding_window_view(5, Ax::<0>).mean_axis(Ax::<1>), "windows(v, 5).mean(1)", Zip::from(v.windows(5)).map_collect(|window| window.sum() / 5.0);
        v.sliding_window_view(16, Ax::<0>).max_axis(Ax::<1>), "windows(v, 16).max(1)", none;
    }
}
