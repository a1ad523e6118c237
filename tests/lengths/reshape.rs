use crate::meter::allocations;
use crate::support::counting;
use rankwise::prelude::*;
use rankwise::{Matrix, Vector};

#[test]
fn lengths_of_real_size_reshape_stretch_and_add_up() {
    let count = 2;
    let images = Array::<u8, _>::ones(shape![count, 3, 224, 224]);
    assert_eq!(images.reshape::<Shape![_, 150528]>().shape(), [2, 150528]);
    assert_eq!(images.into_reshaped::<Shape![_, 3072]>().shape(), [98, 3072]);

    let second = counting(shape![box 44100]);
    assert_eq!(second.reshape::<Shape![box [100, 441]]>()[[99, 0]], 99 * 441);
    let louder: Array<i32, Shape![box 44100]> = &second * array![2];
    let both: Array<i32, Shape![box 88200]> = concatenate![Ax::<0>, second, louder => box 88200];
    assert_eq!(both[88199], 88198);
}

#[test]
fn several_run_time_axes_carry_over_in_order() {
    for (batch, time) in [(2, 3), (3, 2), (0, 4), (4, 0)] {
        let tokens = counting(shape![batch, time, 12]);
        let heads = tokens.reshape::<Shape![_, _, 3, 4]>();
        assert!(heads.is_view());
        assert_eq!(heads, counting(shape![batch, time, 3, 4]));
        assert_eq!(heads.reshape_const::<Shape![_, _, 12]>(), tokens);
        assert_eq!(tokens.t().reshape::<Shape![2, 6, _, unit, _]>().shape(), [2, 6, time, 1, batch]);
    }
    let (first, second) = (2, 5);
    let apart = counting(shape![6, first, 4, second]).into_reshaped::<Shape![3, 2, _, 2, 2, _, 1]>();
    assert_eq!(apart, counting(shape![3, 2, 2, 2, 2, 5, 1]));
}

#[test]
fn reshape_const_takes_generic_and_unknown_lengths() {
    fn columns<const R: usize, const C: usize, const N: usize>(a: Matrix<i32, R, C>) -> Vector<i32, N> {
        a.t().reshape_const().into_owned()
    }
    fn batches<const N: usize>(a: Array<i32, Shape![_, N, 2]>) -> Array<i32, Shape![_, N]> {
        a.into_reshaped_const()
    }
    let flat = || columns::<2, 3, 6>(counting(shape![2, 3]));
    assert_eq!((flat(), allocations(flat)), (array![0, 3, 1, 4, 2, 5], 0));
    let one = 1;
    assert_eq!(batches(counting(shape![one, 2053, 2])), counting(shape![2, 2053]));
    assert_eq!(counting(shape![2, 3]).into_dyn().reshape_const::<Shape![_]>(), counting(shape![6]));
}

#[test]
fn nothing_computed_from_a_boxed_array_lands_on_the_stack() {
    const SIDE: usize = 224;
    let count = 2;
    let batch: Array<f32, Shape![_, box 3, box 224, box 224, unit]> =
        Array::ones(shape![box [count, 3, const SIDE, 224, unit]]);
    let sums: Array<f32, Shape![box [unit, SIDE, { 2 * 112 }]]> =
        batch.sum_axis(Ax::<1>).sum_axis(Ax::<0>).reversed_axes();
    assert_eq!(sums[[0, 5, 7]], 6.0);

    fn doubled<S: Shape>(a: ArrayView<i32, S>) -> Array<i32, S::AllBoxed> {
        a.boxed() + a.boxed()
    }
    let table = counting(shape![count, 2]);
    let twice: Array<i32, Shape![_, box 2]> = doubled(table.view());
    assert_eq!(twice, array![[0, 2], [4, 6]]);
    assert_eq!(table.boxed().as_ptr(), table.as_ptr());
    assert_eq!(allocations(|| array![1, 2].into_boxed()), 1);
}

#[test]
fn a_large_fixed_view_has_its_statistics_without_a_box() {
    let count = 1;
    let batch = counting(shape![count, 2, 50001]);
    let image: ArrayView<i32, Shape![2, 50001]> = batch.index_axis(Ax::<0>, 0);
    assert_eq!((image.row(1).median(), image.t().quantile(1.0)), (Ok(75001), Ok(100001)));
    assert_eq!(image.slice(s![.., const ..;-1]).median_axis(Ax::<1>), Ok(array![25000, 75001]));
}
