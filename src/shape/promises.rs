//! What generic code may assume of any shape.

use super::rules::{
    Appendable, Broadcast, BroadcastFrom, Compare, Convert, Equate, Loosen, Weights, ZipWith,
};
use super::{DynRank, IntoShape, Rank};
use core::fmt::Debug;
use core::hash::Hash;

/// These are not supertraits of `Shape` itself, because rustc proves each of those again for every call whose
/// signature has an associated type such as `S::Loose`. Here it proves them once, at the impl.
pub trait Promises<Loose, LastKept>:
    Copy
    + Eq
    + Hash
    + Debug
    + Default
    + Send
    + Sync
    + Unpin
    + 'static
    + core::ops::Index<usize, Output = usize>
    + IntoShape<Self>
    + ZipWith<Self, Output = Self>
    + Weights<Self, Output = Self>
    + Compare<Self, Output = Self>
    + Equate<Self, Output = Self>
    + Convert<Self, Output = Self>
    + Appendable<Self, Output = Self>
    + Broadcast<Self, Output = Self>
    + BroadcastFrom<Self>
    + Loosen<Self>
    // With only one bound for a rule, rustc would take the other shape to be `Self` before it has looked.
    + ZipWith<DynRank, Output = Self>
    + Weights<DynRank, Output = Self>
    + Compare<DynRank, Output = Self>
    + Equate<DynRank, Output = Self>
    + Convert<DynRank, Output = Self>
    + Appendable<DynRank, Output = Self>
    + Broadcast<DynRank, Output = DynRank>
    + Broadcast<Rank<0>, Output = Self>
    + BroadcastFrom<DynRank>
    + BroadcastFrom<Rank<0>>
    + BroadcastFrom<Loose>
    + Loosen<DynRank>
    + Loosen<Loose>
    + Broadcast<LastKept, Output = Self>
    + BroadcastFrom<LastKept>
    + About<LastKept, Other = LastKept>
    + About<LastKept, Other: Broadcast<Self, Output = Self>>
{
}

impl Promises<Self, Self> for DynRank {}

/// Turns a bound on another type into a supertrait, which generic code gets without asking.
pub trait About<T> {
    type Other;
}

impl<S, T> About<T> for S {
    type Other = T;
}
