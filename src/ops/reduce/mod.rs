//! Sums, products, truth and closures, over all elements and along an axis.

mod sum_of_arrays;

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
mod sum;

mod product;

mod cumulative;
mod sum_as;

mod logical;

pub(crate) mod along_axis;
