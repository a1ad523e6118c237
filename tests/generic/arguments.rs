//! Arrays as arguments, as constants, and across lifetimes and threads.

use rankwise::prelude::*;

#[test]
#[allow(clippy::needless_borrows_for_generic_args)] // Each way to pass an array is the point.
fn as_view_takes_whatever_provably_fits() {
    fn total(points: impl AsView<i32, Shape![_, 2]>) -> Array<i32, Shape![2]> {
        points.as_view().sum_axis(Ax::<0>)
    }
    let (mut a, rows) = (array![[1, 2], [3, 4]], [[1, 2], [3, 4]]);
    let totals = [
        total(a),
        total(a.view()),
        total(a.view_mut()),
        total(&mut a),
        total(a.slice(s![..;-1, ..])),
        total(a.loosen::<Shape![box 2, 2]>()),
        total(a.to_shared()),
        total(a.reshape::<Shape![_, 2]>()),
        total(rows),
        total(&rows[..]),
        total(rows.to_vec()),
    ];
    assert_eq!(totals, [array![4, 6]; 11]);
}

#[test]
fn as_view_passes_a_generic_shape_on() {
    fn inner<S: Shape>(a: impl AsView<i32, S>) -> i32 {
        a.as_view().sum()
    }
    fn outer<S: Shape>(a: &Array<i32, S>) -> i32 {
        inner::<S>(a) + inner::<rankwise::DynRank>(a)
    }
    assert_eq!(outer(&array![1, 2]), 6);
}

#[test]
fn views_are_covariant_like_slices() {
    fn shorten<'short, 'long: 'short, S: Shape>(
        view: ArrayView<'long, &'long str, S>,
    ) -> ArrayView<'short, &'short str, S> {
        view
    }
    fn shorten_mut<'short, 'long: 'short, S: Shape>(
        view: ArrayViewMut<'long, u8, S>,
    ) -> ArrayViewMut<'short, u8, S> {
        view
    }
    static WORDS: Array<&str, Shape![1]> = array!["static"];
    let local = String::from("local");
    let other = array![local.as_str()];
    assert_eq!([shorten(WORDS.view()), other.view()].map(|view| view[0]), ["static", "local"]);
    assert_eq!(shorten_mut(array![7].view_mut())[0], 7);
}

#[test]
fn a_literal_is_a_constant() {
    const QUARTER_TURN: Array<i32, Shape![2, 2]> = array![[0, -1], [1, 0]];
    const fn repeated<const N: usize>(value: i32) -> Array<i32, Shape![N]> {
        array![value; N]
    }
    static ONES: Array<i32, Shape![2]> = repeated(1);
    assert_eq!(QUARTER_TURN.dot(ONES), array![-1, 1]);
}

#[test]
fn any_shape_goes_to_another_thread() {
    fn double<S: Shape>(mut a: Array<i32, S>) -> Array<i32, S> {
        let (mut head, mut tail) = a.view_mut().split_at(Axis(0), 1);
        std::thread::scope(|scope| {
            scope.spawn(move || head *= 2);
            scope.spawn(move || tail *= 2);
        });
        let total = std::thread::scope(|scope| scope.spawn(|| a.sum()).join().unwrap());
        std::thread::spawn(move || a + total).join().unwrap()
    }
    assert_eq!(double(array![1, 2]), array![8, 10]);
}
