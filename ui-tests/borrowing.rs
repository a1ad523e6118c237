//! Aliasing, lifetimes and threads. The compiler words these itself, so a mark gives only the code.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn two_mutable_views(mut a: Wide) {
    let mut first = a.row_mut(0);
    let second = a.row_mut(1);
    //^ E0499
    first.assign(&second);
}

fn mutable_and_shared_view(mut a: Square) {
    let transpose = a.t();
    a.assign(&transpose);
    //^ E0502
}

fn zip_with_itself(mut a: Square) {
    Zip::from(&mut a).and(a.t()).for_each(|x, y| *x = *y);
    //^ E0502
}

fn two_mutable_iterators(mut a: Wide) {
    for (row, column) in a.outer_iter_mut().zip(a.axis_iter_mut(Axis(1))) {}
    //^ E0499
}

fn copy_of_a_mutable_view(a: ArrayViewMut2<f64>) {
    let first = a;
    let second = a;
    //^ E0382
}

fn view_across_growth(mut a: Points) {
    let row = a.row(0);
    a.push_row(&row);
    //^ E0502
}

fn view_across_a_move(a: Frame) {
    let view = a.view();
    drop(a);
    //^ E0505
    view.len();
}

fn view_of_a_local() -> ArrayView2<'static, f64> {
    let a = Array2::zeros((2, 3));
    a.view()
    //^ E0515
}

fn reshape_outlives_its_array() {
    let flat = {
        let a = Wide::default();
        a.reshape::<Shape![6]>()
    //^ E0597
    };
    flat.len();
}

fn element_outlives_its_array() -> &'static f64 {
    let a = Wide::default();
    a.view().into_iter().next().unwrap()
    //^ E0515
}

fn mutable_view_is_invariant(mut a: Array1<&'static str>) {
    let short = String::new();
    a.view_mut().fill(&short);
    //^ E0597
}

fn send(_: impl Send) {}

fn sync(_: impl Sync) {}

fn send_an_array_of_rc(a: Array1<std::rc::Rc<u8>>) {
    send(a);
    //^ E0277
}

fn send_an_inline_array_of_rc(a: Array<std::rc::Rc<u8>, Shape![2]>) {
    send(a);
    //^ E0277
}

fn send_a_view_of_cells(a: ArrayView1<std::cell::Cell<u8>>) {
    send(a);
    //^ E0277
}

fn send_a_mutable_view_of_rc(a: ArrayViewMut1<std::rc::Rc<u8>>) {
    send(a);
    //^ E0277
}

fn send_a_shared_array_of_cells(a: ArcArray1<std::cell::Cell<u8>>) {
    send(a);
    //^ E0277
}

fn send_a_cow_of_cells(a: CowArray<std::cell::Cell<u8>, Shape![_]>) {
    send(a);
    //^ E0277
}

fn send_an_iterator_of_cells(a: Array1<std::cell::Cell<u8>>) {
    send(a.iter());
    //^ E0277
}

fn send_lanes_of_cells(a: Array2<std::cell::Cell<u8>>) {
    send(a.rows());
    //^ E0277
}

fn send_a_zip_of_cells(a: Array1<std::cell::Cell<u8>>) {
    send(Zip::from(&a));
    //^ E0277
}

fn share_an_array_of_cells(a: Array1<std::cell::Cell<u8>>) {
    sync(a);
    //^ E0277
}

fn share_a_mutable_view_of_cells(a: ArrayViewMut1<std::cell::Cell<u8>>) {
    sync(a);
    //^ E0277
}
