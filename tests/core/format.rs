use rankwise::prelude::*;

#[test]
fn columns_are_aligned() {
    let a = array![[1.0, -20.5], [300.0, 4.0]];
    assert_eq!(format!("{a}"), "[[    1, -20.5],\n [  300,     4]]");
    assert_eq!(format!("{a:.1}"), "[[  1.0, -20.5],\n [300.0,   4.0]]");
    assert_eq!(format!("{:?}", array!["a", "bc"]), "[\"a\", \"bc\"], shape=[2]");
}

#[test]
fn higher_ranks_are_set_apart_by_blank_lines() {
    assert_eq!(array![[[1, 2]], [[3, 4]]].to_string(), "[[[1, 2]],\n\n [[3, 4]]]");
    assert_eq!(Array0::from_elem((), 5).to_string(), "5");
    assert_eq!(format!("{:?}", Array2::<u8>::zeros((0, 3))), "[[]], shape=[0, 3]");
}

#[test]
fn large_arrays_are_shortened_unless_asked() {
    let a = Array::from_iter(0..1000);
    assert_eq!(a.to_string(), "[0, 1, 2, ..., 997, 998, 999]");
    assert_eq!(format!("{a:#}").matches(',').count(), 999);
    let table = a.into_shape((500, 2)).unwrap().to_string();
    assert_eq!(table.lines().collect::<Vec<_>>()[2..5], [" [  4,   5],", " ...,", " [994, 995],"]);
}

#[test]
fn only_extreme_floats_get_an_exponent() {
    let ordinary = array![0.0, -0.0, 1e-6, 0.1, 9007199254740992.0, f64::NAN, f64::NEG_INFINITY];
    assert_eq!(ordinary.to_string(), "[0, -0, 0.000001, 0.1, 9007199254740992, NaN, -inf]");
    assert_eq!(array![1e16, -9.9e-7, 5e-324].to_string(), "[1e16, -9.9e-7, 5e-324]");
    assert_eq!(array![1e-6_f32, 1e-7, f32::MAX].to_string(), "[0.000001, 1e-7, 3.4028235e38]");
    assert_eq!(array![u64::MAX].to_string(), "[18446744073709551615]");

    let mixed = array![[1e300, 2.5], [-1.0, 3e-200]];
    assert_eq!(format!("{mixed}"), "[[ 1e300,    2.5],\n [    -1, 3e-200]]");
    assert_eq!(format!("{mixed:+.1}"), "[[+1.0e300,     +2.5],\n [    -1.0,     +0.0]]");
    assert_eq!(format!("{:<7}", mixed.row(0)), "[1e300  , 2.5    ]");
    assert_eq!(format!("{:#}", array![1e20]), "[100000000000000000000]");
}
