//! Shapes, arrays, slicing, iteration, operators, reshaping, unpacking and growth.
// The tests spell out every kind of operand on purpose.
#![allow(clippy::op_ref, clippy::needless_borrows_for_generic_args)]

#[path = "../support/mod.rs"]
mod support;

mod construct;
mod format;
mod grow;
mod iterate;
mod kernels;
mod maths;
mod operators;
mod reshape;
mod slice;
mod storage;
mod strategies;
mod transpose;
mod unpack;
mod zip;
