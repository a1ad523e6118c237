//! Every operation that builds, clones, moves or drops elements, with a panic at each possible point.

use crate::elements::{Element, Ordered, Tracked, Trigger, forget_leaks, light_fuse, live, put_out_fuse};
use rankwise::prelude::*;
use rankwise::stats::Sort1dExt;
use rankwise::{MeshIndex, PadMode, Side, linalg};
use std::panic::{AssertUnwindSafe, catch_unwind};

type Matrix = Array2<Tracked>;

axis_names! { Row }

/// 2×3, transposed and reversed, with hidden elements before, between and after.
fn awkward() -> Matrix {
    Array::from_shape_fn((5, 5), |(i, j)| Tracked::new((5 * i + j) as u32))
        .slice_move(s![1..4, 1..;-2])
        .reversed_axes()
}

fn inline(array: &Matrix) -> Array<Tracked, Shape![2, 3]> {
    array.view().into_dimensionality::<Shape![2, 3]>().unwrap().to_owned()
}

/// Runs `operation` with a panic at its first event, then at its second, and so on until it finishes.
#[track_caller]
fn survives(name: &str, operation: fn(&mut Matrix)) {
    let mut panics = 0;
    for trigger in [Trigger::Create, Trigger::Drop] {
        for spared in 0.. {
            let mut array = awkward();
            light_fuse(trigger, spared);
            let outcome = catch_unwind(AssertUnwindSafe(|| operation(&mut array)));
            let finished = put_out_fuse();
            assert_eq!(outcome.is_ok(), finished, "{name}");
            assert_eq!(array.iter().filter_map(Element::value).count(), array.len(), "{name}");
            drop(array);
            let leaked = live();
            assert!(
                leaked == 0 || (trigger == Trigger::Drop && !finished),
                "{name} leaks at {trigger:?} {spared}"
            );
            forget_leaks();
            if finished {
                break;
            }
            panics += 1;
        }
    }
    assert!(panics > 0, "{name} touches no element");
}

/// Each operation is an expression over the matrix `$array`.
macro_rules! survive {
    ($array:ident: $($operation:expr;)*) => {$(
        survives(stringify!($operation), |$array| {
            let _ = &$array;
            let _result = $operation;
        });
    )*};
}

fn one() -> Tracked {
    Tracked::new(1)
}

const MASK: [[bool; 3]; 2] = [[true, false, true], [false, true, true]];

fn take(array: &mut Matrix) -> Matrix {
    std::mem::take(array)
}

#[test]
fn constructors_and_copies_survive_panics() {
    survive! { a:
        Matrix::zeros((2, 3));
        Array::<Tracked, _>::ones(shape![2, 3]);
        Array::<Tracked, Shape![2, 3]>::default();
        Array::from_shape_fn(((2, 3), Order::F), |_| Tracked::new(0));
        Array::from_shape_iter((shape![2, 3], Order::F), a.iter().cloned());
        Array::from_shape_iter((2, 2), a.iter().cloned());
        Array::from_shape_vec(shape![2, 3], a.to_vec());
        Matrix::from_elem((2, 3), one());
        Matrix::from_default((2, 3));
        Matrix::from_shape_simple_fn((2, 3), one);
        Array::from_shape_strides_vec(shape![2], [-3], a.to_vec());
        Matrix::eye(2);
        Matrix::from_diag_elem(2, one());
        Matrix::from_diag(a.row(0));
        arr1(&[one(), one()]);
        arr2(&[[one(), one()], [one(), one()]]);
        rankwise::rcarr2(&[[one(), one()]]);
        rankwise::meshgrid((&a.row(0), &a.column(0)), MeshIndex::XY).0.to_owned();
        a.view().into_owned();
        a.flatten_with_order(Order::F).into_owned();
        a.flatten_axes(..).into_owned();
        inline(a).t().reshape::<Shape![6]>().into_owned();
        CowArray::from(a.clone()).clone();
        CowArray::from(a.view()).into_iter().nth(1);
        a.clone();
        inline(a).clone();
        a.as_standard_layout();
        a.to_shape(((3, 2), Order::C));
        a.to_shape((shape![3, 2], Order::F));
        CowArray::from(a.view()).fill(Tracked::new(1));
        a.to_shared().clone().fill(Tracked::new(1));
        { let shared = take(a).into_shared(); (shared.clone().fill(Tracked::new(1)), shared) };
    }
}

