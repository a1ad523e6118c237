use crate::support::*;
use rankwise::prelude::*;
use rankwise::{ErrorKind, Rank};

#[track_caller]
fn assert_same_views<'a>(
    ours: impl DoubleEndedIterator<Item = ArrayViewD<'a, i64>> + ExactSizeIterator + Clone,
    theirs: impl IntoIterator<Item = ndarray::ArrayViewD<'a, i64>>,
) {
    let expected: Vec<_> = theirs.into_iter().map(|view| view.to_owned()).collect();
    assert_eq!(ours.len(), expected.len());
    assert_eq!(ours.clone().map(|view| twin(&view)).collect::<Vec<_>>(), expected);
    assert!(ours.clone().rev().map(|view| twin(&view)).eq(expected.iter().rev().cloned()));
    assert_eq!(ours.clone().nth(2).map(|view| twin(&view)).as_ref(), expected.get(2));
}

#[test]
fn windows_and_exact_chunks_match_ndarray() {
    for_seeds(500, |rng| {
        let rank = rng.usize(1..4);
        let lens = random_lens(rng, rank);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        let [size, stride] = [(); 2].map(|()| lens.iter().map(|_| rng.usize(1..4)).collect::<Vec<_>>());
        let (size, stride) = (&size[..], &stride[..]);
        assert_same_views(ours.windows(size), theirs.windows(size));
        assert_same_views(ours.windows_with_stride(size, stride), theirs.windows_with_stride(size, stride));
        assert_same_views(ours.exact_chunks(size), theirs.exact_chunks(size));
        assert_same(
            &Zip::from(ours.windows(size)).map_collect(|window| window.sum()),
            &ndarray::Zip::from(theirs.windows(size)).map_collect(|window| window.sum()),
        );
        ours.exact_chunks_mut(size).zip(1..).for_each(|(mut chunk, number)| chunk += number);
        theirs.exact_chunks_mut(size).into_iter().zip(1..).for_each(|(mut chunk, number)| chunk += number);
        assert_same(&ours, &theirs);
    });
}

#[test]
fn windows_and_chunks_along_an_axis_are_ranges_of_it() {
    for_seeds(500, |rng| {
        let rank = rng.usize(1..4);
        let lens = random_lens(rng, rank);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        let (axis, size, stride) = (rng.usize(..rank), rng.usize(1..5), rng.usize(1..4));
        let (along, len) = (ndarray::Axis(axis), lens[axis]);
        let windows = (size..=len).map(|end| theirs.slice_axis(along, (end - size..end).into()));
        assert_same_views(ours.axis_windows(Axis(axis), size), windows.clone());
        assert_same_views(ours.axis_windows_with_stride(Axis(axis), size, stride), windows.step_by(stride));
        assert_same_views(ours.axis_chunks_iter(Axis(axis), size), theirs.axis_chunks_iter(along, size));

        Zip::indexed(ours.axis_chunks_iter_mut(Axis(axis), size))
            .for_each(|at, mut chunk| chunk += at as i64);
        theirs.axis_chunks_iter_mut(along, size).zip(0..).for_each(|(mut chunk, at)| chunk += at);
        assert_same(&ours, &theirs);
    });
}

#[test]
fn windows_of_reversed_columns_are_all_there() {
    let a = array![[1, 2, 3], [4, 5, 6], [7, 8, 9]];
    let reversed = a.slice(s![.., ..;-1]);
    let windows: Vec<ArrayView<i32, Shape![2, 2]>> = reversed.windows(shape![2, 2]).collect();
    let expected = [[[3, 2], [6, 5]], [[2, 1], [5, 4]], [[6, 5], [9, 8]], [[5, 4], [8, 7]]];
    assert_eq!(windows, expected.map(Array::<i32, Shape![2, 2]>::from));
}

#[test]
fn last_chunk_is_short_even_where_every_address_is_the_same() {
    assert!(array![(), (), ()].axis_chunks_iter(Ax::<0>, 2).map(|chunk| chunk.len()).eq([2, 1]));
    let one = arr0(1);
    let repeated = one.broadcast(5).unwrap();
    assert_eq!(Zip::from(repeated.axis_chunks_iter(Ax::<0>, 2)).map_collect(|c| c.sum()), array![2, 2, 1]);
    assert_eq!(Zip::from(repeated.windows(shape![4])).map_collect(|w| w.sum()), array![4, 4]);
}

#[test]
fn split_chunks_cover_the_array_once() {
    for count in 0..=4 {
        let mut a = Array1::<usize>::zeros(10);
        let (head, mut tail) = a.view_mut().into_axis_chunks_iter(Axis(0), 3).split_at(count);
        assert_eq!((head.len(), tail.len()), (count, 4 - count));
        let mark = |mut chunk: ArrayViewMut1<usize>| {
            let len = chunk.len();
            chunk += len;
        };
        tail.next_back().map(mark);
        std::thread::scope(|scope| {
            scope.spawn(|| head.for_each(mark));
            match Zip::from(tail) {
                zip if zip.size() < 2 => zip.for_each(mark),
                zip => <[_; 2]>::from(zip.split()).into_iter().for_each(|half| half.for_each(mark)),
            }
        });
        assert_eq!(a, array![3, 3, 3, 3, 3, 3, 3, 3, 3, 1]);
    }
}

