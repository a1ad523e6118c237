//! Statistics, checked against exact arithmetic, naive models, NumPy and certified values.
#![cfg(feature = "std")]

mod accumulator;
mod accuracy;
mod cases;
mod correlation;
mod deviation;
mod exact;
mod generic;
mod histogram;
mod integers;
mod layouts;
mod many_lanes;
mod order;
mod rational;
mod rounding;
mod spacing;
mod special;
mod support;
