//! Matrix products: the axis that is summed over has one length on both sides, and drops out.

use super::broadcast::StretchList;
use super::same::SameExtent;
use crate::shape::list::{Listed, Unlist};
use crate::shape::{DynRank, Rank};

/// A vector or matrix of this shape can be multiplied by one of shape `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot take the dot product of `{Self}` and `{Rhs}`",
    label = "the argument has shape `{Rhs}`",
    note = "each side must be a vector or a matrix, and the last axis on the left as long as the first on the right",
    note = "transpose one side with `t()`; use `matmul` for stacks of matrices, and `*` for an element-wise product"
)]
pub trait Dot<Rhs> {
    /// The shape of the product: `Rank<0>` for two vectors.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left, Right: Later<Left, Same: DotRanks<Right>>> Dot<Right> for Left {
    type Output = <Right::Same as DotRanks<Right>>::Output;
}

/// Gives back `T`, but only once `Self` is inferred. A rule that could fail on its left side alone goes
/// through this, so that its message does not show the right side as `_`.
pub trait Later<T> {
    type Same;
}

impl<T, Right> Later<T> for Right {
    type Same = T;
}

pub trait DotRanks<Rhs> {
    type Output;
}

macro_rules! dot_ranks {
    ($([$($generics:tt)*] $left:ty, $right:ty => $output:ty;)*) => {$(
        impl<$($generics)*> DotRanks<$right> for $left {
            type Output = $output;
        }
    )*};
}

/// `Output`, but only if the inner lengths agree. A wrong product then has no shape to cause more errors.
type IfSame<K, K2, Output> = <<K as SameExtent<K2>>::Output as Later<Output>>::Same;

dot_ranks! {
    [K: SameExtent<K2>, K2] Rank<1, K>, Rank<1, K2> => Rank<0>;
    [K: SameExtent<K2>, K2, M] Rank<2, M, K>, Rank<1, K2> => IfSame<K, K2, Rank<1, M>>;
    [K: SameExtent<K2>, K2, N] Rank<1, K>, Rank<2, K2, N> => IfSame<K, K2, Rank<1, N>>;
    [K: SameExtent<K2>, K2, M, N] Rank<2, M, K>, Rank<2, K2, N> => IfSame<K, K2, Rank<2, M, N>>;
    [K] Rank<1, K>, DynRank => DynRank;
    [K, M] Rank<2, M, K>, DynRank => DynRank;
    [K] DynRank, Rank<1, K> => DynRank;
    [K, N] DynRank, Rank<2, K, N> => DynRank;
    [] DynRank, DynRank => DynRank;
}

/// A stack of matrices of this shape can be multiplied by one of shape `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot `matmul` `{Self}` by `{Rhs}`",
    label = "the argument has shape `{Rhs}`",
    note = "the last two axes are the matrices: the left ones need as many columns as the right ones have rows",
    note = "the axes before them must broadcast; line them up with `insert_axis`, or use `swap_axes` to transpose"
)]
pub trait MatMul<Rhs> {
    /// The shape of the product.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left: Listed, Right: Listed> MatMul<Right> for Left
where
    Right: Later<Left::List, Same: MultiplyList<Right::List, Output: Unlist>>,
{
    type Output = <<Right::Same as MultiplyList<Right::List>>::Output as Unlist>::Shape;
}

pub trait MultiplyList<Rhs> {
    type Output;
}

impl<K: SameExtent<K2>, Rest, K2> MultiplyList<(K2, ())> for (K, Rest) {
    type Output = IfSame<K, K2, Rest>;
}

impl<K: SameExtent<K2>, N, K2, Stack> MultiplyList<(N, (K2, Stack))> for (K, ()) {
    type Output = IfSame<K, K2, (N, Stack)>;
}

impl<K: SameExtent<K2>, M, Stack: StretchList<Stack2>, N, K2, Stack2> MultiplyList<(N, (K2, Stack2))>
    for (K, (M, Stack))
{
    type Output = IfSame<K, K2, (N, (M, Stack::Output))>;
}

impl<K, Rest> MultiplyList<DynRank> for (K, Rest) {
    type Output = DynRank;
}

impl<N, Rest> MultiplyList<(N, Rest)> for DynRank {
    type Output = DynRank;
}

impl MultiplyList<DynRank> for DynRank {
    type Output = DynRank;
}

/// A matrix of this shape can hold the product of matrices of shapes `A` and `B`.
#[diagnostic::on_unimplemented(
    message = "`general_mat_mul` cannot multiply `{A}` by `{B}` into `{Self}`",
    note = "the three must be matrices of shapes m × k, k × n and m × n",
    note = "transpose a factor with `t()`, or use `general_mat_vec_mul` for a vector"
)]
pub trait HoldsMatMul<A, B> {}

#[diagnostic::do_not_recommend]
impl<M: SameExtent<M2>, K: SameExtent<K2>, N: SameExtent<N2>, M2, K2, N2>
    HoldsMatMul<Rank<2, M, K>, Rank<2, K2, N>> for Rank<2, M2, N2>
{
}

/// A vector of this shape can hold the product of a matrix of shape `A` and a vector of shape `X`.
#[diagnostic::on_unimplemented(
    message = "`general_mat_vec_mul` cannot multiply `{A}` by `{X}` into `{Self}`",
    note = "the three must be an m × k matrix, a vector of length k and one of length m",
    note = "transpose the matrix with `t()`, or use `general_mat_mul` for two matrices"
)]
pub trait HoldsMatVecMul<A, X> {}

#[diagnostic::do_not_recommend]
impl<M: SameExtent<M2>, K: SameExtent<K2>, M2, K2> HoldsMatVecMul<Rank<2, M, K>, Rank<1, K2>>
    for Rank<1, M2>
{
}
