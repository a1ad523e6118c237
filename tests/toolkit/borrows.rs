use crate::support::*;
use rankwise::prelude::*;

#[test]
fn pointer_and_strides_give_the_array_back() {
    for_seeds(200, |rng| {
        let rank = rng.usize(..4);
        let lens = random_lens(rng, rank);
        let (mut ours, theirs) = random_pair(rng, &lens);
        let strides = ours.strides().to_vec();
        // SAFETY: the parts are those of a live array, which is not used meanwhile.
        assert_same(&unsafe { ArrayView::from_shape_strides_ptr(&lens, &strides, ours.as_ptr()) }, &theirs);
        // SAFETY: as above.
        let mut view = unsafe { ArrayViewMut::from_shape_strides_ptr(&lens, &strides, ours.as_mut_ptr()) };
        view += 1;
        assert_same(&ours, &(theirs + 1));
    });
}

#[test]
fn pointer_without_strides_follows_the_order() {
    let mut elements = [1, 2, 3, 4, 5, 6];
    // SAFETY: there are six elements, which are not used meanwhile.
    let columns = unsafe { ArrayView::from_shape_ptr((shape![2, 3], Order::F), elements.as_ptr()) };
    assert_eq!(columns, array![[1, 3, 5], [2, 4, 6]]);
    // SAFETY: as above.
    unsafe { ArrayViewMut::from_shape_ptr((3, 2), elements.as_mut_ptr()) }.row_mut(1).fill(0);
    assert_eq!(elements, [1, 2, 0, 0, 5, 6]);
}

#[test]
fn pointer_mistakes_that_show_are_caught() {
    let (mut elements, null) = ([0_u32; 4], std::ptr::null::<u32>());
    let first = elements.as_mut_ptr();
    // SAFETY: the first view is empty, and the others panic before they exist.
    unsafe {
        assert_eq!(ArrayView::from_shape_ptr((0, 3), null).as_slice(), Some(&[][..]));
        assert!(panic_message(|| ArrayView::from_shape_ptr(1, null)).contains("null"));
        assert!(panic_message(|| ArrayView::from_shape_ptr(1, first.byte_add(1))).contains("not aligned"));
        assert!(
            panic_message(|| ArrayView::from_shape_strides_ptr(2, [isize::MIN], first)).contains("too large")
        );
        assert!(
            panic_message(|| ArrayViewMut::from_shape_strides_ptr((2, 2), [1, 1], first)).contains("alias")
        );
    }
}

#[test]
fn addresses_and_unchecked_swaps_reach_the_indexed_elements() {
    let mut a = array![[1, 2, 3], [4, 5, 6]];
    let mut reversed = a.slice_mut(s![..;-1, ..;-2]);
    assert_eq!(reversed.get_ptr((1, 1)), Some(std::ptr::from_ref(&reversed[[1, 1]])));
    assert_eq!((reversed.get_ptr((0, 2)), reversed.get_mut_ptr((2, 0))), (None, None));
    // SAFETY: the indices are in bounds.
    unsafe {
        reversed.get_mut_ptr((0, 1)).unwrap().write(0);
        reversed.uswap((0, 0), (1, 1));
    }
    assert_eq!(a, array![[6, 2, 3], [0, 5, 1]]);
}

#[test]
fn cells_of_a_shared_array_leave_its_clones_alone() {
    let original = rankwise::rcarr2(&[[1, 2], [3, 4]]);
    let mut copy = original.clone();
    let cells = copy.cell_view();
    cells[[0, 1]].swap(&cells.t()[[0, 1]]);
    assert_eq!(copy, original.t());
    assert_eq!(original, array![[1, 2], [3, 4]]);
}

#[test]
fn scalar_of_a_view_outlives_the_view() {
    let mut a = array![1, 2];
    let second: &mut i32 = a.slice_mut(s![1]).reborrow().into_scalar();
    *second = 5;
    assert_eq!(a.slice(s![1]).reborrow().into_scalar(), &5);
}