#[test]
fn moves_survive_panics() {
    survive! { a:
        take(a).into_vec();
        take(a).into_raw_vec();
        take(a).into_iter().nth(2);
        inline(a).into_iter().next_back();
        take(a).into_shape((3, 2));
        take(a).into_shared().into_shape(6);
        take(a).into_dimensionality::<Shape![2, 3]>();
        inline(a).into_shape((shape![3, 2], Order::F));
        inline(a).index_axis_move(Ax::<1>, 1);
        inline(a).slice_move(s![.., 1..]);
        inline(a).invert_axis(Axis(1));
        take(a).into_dimensionality::<Shape![_, 3]>().unwrap().pack().unpack();
        a.map(|x| (x.clone(), x.clone())).unpack();
        awkward().move_into(&mut *a);
        take(a).into_raw_vec_and_offset();
        take(a).into_flat();
        take(a).into_dimensionality::<Shape![box 2, 3]>().unwrap().into_reshaped::<Shape![3, 2]>();
        take(a).into_diag().into_vec();
        take(a).into_shared().into_iter().next();
        take(a).into_shared().into_dimensionality::<Shape![2, 3]>().unwrap().try_into_owned_nocopy();
        take(a).index_axis_move(Axis(0), 1).index_axis_move(Axis(0), 1).into_scalar();
        inline(a).into_reshaped::<Shape![3, 2]>();
        inline(a).into_shared();
        inline(a).into_diag();
        inline(a).reversed_axes();
        inline(a).permuted_axes([1, 0]);
        inline(a).pack().unpack();
    }
}

#[test]
fn growth_survives_panics() {
    survive! { a:
        a.append(Axis(0), awkward());
        a.append(Axis(1), awkward());
        a.push_row(awkward().row(0));
        a.push_column(awkward().column(0));
        a.reserve_rows(4);
    }
}

#[test]
fn maps_and_operators_survive_panics() {
    survive! { a:
        a.mapv(|x| x);
        inline(a).map(Tracked::clone);
        a.mapv_inplace(|x| x + Tracked::new(1));
        Zip::indexed(&*a).and_broadcast(a.row(0)).map_collect(|_, x, y| x.clone() + y.clone());
        Zip::from(&*a).fold(Tracked::new(0), |sum, x| sum + x.clone());
        a.assign(awkward().row(1));
        &*a + &awkward();
        take(a) * awkward().row(0);
        inline(a) + Tracked::new(1);
        *a += &awkward();
        a.sum();
        a.sum_axis(Axis(0));
        a.dot(a.t());
        inline(a).dot(inline(a).t());
    }
}

#[test]
fn conversions_survive_panics() {
    survive! { a:
        Matrix::from([[one(), one()], [one(), one()]]);
        Matrix::from(vec![[one(), one()], [one(), one()]]);
        Matrix::try_from(vec![a.row(0).to_vec(), a.row(1).to_vec()]);
        Matrix::try_from(vec![a.row(0).to_vec(), a.column(1).to_vec()]);
        <[[Tracked; 3]; 2]>::try_from(take(a));
        <[[Tracked; 2]; 2]>::try_from(take(a));
        Array::<Tracked, Shape![6]>::try_from(a.to_vec());
        Array::<Tracked, Shape![6]>::try_from(&a.to_vec()[..]);
        Array1::from_iter(a.iter().cloned());
    }
}

