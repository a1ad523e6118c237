//! The same elements in other places: selecting, repeating, padding and joining.

pub(crate) mod assemble;
pub(crate) mod copy_within;
pub(crate) mod from_blocks;
pub(crate) mod join;
pub(crate) mod join_macros;
pub(crate) mod pad;
pub(crate) mod pattern;
mod repeat;
pub(crate) mod select;
mod triangle;
