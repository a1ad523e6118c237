//! Who owns the elements, and the pointer work that follows from it.
//!
//! Every kind of storage keeps these invariants:
//! - each index within its lengths reaches an initialised element of one allocation;
//! - its pointer is aligned and not null, even if it is empty;
//! - its lengths fit its shape type;
//! - unless it is a shared view, no two indices reach the same element.

mod borrowed;
mod buffer;
mod constant;
mod cow;
mod data;
mod debug;
pub(crate) mod elementwise;
mod extend;
mod filler;
mod heap;
#[cfg(feature = "std")]
mod huge_pages;
mod limits;
mod owned;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
mod raw;
mod recopy;
mod reinterpret;
mod relocate;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod shared;
mod strided;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod transpose;
pub(crate) mod traverse;
mod view;

#[cfg(feature = "alloc")]
mod grow;
mod into_iter;

#[cfg(feature = "alloc")]
pub(crate) use buffer::prefer_huge_pages;
pub use cow::Cow;
pub use data::{Data, DataMut, DataOwned, DataView};
pub(crate) use data::{
    rearrange, rearrange_if_possible, rearrange_in_place, restride_or_move, split, try_rearrange,
};
pub(crate) use filler::Filler;
pub(crate) use heap::Heap;
#[cfg(feature = "std")]
pub use huge_pages::set_huge_pages;
pub use into_iter::IntoIter;
pub(crate) use limits::{MAX_INLINE_BYTES, Storable, StorableAs, assert_fits_the_stack, assert_storable};
pub use owned::Owned;
pub(crate) use owned::Repr;
pub(crate) use raw::RawView;
pub(crate) use recopy::Recopy;
pub(crate) use reinterpret::Castable;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use shared::Shared;
pub(crate) use strided::Strided;
pub use view::{View, ViewMut};

use crate::shape::Shape;

/// The lengths of a kind of storage.
pub(crate) type LensOf<D> = <<D as Data>::Shape as Shape>::Lens;
