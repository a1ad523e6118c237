use crate::support::*;
use rankwise::prelude::*;
use rankwise::{Slice, SliceElem};
use std::rc::Rc;

#[test]
fn diagonals_match_ndarray() {
    for_seeds(400, |rng| {
        let rank = rng.usize(..4);
        let lens = random_lens(rng, rank);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        assert_same(&ours.diag(), &theirs.diag());
        ours.diag_mut().mapv_inplace(|x| x + 1000);
        theirs.diag_mut().mapv_inplace(|x| x + 1000);
        assert_same(&ours, &theirs);
        assert_eq!(ours.into_diag().into_vec(), theirs.diag().to_vec());
    });
    assert_eq!(array![1, 2, 3].broadcast((4, 3)).unwrap().diag(), array![1, 2, 3]);
}

#[test]
fn owned_diagonal_can_grow_and_drops_each_element_once() {
    for_seeds(200, |rng| {
        let rank = rng.usize(1..4);
        let (lens, token) = (random_lens(rng, rank), Rc::new(()));
        let mut diagonal = scrambled(rng, &lens, |_| token.clone()).into_diag();
        let grown = rng.bool();
        if grown {
            diagonal.push(Axis(0), arr0(token.clone())).unwrap();
        }
        let kept = diagonal.into_vec();
        assert_eq!(kept.len(), lens.iter().min().unwrap() + usize::from(grown));
        assert_eq!(Rc::strong_count(&token), 1 + kept.len());
    });
}

#[test]
fn square_diagonal_keeps_a_known_length() {
    fn add_ridge<const N: usize>(a: &mut Array<i32, Shape![N, N]>, ridge: &Array<i32, Shape![N]>) {
        let mut diagonal = a.square_diag_mut();
        diagonal += ridge;
    }
    let mut a = array![[1, 2], [3, 4]];
    add_ridge(&mut a, &array![10, 20]);
    assert_eq!(a, array![[11, 2], [3, 24]]);
    let half_known = a.loosen::<Shape![_, 2]>();
    let diagonal: ArrayView<i32, Shape![2]> = half_known.square_diag();
    assert_eq!(diagonal, array![11, 24]);
    let wide = Array2::<u8>::zeros((2, 3));
    assert_eq!(panic_message(|| wide.square_diag()), "square_diag: shape [2, 3] is not square");
}

#[test]
fn axes_are_described_and_merged_as_in_ndarray() {
    for_seeds(600, |rng| {
        let lens = random_lens(rng, 3);
        let mut ours = random_pair(rng, &lens).0;
        let original = ours.as_ptr();
        let strides: Vec<usize> = ours.strides().iter().map(|&stride| stride as usize).collect();
        // ndarray gets the same strides over a buffer of the positions' offsets.
        let reach = |sign: isize| -> isize {
            ours.axes().map(|axis| (sign * axis.stride).max(0) * axis.len.saturating_sub(1) as isize).sum()
        };
        let offsets: Vec<isize> = (-reach(-1)..=reach(1)).collect();
        let layout = ndarray::ShapeBuilder::strides(ndarray::IxDyn(&lens), ndarray::IxDyn(&strides));
        let mut theirs = ndarray::ArrayViewD::from_shape(layout, &offsets).unwrap();

        assert!(ours.axes().map(|it| (it.axis.0, it.len)).eq(lens.iter().copied().enumerate()));
        assert_eq!(ours.max_stride_axis().0, theirs.max_stride_axis().0);
        let (take, into) = (rng.usize(..3), rng.usize(..3));
        let merged = ours.merge_axes(Axis(take), Axis(into));
        if take == into {
            assert_eq!((merged, ours.shape()), (lens[take] <= 1, &lens[..]));
        } else {
            assert_eq!(merged, theirs.merge_axes(ndarray::Axis(take), ndarray::Axis(into)));
        }
        assert_same(&ours.map(|x| (std::ptr::from_ref(x) as isize - original as isize) / 8), &theirs);
    });
}

