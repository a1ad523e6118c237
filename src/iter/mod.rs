//! Iterators over elements and subviews, and the producers that [`Zip`] walks in lock step.
//!
//! Methods of [`ArrayBase`](crate::ArrayBase) make them:
//!
//! | Type | Items | From |
//! |---|---|---|
//! | [`Iter`], [`IterMut`], [`IntoIter`] | elements | [`iter`](crate::ArrayBase::iter), `iter_mut`, `into_iter` |
//! | [`IndexedIter`], [`IndexedIterMut`] | indices with elements | [`indexed_iter`](crate::ArrayBase::indexed_iter), `indexed_iter_mut` |
//! | [`Subviews`] | views of one shape | [`rows`](crate::ArrayBase::rows), `lanes`, `axis_iter`, `windows`, `exact_chunks` |
//! | [`AxisChunks`] | views, of which the last may be shorter | [`axis_chunks_iter`](crate::ArrayBase::axis_chunks_iter) |

mod azip;
mod indices;
mod producer;
mod subviews;
mod zip;

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
mod elements;
mod lanes;
mod windows;

mod chunks;

pub use crate::storage::IntoIter;
pub use chunks::AxisChunks;
pub use elements::{Elements, Indexed, IndexedIter, IndexedIterMut, Iter, IterMut};
pub use indices::{Indices, indices, indices_of};
pub(crate) use producer::ElementCursor;
pub use producer::Producer;
pub use subviews::Subviews;
pub(crate) use zip::AssignElem;
pub use zip::{FoldWhile, Zip};
#[cfg(feature = "rayon")]
pub(crate) use {
    producer::{Cursor, Reference},
    subviews::AnyView,
    zip::Cursors,
};