#[test]
fn updates_survive_panics() {
    survive! { a:
        a.fill(one());
        a.map_mut(std::mem::take);
        a.map_inplace(|x| *x = one());
        take(a).mapv_into(|x| x + one());
        take(a).mapv_into_any(|x| x + one());
        take(a).mapv_into_any(|x| Some(x + one()));
        a.zip_mut_with(&awkward(), |x, y| *x = y.clone());
        awkward().assign_to(&mut *a);
        Zip::from(&awkward()).map_assign_into(&mut *a, Tracked::clone);
        Zip::from(&*a).fold_while(one(), |sum, x| rankwise::FoldWhile::Continue(sum + x.clone()));
        a.fold(one(), |sum, x| sum + x.clone());
        a.row(0).to_owned() - take(a);
        a.to_shared() * take(a);
        a.as_standard_layout().into_owned() + inline(a).row(0);
        a.try_add(a.row(0));
        *a += one();
        -take(a);
        a.clamp(Tracked::new(8), Tracked::new(13));
        a.greater(one());
        { a.remove_index(Axis(1), 0); take(a).into_vec() };
    }
}

#[test]
fn operations_along_an_axis_survive_panics() {
    survive! { a:
        a.map_axis(Axis(0), |lane| lane[0].clone());
        a.map_axis_mut(Axis(0), |mut lane| std::mem::take(&mut lane[0]));
        a.fold_axis(Axis(0), one(), |sum, x| sum.clone() + x.clone());
        a.fold_axis(Axis(1), one(), |sum, x| sum.clone() + x.clone());
        a.accumulate_axis_inplace(Axis(1), |before, x| *x += before.clone());
        a.diff(2, Axis(1));
        a.cumsum(Axis(0));
        a.cumprod(Axis(1));
        a.product();
        a.product_axis(Axis(1));
        a.triu(1);
        a.tril(0);
        (a.any(), a.all(), a.count_nonzero(), a.count_nonzero_axis(Axis(0)), a.nonzero());
    }
}

#[test]
fn joins_and_picks_survive_panics() {
    survive! { a:
        stack(Axis(1), [a.view(), a.view()]);
        concatenate(Axis(1), [a.view(), a.view()]);
        concatenate(Axis(0), [&a.t().to_owned(), &Matrix::ones(((3, 2), Order::F))]);
        stack![Ax::<0>, inline(a), inline(a)];
        concatenate![Ax::<1>, inline(a), inline(a) => 6];
        a.pad(1, PadMode::Constant(one()));
        a.pad(2, PadMode::Reflect);
        a.pad_axis(Axis(0), (1, 3), PadMode::Wrap);
        a.roll(1, Axis(1));
        a.tile((2, 2));
        a.repeat([2, 0, 1], Axis(1));
        a.select(Axis(1), [2, 0, 2]);
        a.compress(MASK[0], Axis(1));
        a.take_along_axis([[2, 0], [1, 1]], Axis(1));
        a.where_(MASK, one());
        a.extract(MASK);
        a.putmask(MASK, one());
        a.place(MASK, awkward().row(0));
    }
}

#[test]
fn sorts_survive_panics() {
    survive! { a:
        a.sort_axis(Axis(0));
        a.sort_axis_by(Axis(1), |x, y| y.partial_cmp(x).unwrap());
        a.to_shape(6).unwrap().sort_axis(Axis(0));
        inline(a).sort_axis(Axis(0));
        a.argsort_axis(Axis(0));
        a.partition(1, Axis(1));
        (a.unique(), a.unique_counts());
        (a.top_k(2, Axis(1)), inline(a).top_k(shape![1], Ax::<0>));
        (a.maximum(a.row(1)), a.minimum(one()));
        a.sliding_window_view(2, Axis(1)).to_owned();
        (a.try_maximum(inline(a)), a.try_minimum(a.column(0)));
        a.column(0).to_owned().searchsorted(&awkward(), Side::Right);
        a.flatten().mapv(Ordered).get_from_sorted_mut(2);
        a.flatten().mapv(Ordered).slice_move(s![..;-1]).get_many_from_sorted_mut([4, 0, 2]);
        a.flatten().mapv(Ordered).partition_mut(2);
    }
}

