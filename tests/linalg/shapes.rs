//! Layouts, kinds of shape, stacks and memory.

use crate::meter::allocations;
use crate::support::{for_seeds, scrambled};
use rankwise::linalg::{Cholesky, LinalgError, Lu};
use rankwise::prelude::*;
use rankwise::{Boxed, Fixed, Matrix, Vector};

axis_names! { Sample, Feature }

#[test]
fn results_do_not_depend_on_the_layout() {
    for_seeds(60, |rng| {
        let n = rng.usize(1..12);
        let (m, mut random) = (n + rng.usize(..4), |rng: &mut fastrand::Rng| rng.f64() - 0.5);
        let (mut a, tall) = (scrambled(rng, &[n, n], &mut random), scrambled(rng, &[m, n], &mut random));
        (0..n).for_each(|k| a[[k, k]] += n as f64);
        let (b, c) = (scrambled(rng, &[n, 3], &mut random), scrambled(rng, &[m], &mut random));
        let plain = |a: &ArrayD<f64>| ArrayD::from_shape_iter(a.shape(), a.iter().copied()).unwrap();
        assert_eq!(a.solve(&b).unwrap(), plain(&a).solve(plain(&b)).unwrap());
        assert_eq!(a.inv().unwrap().as_slice().unwrap(), plain(&a).inv().unwrap().as_slice().unwrap());
        assert_eq!(a.cholesky().unwrap().l(), plain(&a).cholesky().unwrap().l());
        assert_eq!((a.det(), a.eigh()), (plain(&a).det(), plain(&a).eigh()));
        assert_eq!((tall.qr(), tall.svd()), (plain(&tall).qr(), plain(&tall).svd()));
        assert_eq!((tall.lstsq(&c), tall.pinv()), (plain(&tall).lstsq(plain(&c)), plain(&tall).pinv()));
    });
    let row = array![3.0, 4.0];
    let repeated = row.broadcast(shape![2, 2]).unwrap();
    assert_eq!(repeated.det(), Ok(0.0));
    assert!((repeated.lstsq(&[25.0, 25.0]).unwrap() - row).norm() < 1e-14);
}

#[test]
fn a_stack_gives_what_its_matrices_do() {
    for_seeds(40, |rng| {
        let (n, mut random) = (rng.usize(1..5), |rng: &mut fastrand::Rng| rng.f64() - 0.5);
        let a =
            scrambled(rng, &[2, 3, n, n], &mut random).into_dimensionality::<Shape![2, _, _, _]>().unwrap();
        let vectors =
            scrambled(rng, &[2, 3, n], &mut random).into_dimensionality::<Shape![_, 3, _]>().unwrap();
        let matrices = scrambled(rng, &[2, 3, n, 2], &mut random);
        let (dets, inverses): (Array<f64, Shape![2, _]>, _) = (a.det_each().unwrap(), a.inv_each().unwrap());
        let x: Array<f64, Shape![2, 3, _]> = a.solve_each(&vectors).unwrap();
        let y = a.solve_each(&matrices).unwrap();
        for (i, j) in rankwise::indices((2, 3)) {
            let one = a.slice(s![i, j, .., ..]);
            assert_eq!(dets[[i, j]], one.det().unwrap());
            assert_eq!(inverses.slice(s![i, j, .., ..]), one.inv().unwrap());
            assert_eq!(x.slice(s![i, j, ..]), one.solve(vectors.slice(s![i, j, ..])).unwrap());
            assert_eq!(y.slice(s![i, j, .., ..]), one.solve(matrices.slice(s![i, j, .., ..])).unwrap());
        }
    });
    // The second right side is too tiny for the unrolled substitution, which then starts again.
    let (stack, tiny) = (array![[[0.0, 2.0], [4.0, 0.0]], [[0.0, 1.0], [2.0, 0.0]]], 1e-300);
    assert_eq!(stack.solve_each(&[[2.0, 8.0], [tiny, 0.0]]), Ok(array![[2.0, 1.0], [0.0, tiny]]));
}