#[test]
fn axes_are_sliced_inserted_and_indexed_in_place_as_in_ndarray() {
    for_seeds(300, |rng| {
        let rank = rng.usize(..4);
        let lens = random_lens(rng, rank);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        let cuts: Vec<_> =
            lens.iter().map(|&len| (rng.usize(..=len / 2) as isize, [1, 2, -1][rng.usize(..3)])).collect();
        let our_cut = |it: rankwise::AxisDescription| Slice::new(cuts[it.axis.0].0, None, cuts[it.axis.0].1);
        theirs.slice_each_axis_inplace(|it| ndarray::Slice::new(cuts[it.axis.0].0, None, cuts[it.axis.0].1));
        assert_same(&ours.slice_each_axis(our_cut), &theirs);
        assert_same(&ours.slice_each_axis_mut(our_cut), &theirs);
        ours.slice_each_axis_inplace(our_cut);

        let position = rng.usize(..=rank);
        ours.insert_axis_inplace(Axis(position));
        theirs.insert_axis_inplace(ndarray::Axis(position));
        assert_same(&ours, &theirs);
        let axis = rng.usize(..=rank);
        if let Some(index) = rng.choice(0..ours.len_of(Axis(axis))) {
            ours.index_axis_inplace(Axis(axis), index);
            theirs.index_axis_inplace(ndarray::Axis(axis), index);
            assert_same(&ours, &theirs);
        }
    });
}

#[test]
fn typed_permutation_moves_the_lengths_with_the_axes() {
    let a = Array::from_shape_fn(shape![2, 3, 4], |index| index);
    let expected = twin(&a).permuted_axes(vec![2, 0, 1]);
    let order = (Ax::<2>, Ax::<0>, Ax::<1>);
    let inline: Array<_, Shape![4, 2, 3]> = a.permuted(order);
    assert_same(&inline, &expected);
    let mixed: ArrayView<_, Shape![4, _, 3]> = a.view().loosen::<Shape![_, 3, 4]>().permuted(order);
    assert_same(&mixed, &expected);
    let known_rank: Array3<_> = a.into_dyn().permuted(order);
    assert_same(&known_rank, &expected);
    assert!(panic_message(|| a.into_dyn().permuted((Ax::<1>, Ax::<0>))).contains("exactly once"));
}

#[test]
fn several_mutable_slices_are_refused_exactly_when_they_share_an_element() {
    let mut outcomes = [0; 2];
    for_seeds(1500, |rng| {
        let lens = [rng.usize(1..4), rng.usize(1..25)];
        let mut a = scrambled(rng, &lens, |_| 0_u8);
        let mut entry = |len: usize| {
            let (len, step) = (len as isize, rng.isize(1..7) * if rng.bool() { 1 } else { -1 });
            match rng.u8(..8) {
                0 => SliceElem::Index(rng.isize(-len..len)),
                _ => {
                    SliceElem::Slice(Slice::new(rng.isize(0..=len / 2), Some(rng.isize(len / 2..=len)), step))
                }
            }
        };
        let [first, second, third] = [(); 3].map(|()| [entry(lens[0]), SliceElem::NewAxis, entry(lens[1])]);
        let mut uses = a.clone();
        let mut expected = a.clone();
        for (entries, mark) in [first, second, third].into_iter().zip(1..) {
            uses.slice_mut(entries).mapv_inplace(|count| count + 1);
            expected.slice_mut(entries).fill(mark);
        }
        let overlap = uses.iter().any(|&count| count > 1);
        outcomes[usize::from(overlap)] += 1;
        if overlap {
            assert!(panic_message(|| _ = a.multi_slice_mut((first, second, third))).contains("overlap"));
        } else {
            let views: [_; 3] = a.multi_slice_mut((first, second, third)).into();
            views.into_iter().zip(1..).for_each(|(mut view, mark)| view.fill(mark));
            assert_eq!(a, expected);
        }
    });
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
}

#[test]
fn several_slices_keep_their_types_and_name_their_mistakes() {
    let mut a = array![[1, 2, 3], [4, 5, 6]];
    let (mut top, bottom): (ArrayViewMut<_, Shape![3]>, _) =
        a.view_mut().multi_slice_move((s![0, ..], s![1, ..]));
    top += &bottom;
    assert_eq!(a.row(0), array![5, 7, 9]);
    assert_eq!(
        panic_message(|| _ = a.multi_slice_mut((s![0, ..], s![.., -1]))),
        "multi_slice: slices 0 and 1 of shape [2, 3] overlap, which mutable views must not"
    );
    assert_eq!(
        panic_message(|| _ = a.multi_slice_mut((s![0, ..], s![2, ..]))),
        "multi_slice: index 2 is out of bounds for axis 0 of shape [2, 3]"
    );
}
