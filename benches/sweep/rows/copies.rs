use super::*;

harness::rows! {
    "copies", Inputs { a, b, v, row, tall, cube, d, places, some_rows, some_columns, mut out, .. },
    all EACH {
        a.to_owned(), "a.copy('K')";
        a.t().as_standard_layout().into_owned(), "a.T.copy()";
        out.assign(&b), "np.copyto(out, b)";
        out.assign(&row), "np.copyto(out, row)";
        out.fill(1 as T), "out.fill(1)";
        a.flip(Ax::<1>).to_owned(), "a[:, ::-1].copy()", a.slice(s![.., ..;-1]).as_standard_layout().into_owned();
        a.select(Axis(0), some_rows), "a[some_rows]";
        a.select(Axis(1), some_columns), "a.take(some_columns, 1)";
        concatenate(Axis(0), &[a, b]), "np.concatenate([a, b])";
        concatenate(Axis(1), &[a, b]), "np.concatenate([a, b], 1)";
        stack(Axis(2), &[a, b]), "np.stack([a, b], 2)";
        cube.permuted_axes([2, 0, 1]).as_standard_layout().into_owned(), "cube.transpose(2, 0, 1).copy()";
    }
    signed EACH {
        a.flatten().into_owned(), "a.flatten()";
        a.take_along_axis(places, Ax::<1>), "np.take_along_axis(a, places, 1)", none;
        a.roll(1, Ax::<1>), "np.roll(a, 1, 1)", none;
        a.tile((2, 2)), "np.tile(a, (2, 2))", none;
        a.repeat(2, Ax::<1>), "a.repeat(2, 1)", none;
        a.repeat(2, Ax::<0>), "a.repeat(2, 0)", none;
        a.pad((1, 1), PadMode::Edge), "np.pad(a, 1, 'edge')", none;
        a.pad_axis(Ax::<1>, (2, 2), PadMode::Constant(0 as T)), "np.pad(a, ((0, 0), (2, 2)))", none;
        a.triu(0), "np.triu(a)";
        a.tril(1), "np.tril(a, 1)";
    }
    f64 EACH {
        d.to_owned(), "d.copy('K')";
        a.to_vec(), "a.flatten()", a.iter().copied().collect::<Vec<_>>();
        a.to_shape(a.len()).unwrap().into_owned(), "a.flatten()";
        a.assign_to(out), "np.copyto(out, a)";
        a.to_shared(), "a.copy('K')";
        out.copy_within(s![1.., ..], s![..-1, ..]), "out[:-1] = out[1:]; out", none;
        from_blocks![[a, b], [b, a]], "np.block([[a, b], [b, a]])", none;
        Array::from_rows(a.rows()), "np.stack(list(a))", none;
        rearrange!(cube[h, i, j] => [i, (h, j)]).into_owned(), "cube.transpose(1, 0, 2).reshape(cube.shape[1], -1)", none;
        { let mut all = Array2::zeros((0, a.ncols())); a.rows().into_iter().for_each(|row| all.push_row(row).unwrap()); all }, "";
        { let mut all = Array2::zeros((a.nrows(), 0)); a.columns().into_iter().for_each(|lane| all.push_column(lane).unwrap()); all }, "";
        { let mut all = a.to_owned(); all.append(Axis(0), b).unwrap(); all }, "np.append(a, b, 0)";
        { let mut all = a.to_owned(); all.push(Axis(0), row).unwrap(); all }, "np.vstack([a, row])";
        { let mut all = a.to_owned(); all.remove_index(Axis(0), 1); all }, "np.delete(a, 1, 0)";
        Array::from_shape_fn(a.dim(), |(i, j)| (i + j) as T), "np.add.outer(np.arange(a.shape[0], dtype=T), np.arange(a.shape[1], dtype=T))";
        Array::from_shape_simple_fn(a.dim(), || 2.0), "np.full(a.shape, 2.0)";
        Array::from_elem(a.dim(), 2.0), "np.full(a.shape, 2.0)";
        Array2::<T>::from_default(a.dim()) + 1.0, "np.zeros(a.shape) + 1", Array2::<T>::default(a.dim()) + 1.0;
        Array2::from_shape_iter(a.dim(), (0..a.len()).map(|i| i as T)), "", Array2::from_shape_vec(a.dim(), (0..a.len()).map(|i| i as T).collect());
        Array2::from_diag_elem(a.ncols(), 2.0), "np.diag(np.full(a.shape[1], 2.0))";
        a.flatten_with_order(Order::ColumnMajor).into_owned(), "a.flatten('F')";
        a.t().to_owned().into_shape_clone(a.len()), "a.T.copy('K').reshape(-1)";
        b.to_owned().move_into(out), "np.copyto(out, b.copy('K'))";
        Array2::<T>::ones(a.dim()), "np.ones(a.shape)";
        Array2::<T>::zeros(a.dim()) + 1.0, "np.zeros(a.shape) + 1";
        Array2::<T>::eye(a.ncols()), "np.eye(a.shape[1])";
        Array2::from_diag(&row), "np.diag(row)";
        rankwise::meshgrid((&tall, &row), rankwise::MeshIndex::IJ).0.to_owned(), "np.meshgrid(tall, row, indexing='ij', copy=False)[0].copy()", none;
    }
    floats FLAT {
        Array1::<T>::linspace(0.0, 1.0, v.len()), "np.linspace(0, 1, v.size, dtype=T)";
        Array1::<T>::linspace_exclusive(0.0, 1.0, v.len()), "np.linspace(0, 1, v.size, False, dtype=T)", none;
        Array1::<T>::logspace(10.0, 0.0, 1.0, v.len()), "np.logspace(0, 1, v.size, dtype=T)";
        Array1::<T>::geomspace(1.0, 9.0, v.len()), "np.geomspace(1, 9, v.size, dtype=T)";
        Array1::<T>::range(0.0, v.len() as T, 1.0), "np.arange(v.size, dtype=T)";
    }
}
