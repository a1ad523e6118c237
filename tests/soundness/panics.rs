//! Every operation that builds, clones, moves or drops elements, with a panic at each possible point.

use crate::elements::{Element, Tracked, Trigger, forget_leaks, light_fuse, live, put_out_fuse};
use rankwise::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

type Matrix = Array2<Tracked>;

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
