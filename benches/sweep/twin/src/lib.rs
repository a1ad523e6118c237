//! ndarray's column of the table of rows.

use harness::{Absent as none, Region, Row};
use ndarray::linalg::{general_mat_mul, general_mat_vec_mul, kron};
use ndarray::prelude::*;
use ndarray::{Data, FoldWhile, Order, Zip, concatenate, stack};
use ndarray_stats::{
    CorrelationExt, DeviationExt, EntropyExt, MaybeNanExt, QuantileExt, Sort1dExt, SummaryStatisticsExt,
};

macro_rules! side {
    ($ours:expr, $twin:expr $(, $same:expr)?) => {
        $twin
    };
}

macro_rules! view {
    ($region:expr, $elements:expr) => {
        ArrayView::from_shape($region.0.strides($region.1), $elements).expect("the case fits its data")
    };
}

fn view_mut<T>((lens, strides): Region<2>, elements: &mut [T]) -> ArrayViewMut2<'_, T> {
    ArrayViewMut::from_shape(lens.strides(strides), elements).expect("the case fits its data")
}

include!("../../rows/inputs.rs");
harness::define_prepare!();
harness::define_outcome!();
harness::define_outcome! {
    [S: Data<Elem: Outcome>, D: Dimension] ArrayBase<S, D>:
        |array, numbers| array.iter().try_for_each(|each| each.record(numbers));
}

#[path = "../../rows/arithmetic.rs"]
mod arithmetic;
#[path = "../../rows/copies.rs"]
mod copies;
#[path = "../../rows/masks.rs"]
mod masks;
#[path = "../../rows/maths.rs"]
mod maths;
#[path = "../../rows/order.rs"]
mod order;
#[path = "../../rows/parts.rs"]
mod parts;
#[path = "../../rows/products.rs"]
mod products;
#[path = "../../rows/reductions.rs"]
mod reductions;
#[path = "../../rows/statistics.rs"]
mod statistics;

pub fn rows() -> Vec<Row> {
    let mut rows = vec![];
    arithmetic::add(&mut rows);
    maths::add(&mut rows);
    masks::add(&mut rows);
    reductions::add(&mut rows);
    statistics::add(&mut rows);
    order::add(&mut rows);
    copies::add(&mut rows);
    parts::add(&mut rows);
    products::add(&mut rows);
    rows
}
