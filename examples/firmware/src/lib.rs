//! What the programs share: the board, the samples, and the check of the results.
#![no_std]

#[cfg_attr(target_os = "none", path = "board.rs")]
#[cfg_attr(not(target_os = "none"), path = "host.rs")]
pub mod board;
pub mod expected;

use core::ffi::CStr;
use core::hint::black_box;

pub const SAMPLES: usize = 64;
pub const G_PER_COUNT: f32 = 1.0 / 4096.0;
/// Seconds between samples.
pub const DT: f32 = 0.01;
/// The variance that each step adds to each part of the filter's state.
pub const DRIFT: f32 = 1e-3;

/// The variance of the sensor's noise along x and y.
pub const NOISE: [f32; 2] = [9e-4, 5e-4];

/// The filter's state is the acceleration along x and y, and how fast each changes.
pub const STEP: [[f32; 4]; 4] =
    [[1.0, 0.0, DT, 0.0], [0.0, 1.0, 0.0, DT], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]];
pub const IDENTITY: [[f32; 4]; 4] =
    [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]];

#[repr(align(4))]
struct Aligned([u8; SAMPLES * 6]);

static WINDOW: Aligned = {
    let mut bytes = *include_bytes!("window.bin");
    bytes[101] ^= cfg!(feature = "damaged-sample") as u8;
    Aligned(bytes)
};

/// The buffer that a sensor would fill: x, y and z of each sample, as little-endian `i16`.
#[inline]
pub fn window() -> &'static [u8; SAMPLES * 6] {
    // The optimiser must not work out the results at compile time.
    &black_box(&WINDOW).0
}

/// Stops the program with a failure unless each value is within one part in 10,000 of the expected one.
#[inline(never)]
pub fn check(name: &CStr, found: &[f32], expected: &[f32]) {
    let close = |(found, expected): (&f32, &f32)| (found - expected).abs() <= 1e-4 * expected.abs();
    board::print(name);
    if found.len() != expected.len() || !found.iter().zip(expected).all(close) {
        board::print(c" is wrong\n");
        board::exit(false);
    }
    board::print(c" is right\n");
}

/// The board's output, for `write!`.
pub struct Console;

impl core::fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        for byte in text.bytes() {
            board::print(CStr::from_bytes_until_nul(&[byte, 0]).unwrap_or_default());
        }
        Ok(())
    }
}