#[test]
fn products_survive_panics() {
    survive! { a:
        a.row(0).dot(a.row(1));
        a.broadcast((2, 2, 3)).unwrap().matmul(a.t());
        a.row(0).outer(a.column(0));
        a.cross(a.row(0));
        inline(a).cross(inline(a));
        a.trace();
        linalg::kron(&*a, a.t());
        inline(a).kron_as::<Shape![2, 3]>([[one()]]);
        a.scaled_add(one(), awkward());
        linalg::general_mat_mul(one(), Matrix::eye(2), awkward(), one(), a);
        linalg::general_mat_vec_mul(one(), awkward(), awkward().row(0), one(), &mut a.column_mut(0));
    }
}

#[test]
fn patterns_survive_panics() {
    survive! { a:
        einsum!(a[i, j] => [j, i]);
        einsum!(a[i, j] => [j]);
        einsum!(a[i, j] => []);
        einsum!(a[i, j], a[i, j] => [j, i]);
        einsum!(a[i, j], a[i, j] => []);
        einsum!(a[i, k], a[j, k], a[j, l], (a.row(0))[m] => [l, i]);
        einsum!((inline(a))[i, k], (inline(a))[j, k] => [i, j]);
        einsum!((inline(a))[i, j], (inline(a))[k, j], (inline(a))[k, l], (inline(a))[m, l], (inline(a))[m, n], (inline(a))[o, n] => [i, o]);
        rearrange!(a[i, j] => [(j, i)]).len();
        rearrange!(a[i, j] => [(i, j) = 6]).len();
    }
}

#[test]
fn assembling_survives_panics() {
    survive! { a:
        from_blocks![[*a, *a], [a.t().t(), inline(a)]];
        from_blocks![[inline(a)], [inline(a)]];
        Array::from_rows(a.rows());
        Array::from_rows([a.row(0).to_owned(), a.column(0).to_owned()]);
        inline(a).rows().sum::<Array<Tracked, _>>();
        inline(a).into_boxed();
        inline(a).slice_move(s![const 1.., const ..;-2]);
        inline(a).t().reshape_const::<Shape![6]>().len();
        inline(a).into_reshaped_const::<Shape![box 6]>();
        take(a).into_dimensionality::<Shape![box 2, 3]>().unwrap().into_reshaped_const::<Shape![6]>();
        take(a).named::<Shape![dyn Row, _]>().index_axis_move(Row::axis(), 1).into_vec();
        inline(a).boxed().to_owned();
        inline(a).index_axis_move(Axis::LAST, 2);
        a.block_axis(Ax::<1>, 1, shape![2]).to_owned();
        a.block_axis_mut(Axis::LAST, 1, 2).fill(one());
        rearrange!((inline(a))[i, (j, k)] => [k, (j, i)], k = 3).into_owned();
        try_einsum!(a[i, k], a[k, j] => [i, j]).map_err(|_| one());
    }
}

#[test]
fn statistics_survive_panics() {
    survive! { a:
        (a.mean(), a.mean_axis(Axis(0)), a.mean_axis(Axis(1)));
        (a.min(), a.min_axis(Axis(0)), a.min_skipnan(), a.min_axis_skipnan(Axis(1)));
        (a.max(), a.max_axis(Axis(1)), a.argmax(), a.argmax_axis(Axis(0)));
        (a.weighted_sum(&*a), a.weighted_sum_axis(Axis(1), a.row(0)));
        (a.weighted_mean(&*a), a.weighted_mean_axis(Axis(0), a.column(0)));
        (a.sq_l2_dist(awkward()), a.linf_dist(awkward()), a.l1_dist_axis(Axis(0), awkward()));
        (a.l2_dist(awkward()), a.mean_abs_err(awkward()));
        (a.over((Axis(0), Axis(1))).sum(), a.over(Axis(0)).keepdims().max());
        a.over(Axis(1)).map(|group| group.sum());
        a.over(Axis(0)).try_map(|group| if group[[0, 0]] < Tracked::new(13) { Ok(one()) } else { Err(one()) });
    }
}

