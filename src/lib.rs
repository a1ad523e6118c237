//! N-dimensional arrays with shapes that the compiler checks.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[allow(dead_code)]
mod kernels;
