//! Values with equal differences or equal ratios, each the float nearest to its exact value. The usual
//! `start + index * step` rounds three times, which takes three tenths to 0.30000000000000004.
#![forbid(unsafe_code)]

mod geometric;
mod linear;
mod rounding;

pub(crate) use geometric::Geometric;
pub(crate) use linear::{Linear, nearest_between};
pub(crate) use rounding::Ieee;
