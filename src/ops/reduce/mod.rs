//! Sums, products, truth and closures, over all elements and along an axis.

pub(crate) mod along_axis;
mod cumulative;
mod logical;
mod product;
mod sum;
mod sum_as;
mod sum_of_arrays;