#[test]
fn huge_sizes_and_strides_do_not_overflow() {
    let a = array![[1, 2], [3, 4], [5, 6]];
    assert_eq!(a.windows_with_stride((1, 1), (usize::MAX, usize::MAX)).len(), 1);
    assert_eq!(a.axis_windows_with_stride(Ax::<0>, 2, usize::MAX).len(), 1);
    assert_eq!(a.windows((1 << 20, 1)).len(), 0);
    assert!(a.axis_chunks_iter(Ax::<0>, usize::MAX).eq([a]));
    assert!(panic_message(|| a.windows((usize::MAX, 2))).contains("too large"));
    assert_eq!(a.try_block((usize::MAX, 0), (2, 2)).unwrap_err().kind(), ErrorKind::OutOfBounds);
}

#[test]
fn senseless_sizes_are_named() {
    let a = Array2::<u8>::zeros((3, 4));
    let messages = [
        panic_message(|| a.windows((2, 0))),
        panic_message(|| a.windows_with_stride((2, 2), (0, 1))),
        panic_message(|| a.exact_chunks(vec![2])),
        panic_message(|| a.axis_windows_with_stride(Axis(1), 2, 0)),
        panic_message(|| a.axis_chunks_iter(Axis(1), 0)),
        panic_message(|| a.block((2, 1), shape![2, 2])),
    ];
    let expected = [
        "windows: size [2, 0] must be at least 1 on each axis of shape [3, 4]",
        "windows_with_stride: stride [0, 1] must be at least 1 on each axis of shape [3, 4]",
        "exact_chunks: [2] does not have one entry for each axis of shape [3, 4]",
        "axis_windows_with_stride: the stride is zero on axis 1 of shape [3, 4]",
        "axis_chunks_iter: the size is zero on axis 1 of shape [3, 4]",
        "block: a block of shape [2, 2] at [2, 1] is out of bounds for shape [3, 4]",
    ];
    assert_eq!(messages, expected);
}

#[test]
fn blocks_are_the_slices_with_their_bounds() {
    for_seeds(300, |rng| {
        let lens = random_lens(rng, 3);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        let origin = [0, 1, 2].map(|axis| rng.usize(..=lens[axis]));
        let size = [0, 1, 2].map(|axis| rng.usize(..=lens[axis] - origin[axis]));
        let mut expected = theirs.slice_each_axis_mut(|each| {
            let axis = each.axis.index();
            (origin[axis]..origin[axis] + size[axis]).into()
        });
        assert_same(&ours.block(origin, size), &expected);
        ours.block_mut(origin, size).fill(1000);
        expected.fill(1000);
        assert_same(&ours, &theirs);
        let too_long = [size[0], lens[1] - origin[1] + 1, size[2]];
        assert_eq!(ours.try_block_mut(origin, too_long).unwrap_err().kind(), ErrorKind::OutOfBounds);
    });
}

#[test]
fn parts_keep_the_lengths_that_are_known() {
    fn corner<const N: usize>(a: &Array<i32, Shape![N, N]>) -> Array<i32, Shape![2, 2]> {
        a.block((N - 2, N - 2), shape![2, 2]).to_owned()
    }
    fn count_pairs<S: Shape>(a: ArrayView<'_, i32, S>) -> usize {
        a.windows(vec![2; a.ndim()]).len() + a.axis_windows(Axis(0), 2).len()
    }
    let mut a = array![[1, 2, 3], [4, 5, 6], [7, 8, 9]];
    assert_eq!(corner(&a), array![[5, 6], [8, 9]]);
    assert_eq!(count_pairs(a.view()), 4 + 2);
    let batch: ArrayView<i32, Shape![_, 3]> = a.axis_chunks_iter(Ax::<0>, 2).next_back().unwrap();
    assert_eq!(batch, array![[7, 8, 9]]);
    let dynamic = a.into_dyn();
    let window: ArrayView<i32, Rank<2>> = dynamic.windows((1, 2)).next().unwrap();
    assert_eq!(window, array![[1, 2]]);
    a.exact_chunks_mut(shape![2, 2]).for_each(|mut tile| tile.assign([[0, -1], [-2, -3]]));
    assert_eq!(a, array![[0, -1, 3], [-2, -3, 6], [7, 8, 9]]);
}

#[test]
fn sum_of_a_fixed_window_is_that_of_its_elements() {
    let a = Array::from_shape_fn((9, 10), |(i, j)| (i * i + 3 * j) as f32);
    let reversed = a.slice(s![..;-1, ..]);
    assert!(reversed.windows(shape![2, 3]).all(|window| window.sum() == window.iter().sum::<f32>()));
    assert!(reversed.windows(shape![7, 7]).all(|window| window.sum() == window.iter().sum::<f32>()));
    let huge = array![[f64::MAX, f64::MAX, 1.0], [-f64::MAX, 0.0, 1.0]];
    assert_eq!(huge.block((0, 0), shape![2, 2]).sum(), f64::MAX);
}
