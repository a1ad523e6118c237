//! Files and other crates store no names, and their data loads into named shapes.

use rankwise::prelude::*;

axis_names! { Day, Station }

type Table = Array<f64, Shape![dyn Day, dyn Station]>;

fn table() -> Table {
    Array::from_shape_fn(shape![dyn Day = 2, dyn Station = 3], |(day, station)| (3 * day + station) as f64)
}

#[test]
fn approx_compares_named_arrays() {
    approx::assert_abs_diff_eq!(table() + 1e-9, table(), epsilon = 1e-8);
    approx::assert_abs_diff_ne!(table() + 1e-7, table(), epsilon = 1e-8);
}

#[test]
#[cfg(feature = "serde")]
fn serde_writes_what_it_does_without_names() {
    let text = serde_json::to_string(&table()).unwrap();
    assert_eq!(text, r#"{"v":1,"dim":[2,3],"data":[0.0,1.0,2.0,3.0,4.0,5.0]}"#);
    assert_eq!(serde_json::from_str::<Table>(&text).unwrap(), table());
    assert!(serde_json::from_str::<Array<f64, Shape![dyn Day, 2]>>(&text).is_err());
}

#[test]
#[cfg(feature = "npy")]
fn npy_writes_what_it_does_without_names() {
    use rankwise::npy;
    let (mut named, mut plain) = (Vec::new(), Vec::new());
    npy::write(&mut named, table()).unwrap();
    npy::write(&mut plain, array![[0.0, 1.0, 2.0], [3.0, 4.0, 5.0]]).unwrap();
    assert_eq!(named, plain);
    let loaded: Table = npy::read(&plain[..]).unwrap();
    assert_eq!(loaded, table());
}

#[test]
#[cfg(feature = "ndarray")]
fn ndarray_takes_named_arrays() {
    let theirs = ndarray::Array2::from(table());
    assert_eq!(theirs, ndarray::array![[0.0, 1.0, 2.0], [3.0, 4.0, 5.0]]);
    let back: Table = Array2::from(theirs).named();
    assert_eq!(back, table());
}

#[test]
#[cfg(feature = "nalgebra")]
fn nalgebra_takes_named_arrays() {
    let theirs = nalgebra::DMatrix::from(table());
    assert_eq!(theirs, nalgebra::DMatrix::from_row_slice(2, 3, &[0.0, 1.0, 2.0, 3.0, 4.0, 5.0]));
    let back: Table = Array2::from(theirs).named();
    assert_eq!(back, table());
}

#[test]
#[cfg(feature = "faer")]
fn faer_takes_named_arrays() {
    let table = table();
    let theirs = faer::MatRef::from(table.view());
    assert_eq!((theirs.nrows(), theirs[(1, 2)]), (2, 5.0));
    let back: ArrayView<f64, Shape![dyn Day, dyn Station]> = ArrayView2::from(theirs).named();
    assert_eq!(back, table);
}

#[test]
#[cfg(feature = "rayon")]
fn parallel_loops_keep_names() {
    let table = table();
    let sums: Array<f64, Shape![dyn Day]> =
        Zip::from(table.lanes(Station::axis())).par_map_collect(|day| day.sum());
    assert_eq!(sums.to_vec(), [3.0, 12.0]);
}

#[test]
#[cfg(feature = "rand")]
fn random_arrays_keep_names() {
    use rand::distr::{Distribution, Uniform};
    use rand::{SeedableRng, rngs::SmallRng};
    let uniform = Uniform::new(0.0, 1.0).unwrap();
    let drawn: Table = Array::random_using(table().raw_dim(), uniform, &mut SmallRng::seed_from_u64(3));
    let expected: Vec<f64> = uniform.sample_iter(SmallRng::seed_from_u64(3)).take(6).collect();
    assert_eq!(drawn.as_slice().unwrap(), expected);
}