#[test]
fn ported_calls_survive_panics() {
    use rankwise::compat::{self, NumericExt, ShapeBuilder};
    const GAPS: Array<f64, Shape![2, 3]> = array![[1.0, f64::NAN, 3.0], [f64::NAN, 5.0, 6.0]];
    survive! { a:
        compat::array![[one(), one()], [one(), one()]];
        Array::from_shape_vec((2, 2).strides((3, 2)), a.to_vec());
        Array::from_shape_vec((2, 2).strides((1, 1)), a.to_vec());
        take(a).into_shape_with_order((3, 2));
        take(a).into_shape_clone(shape![3, 2]);
        take(a).into_shape_clone(5);
        CowArray::from(a.view()).into_shape_clone(6);
        { let shared = take(a).into_shared(); (shared.clone().into_shape_clone(6), shared) };
        (NumericExt::mean(a), NumericExt::mean_axis(a, Axis(1)));
        GAPS.fold_skipnan(one(), |sum, _| sum + one());
        GAPS.fold_axis_skipnan(Ax::<0>, one(), |sum, _| sum.clone() + one());
        GAPS.to_owned().map_axis_skipnan_mut(Axis(1), |_| one());
    }
}

#[cfg(feature = "ndarray")]
#[test]
fn conversions_with_ndarray_survive_panics() {
    survive! { a:
        ndarray::Array2::from(take(a));
        ndarray::Array2::from(inline(a));
        Matrix::from(ndarray::Array2::from_elem((4, 3), one()).slice_move(ndarray::s![1..;-2, 1..]));
    }
}

#[cfg(feature = "nalgebra")]
#[test]
fn conversions_with_nalgebra_survive_panics() {
    survive! { a:
        Matrix::from(nalgebra::DMatrix::from(take(a)));
        Array::<Tracked, Shape![2, 3]>::from(nalgebra::SMatrix::<Tracked, 2, 3>::from(inline(a)));
    }
}

#[cfg(feature = "serde")]
#[test]
fn deserializing_survives_panics() {
    const WHOLE: &str = r#"{"v":1,"dim":[2,3],"data":[1,2,3,4,5,6]}"#;
    const DATA_FIRST: &str = r#"{"data":[1,2,3,4,5,6],"dim":[2,3],"v":1}"#;
    const SHORT: &str = r#"{"v":1,"dim":[2,3],"data":[1,2,3]}"#;
    const LONG: &str = r#"{"v":1,"dim":[2,3],"data":[1,2,3,4,5,6,7]}"#;
    use serde_json::from_str;
    survive! { a:
        [WHOLE, DATA_FIRST].map(|text| from_str::<Matrix>(text).unwrap());
        [SHORT, LONG].map(|text| from_str::<Matrix>(text).unwrap_err());
        [WHOLE, DATA_FIRST].map(|text| from_str::<Array<Tracked, Shape![2, 3]>>(text).unwrap());
        [SHORT, LONG].map(|text| from_str::<Array<Tracked, Shape![2, 3]>>(text).unwrap_err());
    }
}

/// `Tracked` keeps its books for one thread, so this counts references.
#[cfg(feature = "rayon")]
#[test]
fn parallel_maps_survive_panics() {
    use std::sync::Arc;
    let (token, numbers) = (Arc::new(()), Array::from_shape_fn((4, 5), |(i, j)| 5 * i + j));
    for fatal in 0..=numbers.len() {
        let element = |&number: &usize| {
            if number == fatal { std::panic::resume_unwind(Box::new(())) } else { Arc::clone(&token) }
        };
        let mut slots = Array::from_elem((5, 4), Arc::clone(&token));
        let finished = [
            catch_unwind(AssertUnwindSafe(|| drop(Zip::from(numbers.t()).par_map_collect(element)))),
            catch_unwind(AssertUnwindSafe(|| {
                Zip::from(numbers.t()).par_map_assign_into(&mut slots, element)
            })),
        ];
        assert_eq!(finished.map(|outcome| outcome.is_ok()), [fatal == numbers.len(); 2]);
        assert_eq!(Arc::strong_count(&token), 1 + slots.len());
    }
}
