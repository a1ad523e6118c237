use rankwise::ErrorKind;
use rankwise::prelude::*;

#[test]
fn vectors_hand_over_their_buffer() {
    let elements = vec![1, 2, 3];
    let address = elements.as_ptr();
    let vector = Array::from(elements);
    assert_eq!(vector, array![1, 2, 3]);
    let elements = Vec::from(vector);
    assert_eq!(elements.as_ptr(), address);

    let rows = vec![[1, 2], [3, 4], [5, 6]];
    let address = rows.as_ptr().cast();
    let matrix = Array::<i32, Shape![_, 2]>::from(rows);
    assert_eq!((matrix.as_ptr(), matrix.shape()), (address, &[3, 2][..]));
    assert_eq!(Array3::from(vec![[[1, 2]], [[3, 4]]]), array![[[1, 2]], [[3, 4]]]);
    assert_eq!(ArcArray1::from(Box::<[u8]>::from([7, 8])), array![7, 8]);
}

#[test]
fn nested_rust_arrays_convert_both_ways() {
    let words = [["a", "b", "c"], ["d", "e", "f"]].map(|row| row.map(String::from));
    let inline = Array::<String, Shape![2, 3]>::from(words.clone());
    assert_eq!(inline[[1, 0]], "d");
    assert_eq!(<[[String; 3]; 2]>::from(inline), words);

    let transposed = Array2::from([[1, 2, 3], [4, 5, 6]]).reversed_axes();
    assert_eq!(<[[i32; 2]; 3]>::try_from(transposed.clone()), Ok([[1, 4], [2, 5], [3, 6]]));
    let error = <[[i32; 3]; 2]>::try_from(transposed).unwrap_err();
    assert_eq!(error.to_string(), "try_from: shape [3, 2] does not fit the type's [2, 3]");
    assert_eq!(ArrayD::<i32>::from([[[[1, 2]]]]).shape(), [1, 1, 1, 2]);
    assert_eq!(<[[u8; 0]; 2]>::from(Array::<u8, Shape![2, 0]>::default()), [[], []]);
}

#[test]
fn slices_and_nested_arrays_are_viewed_in_place() {
    let mut rows = [[1, 2], [3, 4], [5, 6]];
    ArrayViewMut::<i32, Shape![3, 2]>::from(&mut rows).column_mut(0).fill(0);
    ArrayViewMut::<i32, Shape![_, 2]>::from(&mut rows[1..])[[0, 1]] = 9;
    ArrayViewMut::from(&mut rows[2][..])[0] = 7;
    assert_eq!(ArrayView2::from(&rows), array![[0, 2], [0, 9], [7, 6]]);
    assert_eq!(ArrayView::from(&vec![1, 2]), array![1, 2]);
    assert!(CowArray::from(&rows[0][..]).is_view());
}

#[test]
fn fixed_length_from_a_slice_or_vector_checks_the_count() {
    let elements = vec![1, 2, 3];
    assert_eq!(Array::<i32, Shape![3]>::try_from(&elements[..]), Ok(array![1, 2, 3]));
    assert_eq!(Array::<i32, Shape![box 3]>::try_from(elements.clone()).unwrap(), array![1, 2, 3]);
    let message = "try_from: shape [2] needs 2 elements, but got 3";
    assert_eq!(ArrayView::<i32, Shape![2]>::try_from(&elements[..]).unwrap_err().to_string(), message);
    assert_eq!(Array::<i32, Shape![2]>::try_from(elements).unwrap_err().to_string(), message);
}

#[test]
fn nested_vectors_convert_unless_they_are_ragged() {
    assert_eq!(Array2::try_from(vec![vec![1, 2], vec![3, 4]]).unwrap(), array![[1, 2], [3, 4]]);
    assert_eq!(Array3::try_from(vec![vec![vec![1], vec![2]]]).unwrap(), array![[[1], [2]]]);
    assert_eq!(Array2::try_from(vec![Vec::<u8>::new(); 2]).unwrap().shape(), [2, 0]);
    assert_eq!(Array::<u8, Shape![_, 3]>::try_from(Vec::<Vec<u8>>::new()).unwrap().shape(), [0, 3]);

    // The total is right for 3×2, so only the lengths of the rows show the mistake.
    let error = Array2::try_from(vec![vec![1, 2], vec![3], vec![4, 5, 6]]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::IncompatibleShape);
    assert_eq!(
        error.to_string(),
        "try_from: the input is ragged on axis 1: vector 1 has length 1, but the first has 2"
    );
    assert!(Array3::try_from(vec![vec![vec![1, 2]], vec![vec![3]]]).is_err());
    assert!(Array3::try_from(vec![vec![vec![1]], vec![]]).is_err());
    assert!(Array::<i32, Shape![_, 3]>::try_from(vec![vec![1, 2]]).is_err());
}

#[test]
fn view_of_a_flat_rust_array_or_a_borrowed_slice_needs_no_annotation() {
    let mut table = Array2::<i32>::zeros((0, 2));
    let mut row = [3, 4];
    table.push_row(ArrayView::from(&[1, 2])).unwrap();
    ArrayViewMut::from(&mut row).fill(5);
    let slice: &[i32] = &row;
    table.push_row(ArrayView::from(&slice)).unwrap();
    assert_eq!(table, array![[1, 2], [5, 5]]);
}
