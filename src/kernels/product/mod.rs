//! Dot products and matrix products over strided memory.

mod dot;
mod float;
mod matrix;
mod tiles;
mod vector;

/// Below this length a plain loop beats a call to the vector kernel.
const SHORT_DOT: usize = 12;
