//! rankwise's column of the table of rows.
// A build of one family leaves some of the inputs unused.
#![allow(dead_code, unused_imports)]

use harness::{Region, Row};
use rankwise::linalg::{general_mat_mul, general_mat_vec_mul, kron};
use rankwise::prelude::*;
use rankwise::stats::*;
use rankwise::{ArrayBase, Data, FoldWhile, Order, PadMode, Side, concatenate, stack};

macro_rules! side {
    ($ours:expr, $($others:expr),*) => {
        $ours
    };
}

macro_rules! view {
    ($region:expr, $elements:expr) => {
        ArrayView::from_shape_strides($region.0, $region.1.map(|stride| stride as isize), $elements)
            .expect("the case fits its data")
    };
}

fn view_mut<T>((lens, strides): Region<2>, elements: &mut [T]) -> ArrayViewMut2<'_, T> {
    ArrayViewMut::from_shape_strides(lens, strides.map(|stride| stride as isize), elements)
        .expect("the case fits its data")
}

include!("../rows/inputs.rs");
harness::define_prepare!();
harness::define_outcome!();
harness::define_outcome! {
    [T: Outcome, S: Shape, D: Data<Elem = T, Shape = S>] ArrayBase<T, D>:
        |array, numbers| array.iter().try_for_each(|each| each.record(numbers));
}

#[cfg(feature = "arithmetic")]
#[path = "../rows/arithmetic.rs"]
mod arithmetic;
#[cfg(feature = "copies")]
#[path = "../rows/copies.rs"]
mod copies;
#[cfg(feature = "masks")]
#[path = "../rows/masks.rs"]
mod masks;
#[cfg(feature = "maths")]
#[path = "../rows/maths.rs"]
mod maths;
#[cfg(feature = "order")]
#[path = "../rows/order.rs"]
mod order;
#[cfg(feature = "parts")]
#[path = "../rows/parts.rs"]
mod parts;
#[cfg(feature = "products")]
#[path = "../rows/products.rs"]
mod products;
#[cfg(feature = "reductions")]
#[path = "../rows/reductions.rs"]
mod reductions;
#[cfg(feature = "statistics")]
#[path = "../rows/statistics.rs"]
mod statistics;

pub fn rows() -> Vec<Row> {
    let mut rows = vec![];
    #[cfg(feature = "arithmetic")]
    arithmetic::add(&mut rows);
    #[cfg(feature = "maths")]
    maths::add(&mut rows);
    #[cfg(feature = "masks")]
    masks::add(&mut rows);
    #[cfg(feature = "reductions")]
    reductions::add(&mut rows);
    #[cfg(feature = "statistics")]
    statistics::add(&mut rows);
    #[cfg(feature = "order")]
    order::add(&mut rows);
    #[cfg(feature = "copies")]
    copies::add(&mut rows);
    #[cfg(feature = "parts")]
    parts::add(&mut rows);
    #[cfg(feature = "products")]
    products::add(&mut rows);
    rows
}
