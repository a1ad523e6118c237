use super::*;

harness::rows! {
    "products", Inputs { a, b, v, w, row, tall, square, cube, mut out, .. },
    floats EACH {
        a.dot(&square), "a @ square";
        a.t().dot(&b), "a.T @ b";
        a.t().dot(&a), "a.T @ a";
        a.dot(&row), "a @ row";
        tall.dot(&a), "tall @ a";
        tall.outer(row), "np.outer(tall, row)", &tall.insert_axis(Axis(1)) * &row;
        cube.matmul(square), "cube @ square", none;
        general_mat_mul(1.0, &a, &square, 0.0, &mut out), "np.matmul(a, square, out=out)";
        general_mat_vec_mul(1.0, &a, &row, 0.0, &mut out.column_mut(0)), "np.matmul(a, row, out=out[:, 0]); out";
        einsum!(a[i, j], b[i, j] => [i]), "np.einsum('ij,ij->i', a, b)", none;
        einsum!(tall[i], a[i, j], row[j] => []), "tall @ a @ row", tall.dot(&a).dot(&row);
        kron(&a, &b.slice(s![..2, ..2])), "np.kron(a, b[:2, :2])";
        square.trace(), "square.trace()", square.diag().sum();
    }
    floats FLAT {
        v.dot(&w), "v @ w";
        einsum!((v.sliding_window_view(4, Ax::<0>))[i, k], (row.slice(s![..4]))[k] => [i]), "np.correlate(v, row[:4])", none;
    }
    f64 FLAT {
        square.slogdet(), "tuple(np.linalg.slogdet(square))", none;
        square.lu().map(|lu| lu.slogdet()), "tuple(np.linalg.slogdet(square))", none;
        square.slice(s![.., ..3]).pinv(), "np.linalg.pinv(square[:, :3])", none;
        v.slice(s![..v.len() / 9 * 9]).to_shape((v.len() / 9, 3, 3)).unwrap().det_each(), "np.linalg.det(v[:v.size // 9 * 9].reshape(-1, 3, 3))", none;
        (&v.slice(s![..v.len() / 9 * 9]).to_shape((v.len() / 9, 3, 3)).unwrap() + Array2::<T>::eye(3) * 3.0).inv_each(), "np.linalg.inv(v[:v.size // 9 * 9].reshape(-1, 3, 3) + np.eye(3) * 3)", none;
        (&v.slice(s![..v.len() / 9 * 9]).to_shape((v.len() / 9, 3, 3)).unwrap() + Array2::<T>::eye(3) * 3.0).solve_each(Array2::<T>::ones((v.len() / 9, 3))), "np.linalg.solve(v[:v.size // 9 * 9].reshape(-1, 3, 3) + np.eye(3) * 3, np.ones((v.size // 9, 3, 1)))", none;
    }
    i32 EACH {
        a.dot(&row), "a @ row";
        a.slice(s![.., ..3]).dot(&square.slice(s![..3, ..])), "a[:, :3] @ square[:3]";
    }
}