#[test]
fn results_keep_what_the_types_know() -> Result<(), LinalgError> {
    let a = array![[2.0_f32, 1.0], [1.0, 1.0]];
    let half_known = a.loosen::<Shape![_, 2]>();
    let _: Matrix<f32, 2, 2> = half_known.inv()?;
    let _: Lu<f32, Fixed<2>> = half_known.lu()?;
    let _: Vector<f32, 2> = a.solve(vec![1.0, 2.0])?;
    let _: Vector<f32, 2> = a.into_dyn().solve(&[1.0, 2.0])?;
    let _: Array<f32, Shape![2, _]> = a.solve(Array2::ones((2, 5)))?;
    let _: ArrayD<f32> = a.into_dyn().inv()?;
    let _: Cholesky<f32, Boxed<2>> = a.boxed().cholesky()?;
    let _: Array<f32, Shape![box 2]> = a.boxed().eigh()?.0;

    let table = Array2::<f64>::eye(3).named::<Shape![dyn Sample, dyn Feature]>();
    let _: Array<f64, Shape![dyn Feature]> = table.lstsq(table.column(0))?;
    let _: Array<f64, Shape![dyn Feature, dyn Sample]> = table.pinv()?;
    let _: Array<f64, Shape![dyn Feature, dyn Feature]> = table.t().dot(&table).inv()?;
    let _: Array<f64, Shape![dyn Sample]> = table.norm_axis(Feature::axis());
    let points = Array2::<f64>::eye(3).into_dimensionality::<Shape![_, 3]>()?;
    let (_, _, _): (Array<f64, Shape![_, 3]>, _, Matrix<f64, 3, 3>) = points.svd()?;
    Ok(())
}

/// Every method, with no bound on the lengths. The result is the total error of some identities.
fn identities<const M: usize, const N: usize>(a: &Matrix<f64, M, N>) -> Result<f64, LinalgError> {
    let (gram, x) = (a.t().dot(a), Vector::<f64, N>::ONES);
    let b = gram.dot(x);
    // Closures, so that a debug build does not put all their matrices in one frame.
    let errors: [&dyn Fn() -> Result<f64, LinalgError>; 10] = [
        &|| Ok((gram.solve(b)? - x).norm()),
        &|| Ok((gram.inv()?.dot(b) - x).norm()),
        &|| Ok((gram.lu()?.solve(b)? - x).norm()),
        &|| Ok((gram.cholesky()?.solve(b)? - x).norm()),
        &|| Ok((a.lstsq(a.dot(x))? - x).norm()),
        &|| Ok((a.pinv()?.dot(a.dot(x)) - x).norm()),
        &|| Ok((a.qr()?.1.t() - gram.cholesky()?.l()).norm()),
        &|| Ok((a.svd()?.1.norm() - a.norm()).abs()),
        &|| Ok((gram.eigh()?.0.product() / gram.det()? - 1.0).abs()),
        &|| Ok((gram.insert_axis(Ax::<0>).solve_each(b.insert_axis(Ax::<0>))?.row(0) - x).norm()),
    ];
    errors.iter().map(|error| error()).sum()
}

fn near_identity<const M: usize, const N: usize>() -> Matrix<f64, M, N> {
    Array::from_shape_fn(shape![const M, const N], |(i, j)| f64::from(i == j) + 0.1 / (1 + i + 2 * j) as f64)
}

#[test]
fn fixed_shapes_never_allocate() {
    // The first kernel to run reads an environment variable.
    assert!(identities(&near_identity::<70, 66>()).unwrap() < 1e-11);
    assert_eq!(allocations(|| assert!(identities(&near_identity::<70, 66>()).unwrap() < 1e-11)), 0);
    assert_eq!(allocations(|| assert!(identities(&near_identity::<3, 2>()).unwrap() < 1e-14)), 0);
}

#[test]
fn the_largest_inline_matrix_fits_the_stack_of_a_thread() {
    type Largest = Matrix<f64, 128, 128>;
    let calls: [fn(&Largest) -> bool; 9] = [
        |a| a.inv().is_ok(),
        |a| a.solve(a).is_ok(),
        |a| a.lu().is_ok(),
        |a| a.cholesky().is_ok(),
        |a| a.qr().is_ok(),
        |a| a.svd().is_ok(),
        |a| a.eigh().is_ok(),
        |a| a.lstsq(a).is_ok(),
        |a| a.pinv().is_ok(),
    ];
    let a = Box::new(Largest::EYE);
    let thread =
        std::thread::Builder::new().stack_size(2 << 20).spawn(move || calls.iter().all(|call| call(&a)));
    assert!(thread.unwrap().join().unwrap());
}
