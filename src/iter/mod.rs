//! Iterators over elements and subviews, and the producers that [`Zip`] walks in lock step.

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
