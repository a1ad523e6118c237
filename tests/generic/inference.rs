//! Literals and result shapes need no annotations.

use rankwise::prelude::*;

fn name_of<T>(_: &T) -> &'static str {
    std::any::type_name::<T>()
}

#[test]
fn two_arrays_of_literals_compare() {
    assert_eq!(array![1, 2] + array![1, 1], array![2, 3]);
    assert_eq!(array![1.0, 2.0] * 2.0, array![2.0, 4.0]);
    assert_ne!(array![[1, 2]].t(), array![[2], [1]]);
}

#[test]
fn a_literal_takes_the_element_type_of_the_other_side() {
    let (single, bytes) = (array![0.1_f32, 0.2], array![200_u8, 1]);
    assert_eq!(single, array![0.1, 0.2]);
    assert_eq!(array![0.1, 0.2], single);
    assert_eq!(array![200, 1], bytes.view());
    approx::assert_abs_diff_eq!(single, array![0.1, 0.2]);
    assert_eq!(name_of(&(array![1.0, 2.0] + single)[0]), "f32");
    assert_eq!(name_of(&array![1.0, 2.0].dot(single)), "f32");
    assert_eq!((bytes - array![1, 1]).sum(), 199);
}

#[test]
fn a_scalar_literal_takes_the_element_type() {
    let mut single = array![1.0_f32, 2.0];
    single += 1.0;
    assert_eq!((single * 2.0 - 1.0).sum(), 8.0);
    assert_eq!((2.0 * single).sum(), 10.0);
    assert_eq!((1 + array![1_u8, 2] * 2).sum(), 8);
}

#[test]
fn a_chain_on_literals_needs_no_suffix() {
    let a = array![[1.0, 2.0], [3.0, 4.0]];
    assert_eq!((&a * 2.0).sum(), 20.0);
    assert_eq!((a + 1.0).t().row(0).sum(), 6.0);
    assert_eq!((a + a).dot(a).mean(), Ok(27.0));
    assert_eq!(2.0 * a, a + a);
    assert_eq!(a.mapv(|x| x * x).sqrt(), a);
    assert_eq!((-a).abs().max(), Ok(4.0));
    assert_eq!((array![1, 2] * 3 + 1).to_vec(), [4, 7]);
}

#[test]
fn zeros_take_their_type_from_later_use() {
    let mut a = Array::zeros((2, 2));
    a[[0, 1]] = 1_u8;
    let mut b = Array::zeros(shape![2, 2]);
    b += &a;
    assert_eq!(name_of(&b.sum()), "u8");
}

#[test]
fn result_shapes_flow_through_a_long_chain() {
    let a = Array::from_shape_fn(shape![2, 3, 4], |(i, j, k)| (12 * i + 4 * j + k) as f64);
    let result = a
        .slice(s![.., 1, NewAxis, ..])
        .squeeze_axis(Ax::<1>)
        .unwrap()
        .t()
        .dot(array![[1.0], [1.0]])
        .reshape::<Shape![2, 2]>()
        .insert_axis(Ax::<0>)
        .sum_axis(Ax::<2>)
        .index_axis(Ax::<0>, 0)
        .mapv(|x| [x, -x])
        .unpack()
        .rows()
        .map(|row| row.dot(row).sqrt() / row[0])
        .sum::<f64>();
    approx::assert_abs_diff_eq!(result, 2.0 * 2.0_f64.sqrt(), epsilon = 1e-12);
}

#[test]
fn a_first_program_needs_no_annotations() -> Result<(), Box<dyn std::error::Error>> {
    let a = array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]];
    let b = a.reshape::<Shape![3, 2]>();
    let c = a.dot(&b);

    let angles = Array::linspace(0.0_f64, 1.0, 1000);
    let points = angles.mapv(|t| [t.cos(), t.sin()]).unpack();
    let centre = points.mean_axis(Ax::<0>)?;
    let skew = points.column(0).skewness()?;

    assert_eq!((size_of_val(&a), size_of_val(&c), size_of_val(&centre)), (48, 32, 16));
    assert_eq!(c, array![[22.0, 28.0], [49.0, 64.0]]);
    approx::assert_abs_diff_eq!(centre, array![1.0_f64.sin(), 1.0 - 1.0_f64.cos()], epsilon = 1e-3);
    assert!(skew < 0.0);
    Ok(())
}
