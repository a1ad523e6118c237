//! Shapes, arrays, slicing, iteration, operators, reshaping, unpacking and growth.

#[path = "../support/mod.rs"]
mod support;

mod construct;
mod format;
mod grow;
mod iterate;
mod operators;
mod reshape;
mod slice;
mod storage;
mod unpack;
mod zip;
