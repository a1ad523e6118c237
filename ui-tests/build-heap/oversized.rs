//! Every kind of method that returns an array, with a result that is too large for the stack. Each type is
//! reported once, so each line has a length of its own.
#![allow(unused)]

use rankwise::prelude::*;

fn view<const N: usize>() -> ArrayView<'static, f64, Shape![2, N]> {
    ArrayView::from_shape(shape![2, const N], &[]).unwrap()
}

fn heap<const N: usize>() -> Array<f64, Shape![box 2, N]> {
    Array::default()
}

fn main() {
    view::<200000>().to_owned();
    //^ an inline array of 400000 elements takes 3200000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200000]`
    view::<200001>().into_owned();
    //^ an inline array of 400002 elements takes 3200016 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200001]`
    view::<200002>().as_standard_layout();
    //^ an inline array of 400004 elements takes 3200032 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200002]`
    view::<200003>().to_shared();
    //^ an inline array of 400006 elements takes 3200048 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200003]`
    view::<200004>().into_shared();
    //^ an inline array of 400008 elements takes 3200064 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200004]`
    view::<200005>().reshape_const::<Shape![2, 200005]>();
    //^ an inline array of 400010 elements takes 3200080 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200005]`
    view::<200006>().to_shape(shape![200006, 2]);
    //^ an inline array of 400012 elements takes 3200096 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200006, 2]`
    heap::<200007>().into_reshaped_const::<Shape![2, 200007]>();
    //^ an inline array of 400014 elements takes 3200112 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200007]`
    heap::<200008>().into_shape(shape![2, 200008]);
    //^ an inline array of 400016 elements takes 3200128 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200008]`
    heap::<200009>().loosen::<Shape![2, 200009]>();
    //^ an inline array of 400018 elements takes 3200144 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200009]`
    heap::<200010>().into_dimensionality::<Shape![2, 200010]>();
    //^ an inline array of 400020 elements takes 3200160 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200010]`
    heap::<200011>().slice_move(s![const 0..2, ..]);
    //^ an inline array of 400022 elements takes 3200176 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200011]`
    heap::<200012>().try_slice_move(s![0, ..]);
    //^ an inline array of 200012 elements takes 1600096 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200012]`
    heap::<200013>().index_axis_move(Ax::<0>, 0);
    //^ an inline array of 200013 elements takes 1600104 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200013]`
    heap::<200014>().remove_axis(Ax::<0>);
    //^ an inline array of 200014 elements takes 1600112 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200014]`
    Array::<f64, _>::from_shape_strides_vec(shape![200015], [1], vec![]);
    //^ an inline array of 200015 elements takes 1600120 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200015]`
    Array::<f64, _>::uninit(shape![200016]);
    //^ an inline array of 200016 elements takes 1600128 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200016]`
    Array::<f64, _>::linspace(0.0, 1.0, shape![200017]);
    //^ an inline array of 200017 elements takes 1600136 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200017]`
    Array::<f64, _>::eye(shape![200018]);
    //^ an inline array of 40007200324 elements takes 320057602592 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200018, 200018]`
    Array::<f64, Shape![200020]>::try_from(vec![0.0]);
    //^ an inline array of 200020 elements takes 1600160 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200020]`
    Array::<f64, Shape![200021]>::try_from(&[0.0][..]);
    //^ an inline array of 200021 elements takes 1600168 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200021]`
    Array::<f64, Shape![2, 200022]>::try_from(vec![vec![0.0]]);
    //^ an inline array of 400044 elements takes 3200352 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200022]`
    Array::from_diag(view::<200023>().row(0));
    //^ an inline array of 40009200529 elements takes 320073604232 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200023, 200023]`
    view::<200025>() + 1.0;
    //^ an inline array of 400050 elements takes 3200400 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200025]`
    &view::<200026>() * 2.0;
    //^ an inline array of 400052 elements takes 3200416 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200026]`
    1.0 / view::<200027>();
    //^ an inline array of 400054 elements takes 3200432 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200027]`
    -view::<200028>();
    //^ an inline array of 400056 elements takes 3200448 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200028]`
    view::<200029>() - view::<200029>();
    //^ an inline array of 400058 elements takes 3200464 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200029]`
    view::<200030>().try_add(view::<200030>());
    //^ an inline array of 400060 elements takes 3200480 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200030]`
    view::<200031>().greater(0.0);
    //^ an inline array of 400062 elements takes 400062 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200031]`
    view::<200032>().try_equal(view::<200032>());
    //^ an inline array of 400064 elements takes 400064 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200032]`
    view::<200033>().where_(&arr0(true), 0.0);
    //^ an inline array of 400066 elements takes 3200528 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200033]`
    view::<200034>().astype::<f32>();
    //^ an inline array of 400068 elements takes 1600272 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200034]`
    view::<200035>().map(|x| *x);
    //^ an inline array of 400070 elements takes 3200560 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200035]`
    view::<200036>().exp();
    //^ an inline array of 400072 elements takes 3200576 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200036]`
    view::<200037>().sqrt();
    //^ an inline array of 400074 elements takes 3200592 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200037]`
    view::<200038>().is_nan();
    //^ an inline array of 400076 elements takes 400076 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200038]`
    view::<200039>().pow2();
    //^ an inline array of 400078 elements takes 3200624 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200039]`
    view::<200040>().clamp(0.0, 1.0);
    //^ an inline array of 400080 elements takes 3200640 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200040]`
    view::<200041>().mapv_into_any(|x| x as f32);
    //^ an inline array of 400082 elements takes 1600328 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200041]`
    Zip::from(view::<200042>()).map_collect(|x| *x);
    //^ an inline array of 400084 elements takes 3200672 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200042]`
    view::<200043>().cumsum(Ax::<0>);
    //^ an inline array of 400086 elements takes 3200688 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200043]`
    view::<200044>().cumprod(Ax::<1>);
    //^ an inline array of 400088 elements takes 3200704 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200044]`
    view::<200045>().roll(1, Ax::<0>);
    //^ an inline array of 400090 elements takes 3200720 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200045]`
    view::<200046>().triu(0);
    //^ an inline array of 400092 elements takes 3200736 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200046]`
    view::<200047>().select(Ax::<0>, &[0, 1]);
    //^ an inline array of 400094 elements takes 3200752 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200047]`
    view::<200048>().try_select(Ax::<0>, &[0, 1]);
    //^ an inline array of 400096 elements takes 3200768 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200048]`
    view::<200049>().take_along_axis(&Array::zeros(shape![unit, unit]), Ax::<0>);
    //^ an inline array of 200049 elements takes 1600392 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200049]`
    view::<200050>().argsort_axis(Ax::<0>);
    //^ an inline array of 400100 elements takes 3200800 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200050]`
    view::<200051>().partition(0, Ax::<0>);
    //^ an inline array of 400102 elements takes 3200816 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200051]`
    stack(Ax::<0>, [view::<200052>(), view::<200052>()]);
    //^ an inline array of 800208 elements takes 6401664 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 2, 200052]`
    stack![Ax::<0>, view::<200053>(), view::<200053>()];
    //^ an inline array of 800212 elements takes 6401696 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 2, 200053]`
    concatenate![Ax::<0>, view::<200054>(), view::<200054>() => 4];
    //^ an inline array of 800216 elements takes 6401728 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [4, 200054]`
    from_blocks![[view::<200055>()], [view::<200055>()]];
    //^ an inline array of 800220 elements takes 6401760 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [4, 200055]`
    array![[1.0, 2.0]].dot(view::<200056>());
    //^ an inline array of 200056 elements takes 1600448 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200056]`
    array![[1.0, 2.0]].try_dot(view::<200057>());
    //^ an inline array of 200057 elements takes 1600456 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200057]`
    array![[1.0, 2.0]].try_matmul(view::<200058>());
    //^ an inline array of 200058 elements takes 1600464 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200058]`
    view::<200059>().row(0).outer(&[1.0]);
    //^ an inline array of 200059 elements takes 1600472 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200059, 1]`
    view::<200060>().sum_axis(Ax::<0>);
    //^ an inline array of 200060 elements takes 1600480 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200060]`
    view::<200061>().product_axis(Ax::<0>);
    //^ an inline array of 200061 elements takes 1600488 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200061]`
    view::<200062>().any_axis(Ax::<0>);
    //^ an inline array of 200062 elements takes 200062 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200062]`
    view::<200063>().all_axis(Ax::<0>);
    //^ an inline array of 200063 elements takes 200063 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200063]`
    view::<200064>().count_nonzero_axis(Ax::<0>);
    //^ an inline array of 200064 elements takes 1600512 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200064]`
    view::<200065>().map_axis(Ax::<0>, |lane| lane[0]);
    //^ an inline array of 200065 elements takes 1600520 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200065]`
    view::<200066>().fold_axis(Ax::<0>, 0.0, |sum, x| sum + x);
    //^ an inline array of 200066 elements takes 1600528 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200066]`
    view::<200067>().mean_axis(Ax::<0>);
    //^ an inline array of 200067 elements takes 1600536 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200067]`
    view::<200068>().var_axis(Ax::<0>, 1.0);
    //^ an inline array of 200068 elements takes 1600544 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200068]`
    view::<200069>().std_axis(Ax::<0>, 1.0);
    //^ an inline array of 200069 elements takes 1600552 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200069]`
    view::<200070>().skewness_axis(Ax::<0>);
    //^ an inline array of 200070 elements takes 1600560 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200070]`
    view::<200071>().kurtosis_axis(Ax::<0>);
    //^ an inline array of 200071 elements takes 1600568 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200071]`
    view::<200072>().harmonic_mean_axis(Ax::<0>);
    //^ an inline array of 200072 elements takes 1600576 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200072]`
    view::<200073>().geometric_mean_axis(Ax::<0>);
    //^ an inline array of 200073 elements takes 1600584 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200073]`
    view::<200074>().central_moment_axis(Ax::<0>, 3);
    //^ an inline array of 200074 elements takes 1600592 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200074]`
    view::<200075>().weighted_sum_axis(Ax::<0>, &[1.0, 2.0]);
    //^ an inline array of 200075 elements takes 1600600 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200075]`
    view::<200076>().weighted_mean_axis(Ax::<0>, &[1.0, 2.0]);
    //^ an inline array of 200076 elements takes 1600608 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200076]`
    view::<200077>().weighted_var_axis(Ax::<0>, &[1.0, 2.0], 0.0);
    //^ an inline array of 200077 elements takes 1600616 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200077]`
    view::<200078>().weighted_std_axis(Ax::<0>, &[1.0, 2.0], 0.0);
    //^ an inline array of 200078 elements takes 1600624 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200078]`
    view::<200079>().entropy_axis(Ax::<0>);
    //^ an inline array of 200079 elements takes 1600632 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200079]`
    view::<200080>().l1_dist_axis(Ax::<0>, view::<200080>());
    //^ an inline array of 200080 elements takes 1600640 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200080]`
    view::<200081>().kl_divergence_axis(Ax::<0>, view::<200081>());
    //^ an inline array of 200081 elements takes 1600648 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200081]`
    view::<200082>().sum_axis_skipnan(Ax::<0>);
    //^ an inline array of 200082 elements takes 1600656 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200082]`
    view::<200083>().mean_axis_skipnan(Ax::<0>);
    //^ an inline array of 200083 elements takes 1600664 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200083]`
    view::<200084>().var_axis_skipnan(Ax::<0>, 1.0);
    //^ an inline array of 200084 elements takes 1600672 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200084]`
    view::<200085>().std_axis_skipnan(Ax::<0>, 1.0);
    //^ an inline array of 200085 elements takes 1600680 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200085]`
    view::<200086>().min_axis(Ax::<0>);
    //^ an inline array of 200086 elements takes 1600688 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200086]`
    view::<200087>().max_axis_skipnan(Ax::<0>);
    //^ an inline array of 200087 elements takes 1600696 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200087]`
    view::<200088>().argmax_axis(Ax::<0>);
    //^ an inline array of 200088 elements takes 1600704 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200088]`
    view::<200089>().argmin_axis_skipnan(Ax::<0>);
    //^ an inline array of 200089 elements takes 1600712 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200089]`
    view::<200090>().median_axis(Ax::<0>);
    //^ an inline array of 200090 elements takes 1600720 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200090]`
    heap::<200091>().median_axis_mut(Ax::<0>);
    //^ an inline array of 200091 elements takes 1600728 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200091]`
    view::<200092>().quantile_axis_skipnan(Ax::<0>, 0.5);
    //^ an inline array of 200092 elements takes 1600736 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200092]`
    view::<200093>().quantiles_axis(Ax::<0>, &[0.1, 0.9], Default::default());
    //^ an inline array of 400186 elements takes 3201488 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200093]`
    view::<200094>().cov_axis(Ax::<0>, 1.0);
    //^ an inline array of 40037608836 elements takes 320300870688 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200094, 200094]`
    view::<200095>().t().cov(1.0);
    //^ an inline array of 40038009025 elements takes 320304072200 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200095, 200095]`
    view::<200096>().pearson_correlation_axis(Ax::<0>);
    //^ an inline array of 40038409216 elements takes 320307273728 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200096, 200096]`
    view::<200097>().t().pearson_correlation();
    //^ an inline array of 40038809409 elements takes 320310475272 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200097, 200097]`
    view::<200300>().maximum(0.0);
    //^ an inline array of 400600 elements takes 3204800 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200300]`
    view::<200301>().minimum(view::<200301>());
    //^ an inline array of 400602 elements takes 3204816 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200301]`
    view::<200302>().atan2(1.0);
    //^ an inline array of 400604 elements takes 3204832 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200302]`
    view::<200303>().try_maximum(0.0);
    //^ an inline array of 400606 elements takes 3204848 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200303]`
    view::<200304>().sum_axis_as::<f32, _>(Ax::<0>);
    //^ an inline array of 200304 elements takes 801216 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200304]`
    view::<200305>().cumsum_as::<f32>(Ax::<0>);
    //^ an inline array of 400610 elements takes 1602440 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200305]`
    view::<200306>().over(Ax::<0>).sum_as::<f32>();
    //^ an inline array of 200306 elements takes 801224 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200306]`
    array![0.0].searchsorted(view::<200307>(), rankwise::Side::Left);
    //^ an inline array of 400614 elements takes 3204912 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200307]`
    array![0].bincount(shape![200308]);
    //^ an inline array of 200308 elements takes 1602464 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200308]`
    array![0].weighted_bincount([1.0], shape![200309]);
    //^ an inline array of 200309 elements takes 1602472 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200309]`
    view::<200310>().interp([0.0], [0.0]);
    //^ an inline array of 400620 elements takes 3204960 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200310]`
    view::<200311>().interp_or([0.0], [0.0], 0.0, 0.0);
    //^ an inline array of 400622 elements takes 3204976 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200311]`
    view::<200312>().gradient(1.0, Ax::<0>);
    //^ an inline array of 400624 elements takes 3204992 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200312]`
    view::<200313>().gradient_with_edge_order(1.0, Ax::<1>, 2);
    //^ an inline array of 400626 elements takes 3205008 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200313]`
    view::<200314>().top_k(shape![1], Ax::<0>);
    //^ an inline array of 200314 elements takes 1602512 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200314]`
    Array::linspace_exclusive(0.0, 1.0, shape![200315]);
    //^ an inline array of 200315 elements takes 1602520 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200315]`
    array![0.0].weighted_quantiles([1], view::<200316>().row(0));
    //^ an inline array of 200316 elements takes 1602528 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200316]`
    view::<200317>().weighted_quantile_axis(Ax::<0>, [1, 1], 0.5);
    //^ an inline array of 200317 elements takes 1602536 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200317]`
    view::<200318>().weighted_quantiles_axis(Ax::<0>, [1, 1], [0.5]);
    //^ an inline array of 200318 elements takes 1602544 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200318]`
    view::<200098>().over(Ax::<0>).sum();
    //^ an inline array of 200098 elements takes 1600784 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200098]`
    view::<200099>().over(Ax::<0>).keepdims().mean();
    //^ an inline array of 200099 elements takes 1600792 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1, 200099]`
    view::<200100>().over(Ax::<0>).any();
    //^ an inline array of 200100 elements takes 200100 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200100]`
    view::<200101>().over(Ax::<0>).median();
    //^ an inline array of 200101 elements takes 1600808 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200101]`
    view::<200102>().over(Ax::<0>).argmin();
    //^ an inline array of 200102 elements takes 1600816 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200102]`
    view::<200103>().over(Ax::<0>).map(|lane| lane.sum());
    //^ an inline array of 200103 elements takes 1600824 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200103]`
    view::<200104>().over(Ax::<0>).try_map(|lane| lane.max());
    //^ an inline array of 200104 elements takes 1600832 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200104]`
    heap::<200319>().into_shape_with_order(shape![2, 200319]);
    //^ an inline array of 400638 elements takes 3205104 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200319]`
    heap::<200320>().into_shape_clone(shape![2, 200320]);
    //^ an inline array of 400640 elements takes 3205120 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [2, 200320]`
    view::<200321>().fold_axis_skipnan(Ax::<0>, 0.0, |sum, x| sum + x);
    //^ an inline array of 200321 elements takes 1602568 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200321]`
    heap::<200322>().map_axis_skipnan_mut(Ax::<0>, |lane| lane.sum());
    //^ an inline array of 200322 elements takes 1602576 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200322]`
    rankwise::compat::NumericExt::mean_axis(&view::<200323>(), Ax::<0>);
    //^ an inline array of 200323 elements takes 1602584 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200323]`
    rankwise::compat::NumericExt::var_axis(&view::<200324>(), Ax::<0>, 1.0);
    //^ an inline array of 200324 elements takes 1602592 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200324]`
    rankwise::compat::NumericExt::std_axis(&view::<200325>(), Ax::<0>, 1.0);
    //^ an inline array of 200325 elements takes 1602600 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200325]`
}
