//! Solvers whose result or working copy is too large for the stack, and thin decompositions of a wide matrix. Each
//! type is reported once, so each line has a length of its own.
#![allow(unused)]

use rankwise::prelude::*;

fn view<S: Shape>() -> ArrayView<'static, f64, S> {
    ArrayView::from_shape(S::default(), &[]).unwrap()
}

fn main() {
    view::<Shape![20001, 20001]>().inv();
    //^ an inline array of 400040001 elements takes 3200320008 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20001, 20001]`
    view::<Shape![20002, 20002]>().det();
    //^ an inline array of 400080004 elements takes 3200640032 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20002, 20002]`
    view::<Shape![20003, 20003]>().slogdet();
    //^ an inline array of 400120009 elements takes 3200960072 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20003, 20003]`
    view::<Shape![20004, 20004]>().lu();
    //^ an inline array of 400160016 elements takes 3201280128 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20004, 20004]`
    view::<Shape![20005, 20005]>().cholesky();
    //^ an inline array of 400200025 elements takes 3201600200 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20005, 20005]`
    view::<Shape![20006, 20006]>().eigh();
    //^ an inline array of 400240036 elements takes 3201920288 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20006, 20006]`
    view::<Shape![20007, 20007]>().qr();
    //^ an inline array of 400280049 elements takes 3202240392 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20007, 20007]`
    view::<Shape![20008, 20008]>().svd();
    //^ an inline array of 400320064 elements takes 3202560512 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20008, 20008]`
    view::<Shape![20009, 20009]>().pinv();
    //^ an inline array of 400360081 elements takes 3202880648 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20009, 20009]`
    view::<Shape![20010, 20010]>().det_each();
    //^ an inline array of 400400100 elements takes 3203200800 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20010, 20010]`
    view::<Shape![20011, 20011]>().inv_each();
    //^ an inline array of 400440121 elements takes 3203520968 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20011, 20011]`
    view::<Shape![2, 2]>().solve(view::<Shape![2, 20012]>());
    //^ an inline array of 40024 elements takes 320192 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 20012]`
    view::<Shape![2, 2]>().lstsq(view::<Shape![2, 20013]>());
    //^ an inline array of 40026 elements takes 320208 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 20013]`
    view::<Shape![2, 2]>().solve_each(view::<Shape![2, 20014]>());
    //^ an inline array of 40028 elements takes 320224 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 20014]`
    view::<Shape![20015, 20015]>().solve(view::<Shape![20015]>());
    //^ an inline array of 400600225 elements takes 3204801800 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20015, 20015]`
    view::<Shape![2, 2]>().lu().unwrap().solve(view::<Shape![2, 20016]>());
    //^ an inline array of 40032 elements takes 320256 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 20016]`
    view::<Shape![2, 2]>().cholesky().unwrap().solve(view::<Shape![2, 20017]>());
    //^ an inline array of 40034 elements takes 320272 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 20017]`
    view::<Shape![2, 20018]>().norm_axis(Ax::<0>);
    //^ an inline array of 20018 elements takes 160144 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [20018]`

    view::<Shape![2, 3]>().qr();
    //^ `qr` and `svd` need at least as many rows as columns, and this matrix is [2, 3]; decompose its transpose, `t()`
    view::<Shape![2, 4]>().svd();
    //^ `qr` and `svd` need at least as many rows as columns, and this matrix is [2, 4]; decompose its transpose, `t()`
}
