//! The same elements in other places: selecting, repeating, padding and joining.

pub(crate) mod assemble;
pub(crate) mod from_blocks;
pub(crate) mod join;
pub(crate) mod join_macros;
pub(crate) mod pattern;

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
pub(crate) mod select;

mod repeat;

pub(crate) mod pad;
mod triangle;

pub(crate) mod copy_within;
