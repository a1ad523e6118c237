use rankwise::prelude::*;
use std::rc::Rc;

#[test]
fn inline_array_is_exactly_its_elements() {
    const A: Array<f64, Shape![2, 3]> = array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]];
    let copy = A;
    assert_eq!((size_of_val(&A), copy), (48, A));
    assert_eq!(bytemuck::cast::<_, [f64; 6]>(copy), [1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
    assert_eq!(Array::<u8, Shape![2, unit]>::default(), array![[0], [0]]);
    assert_eq!(array![[7; 3]; 2].shape(), [2, 3]);
}

#[test]
fn largest_inline_array_and_any_boxed_one_fit_a_thread_stack() {
    fn largest() -> Array<f64, Shape![128, 128]> {
        Array::ones(shape![128, 128])
    }
    let jobs: [fn() -> f64; 7] = [
        || (largest() + largest().t())[[5, 7]] / 2.0,
        || Clone::clone(&largest().mapv(f64::sqrt))[[5, 7]],
        || largest().into_reshaped::<Shape![64, 256]>()[[5, 7]],
        || largest().into_shape(shape![64, 256]).unwrap()[[5, 7]],
        || largest().reversed_axes()[[5, 7]],
        || largest().into_iter().next().unwrap(),
        || (-Array::<f64, _>::ones(shape![box 1080, 1920]) + 2.0).clone()[[1079, 1919]],
    ];
    for job in jobs {
        assert_eq!(std::thread::Builder::new().stack_size(2 << 20).spawn(job).unwrap().join().unwrap(), 1.0);
    }
}

#[test]
fn inline_array_stays_row_major_when_its_axes_move() {
    let mut a = array![[1, 2], [3, 4]].mapv(|n| n.to_string());
    a.swap_axes(0, 1);
    a.invert_axis(Ax::<0>);
    assert_eq!(a.as_slice().unwrap(), ["2", "4", "1", "3"]);
    assert_eq!(a.reversed_axes().index_axis_move(Ax::<0>, 1), array!["4", "3"]);
}

#[test]
fn elements_left_behind_are_dropped_once() {
    let token = Rc::new(());
    let inline = Array::from_elem(shape![3, 4], token.clone());
    let column = inline.index_axis_move(Ax::<1>, 2);
    assert_eq!(Rc::strong_count(&token), 4);
    let heap = Array::from_elem((3, 4), token.clone()).slice_move(s![..;-2, 1..3]);
    let mut rest = heap.into_iter();
    rest.next();
    assert_eq!(Rc::strong_count(&token), 7);
    drop((column, rest));
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn elements_need_not_be_clone_or_have_a_size() {
    #[derive(Debug, PartialEq)]
    struct Unique(usize);
    let a = Array::from_shape_fn((2, 2), |(i, j)| Unique(2 * i + j)).reversed_axes();
    assert_eq!(a.into_flat().into_vec(), [Unique(0), Unique(2), Unique(1), Unique(3)]);
    assert_eq!(Array::from_elem((3, 5), ()).slice_move(s![..;2, ..;-2]).into_iter().count(), 6);
}

#[test]
fn vectors_come_out_in_row_major_or_memory_order() {
    let make = || {
        Array::from_shape_vec((2, 3), (0..6).collect()).unwrap().slice_move(s![..;-1, 1..]).reversed_axes()
    };
    assert_eq!(make().into_vec(), [4, 1, 5, 2]);
    assert_eq!(make().to_vec(), [4, 1, 5, 2]);
    assert_eq!(make().into_raw_vec(), [1, 2, 4, 5]);
    assert_eq!(make().into_raw_vec_and_offset(), ((0..6).collect(), Some(4)));
    assert_eq!(array![1, 2].index_axis_move(Axis(0), 1).into_scalar(), 2);
}

#[test]
fn cow_and_arc_copy_on_the_first_write() {
    let original = array![[1, 2], [3, 4]];
    let mut cow = CowArray::from(original.t());
    cow[[0, 1]] = 0;
    assert!(cow.is_owned());
    assert_eq!(cow, array![[1, 0], [2, 4]]);

    let shared = original.into_shared();
    let mut other = shared.clone().slice_move(s![1.., ..]);
    assert_eq!(other.as_ptr(), &shared[[1, 0]]);
    other += 10;
    assert_eq!(
        (shared.to_owned(), other.into_owned()),
        (original, array![[13, 14]].loosen::<Shape![_, 2]>())
    );
    assert!(shared.is_unique());
}

#[test]
fn move_into_replaces_the_destination() {
    let mut destination = Array2::<String>::from_default((2, 2));
    array![["a", "b"], ["c", "d"]].mapv(String::from).move_into(destination.view_mut().reversed_axes());
    assert_eq!(destination, array![["a", "c"], ["b", "d"]]);
}

#[test]
fn assume_init_ignores_elements_that_were_sliced_away() {
    let mut slots = Array1::<String>::uninit(4).slice_move(s![1..2]);
    slots[0].write("kept".into());
    // SAFETY: the one visible element was written.
    assert_eq!(unsafe { slots.assume_init() }, array!["kept"]);
}
