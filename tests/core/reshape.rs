use crate::support::*;
use rankwise::ErrorKind;
use rankwise::prelude::*;

/// Other lengths with the same product.
fn refactored(rng: &mut fastrand::Rng, lens: &[usize]) -> Vec<usize> {
    let mut new = vec![1; rng.usize(1..5)];
    for factor in lens.iter().flat_map(|&len| if len == 4 { vec![2, 2] } else { vec![len] }) {
        let axis = rng.usize(..new.len());
        new[axis] *= factor;
    }
    new
}

/// Whether some strides reach these addresses.
fn strides_exist(addresses: &ndarray::ArrayD<isize>) -> bool {
    (0..addresses.ndim()).filter(|&axis| addresses.shape()[axis] > 1).all(|axis| {
        let steps = addresses.diff(1, ndarray::Axis(axis));
        steps.iter().all(|step| Some(step) == steps.first())
    })
}

#[test]
fn reshape_matches_ndarray_and_is_a_view_exactly_when_strides_exist() {
    for_seeds(3000, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (ours, theirs) = random_pair(rng, &lens);
        let new = refactored(rng, &lens);
        let (order, their_order) =
            if rng.bool() { (Order::C, ndarray::Order::C) } else { (Order::F, ndarray::Order::F) };
        let expected = theirs.to_shape((new.clone(), their_order)).unwrap();
        let addresses = twin(&ours.map(|element| std::ptr::from_ref(element) as isize));
        let viewable = strides_exist(&addresses.to_shape((new.clone(), their_order)).unwrap().to_owned());

        let reshaped = ours.to_shape((&new, order)).unwrap();
        assert_same(&reshaped, &expected);
        assert_eq!(reshaped.is_view(), viewable);
        assert_eq!(ours.view().into_shape((&new, order)).is_ok(), viewable);
        assert_same(&ours.to_shared().into_shape((&new, order)).unwrap(), &expected);
        assert_same(&ours.into_shape((&new, order)).unwrap(), &expected);
    });
}

#[test]
fn reversed_axes_flatten_in_logical_order() {
    let a = Array::from_iter(0..8).into_shape((2, 2, 2)).unwrap().reversed_axes();
    assert_eq!(a.flatten(), array![0, 4, 2, 6, 1, 5, 3, 7]);
}

#[test]
fn inline_arrays_reshape_in_either_order() {
    let a = array![[1, 2, 3], [4, 5, 6]];
    assert_eq!(a.into_reshaped::<Shape![3, 2]>(), array![[1, 2], [3, 4], [5, 6]]);
    assert_eq!(a.t().reshape::<Shape![_, 3]>(), array![[1, 4, 2], [5, 3, 6]]);
    assert_eq!(a.into_shape((shape![3, 2], Order::F)).unwrap(), array![[1, 5], [4, 3], [2, 6]]);
    assert_eq!(a.to_shape((shape![3, 2], Order::F)).unwrap(), array![[1, 5], [4, 3], [2, 6]]);
    assert_eq!(
        array![1, 2, 3, 4, 5, 6].into_shape((shape![2, 3], Order::F)).unwrap(),
        array![[1, 3, 5], [2, 4, 6]]
    );
}

#[test]
fn sliced_array_is_copied_only_across_its_gaps() {
    let a = Array3::<u8>::zeros((2, 4, 6));
    let part = a.slice(s![.., .., ..3]);
    assert!(part.to_shape((8, 3)).unwrap().is_view());
    assert!(part.to_shape((2, 12)).unwrap().is_owned());
    assert_eq!(part.into_shape((2, 12)).unwrap_err().kind(), ErrorKind::IncompatibleLayout);
    let error = part.to_shape((5, 5)).unwrap_err();
    assert_eq!(error.to_string(), "to_shape: shape [2, 4, 3] has 24 elements, but shape [5, 5] has 25");
}

#[test]
fn column_major_axes_merge_into_a_view() {
    let a = Array::from_shape_iter(((2, 2, 3, 1), Order::F), 0..12).unwrap();
    let merged = a.flatten_axes_with_order(1..=3, Order::F);
    assert!(merged.is_view());
    assert_eq!(merged, array![[0, 2, 4, 6, 8, 10], [1, 3, 5, 7, 9, 11]]);
    assert!(panic_message(|| a.flatten_axes(2..=4)).contains("2..5 is not a run of axes"));
}

#[test]
fn squeeze_drops_axes_of_length_one() {
    let a = array![[[1], [2]]];
    assert_eq!(a.squeeze(), array![1, 2]);
    assert_eq!(array![[7]].squeeze().ndim(), 0);
    assert_eq!(a.squeeze_axis(Ax::<2>).unwrap(), array![[1, 2]]);
    assert!(a.squeeze_axis(Axis(1)).is_err());
}
