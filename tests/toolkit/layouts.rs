//! What the manual says of layouts and buffers, where they differ from ndarray's.

use rankwise::{ArrayBase, DataMut, prelude::*};

fn column_major() -> Array2<f64> {
    Array::from_shape_fn(((4, 4), Order::F), |(i, j)| (4 * i + j) as f64)
}

#[test]
fn an_array_of_fixed_rank_0_has_left_its_buffer_behind() {
    let vector = arr1(&[1, 2, 3]);
    assert_eq!(vector.clone().index_axis_move(Axis(0), 1).into_raw_vec_and_offset(), (vec![2], Some(0)));
    assert_eq!(
        vector.into_dyn().index_axis_move(Axis(0), 1).into_raw_vec_and_offset(),
        (vec![1, 2, 3], Some(1))
    );
    assert_eq!(
        array![[1, 2], [3, 4]].index_axis_move(Ax::<0>, 1).into_raw_vec_and_offset(),
        (vec![3, 4], Some(0))
    );
}

#[test]
fn a_mutable_view_has_its_own_axes() {
    fn turn<D: DataMut<Elem = i32, Shape = Shape![_, _]>>(array: &mut ArrayBase<i32, D>) {
        array.swap_axes(0, 1);
        array.invert_axis(Axis(0));
        array.slice_collapse(s![..2, ..]);
        array[[0, 0]] = 0;
    }
    let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    turn(&mut a.view_mut());
    assert_eq!(a, array![[1, 2, 0], [4, 5, 6]]);
    turn(&mut a);
    assert_eq!(a, array![[0, 6], [2, 5]]);
}

#[test]
fn products_are_row_major() {
    let a = column_major();
    for (left, right) in [(a.view(), a.view()), (a.t(), a.view()), (a.view(), a.t())] {
        assert_eq!(left.dot(right).strides(), [4, 1]);
        assert_eq!(left.matmul(right).strides(), [4, 1]);
    }
}

#[test]
fn a_map_keeps_only_a_plain_column_major_layout() {
    let a = column_major();
    assert_eq!(a.map(|x| x + 1.0).strides(), [1, 4]);
    assert_eq!(a.mapv(|x| x as u8).strides(), [1, 4]);
    assert_eq!(a.map(f64::to_string).strides(), [4, 1]);
    assert_eq!(a.slice(s![..;-1, ..]).map(|x| x + 1.0).strides(), [4, 1]);
    assert_eq!(a.slice(s![.., ..;2]).map(|x| x + 1.0).strides(), [2, 1]);
    assert_eq!(array![[1, 2], [3, 4]].t().map(|x| x + 1).strides(), [2, 1]);
    assert_eq!(Array3::<u8>::zeros((2, 3, 4)).permuted_axes([1, 0, 2]).map(|x| x + 1).strides(), [8, 4, 1]);
}

#[test]
fn reserving_makes_the_axis_outermost() {
    let mut a = column_major();
    a.reserve_rows(0).unwrap();
    assert!(a.strides() == [4, 1] && a == column_major());
    a.reserve_columns(1).unwrap();
    assert!(a.strides() == [1, 4] && a == column_major());
    let mut b = Array3::<u8>::zeros((2, 3, 4));
    b.reserve(Axis(2), 1).unwrap();
    assert_eq!(b.strides(), [3, 1, 6]);
}
