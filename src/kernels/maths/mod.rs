//! `exp` and `ln` of many floats, within 1 ulp. They rely on a fused multiply-add; a machine without one runs
//! the platform's functions.

mod format;
mod formulas;
mod owned;

use core::mem::MaybeUninit;
use core::slice::from_raw_parts_mut;

use num_traits::{Float, zero};

use crate::dispatch::vectorized;
use crate::same_type::Same;
use format::Format;
use formulas::{Exp, Ln, Steps};

/// Too few for a vector loop.
const FEW: usize = 4;

/// Few enough elements to stay in the first-level cache from one step to the next.
const PIECE: usize = 256;

/// Which function to apply.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Function {
    Exp,
    Ln,
}

impl Function {
    /// The element type's own version.
    #[inline(always)]
    pub(crate) fn of<T: Float>(self, x: T) -> T {
        match self {
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
        }
    }

    /// Whether `T` has a vector kernel.
    #[inline(always)]
    pub(crate) fn is_vectorized_for<T>() -> bool {
        Same::<T, f64>::check().is_some() || Same::<T, f32>::check().is_some()
    }

    /// Initialises as many elements of `output` as there are in `input`.
    #[inline(always)]
    pub(crate) fn write<T: Float>(self, input: &[T], output: &mut [MaybeUninit<T>]) {
        let (start, len) = (output.as_mut_ptr(), output.len());
        if let Some(same) = Same::<T, f64>::check() {
            // SAFETY: `T` is `f64`.
            self.write_f64(same.slice(input), unsafe { from_raw_parts_mut(start.cast(), len) });
        } else if let Some(same) = Same::<T, f32>::check() {
            // SAFETY: `T` is `f32`.
            self.write_f32(same.slice(input), unsafe { from_raw_parts_mut(start.cast(), len) });
        } else {
            self.write_each(input, output);
        }
    }

    pub(crate) fn apply_in_place<T: Float>(self, values: &mut [T]) {
        let mut results = [MaybeUninit::uninit(); 512];
        for chunk in values.chunks_mut(results.len()) {
            self.write(chunk, &mut results);
            for (value, result) in chunk.iter_mut().zip(&results) {
                // SAFETY: there is a result for each element of the chunk.
                *value = unsafe { result.assume_init() };
            }
        }
    }

    #[inline(never)]
    fn write_each<T: Float>(self, input: &[T], output: &mut [MaybeUninit<T>]) {
        for (&x, slot) in input.iter().zip(output) {
            slot.write(self.of(x));
        }
    }

    fn write_f32(self, input: &[f32], output: &mut [MaybeUninit<f32>]) {
        self.write_vectors(input, output);
    }

    fn write_f64(self, input: &[f64], output: &mut [MaybeUninit<f64>]) {
        self.write_vectors(input, output);
    }

    #[inline(always)]
    fn write_vectors<F: Format>(self, input: &[F], output: &mut [MaybeUninit<F>]) {
        let written = match self {
            Self::Exp => write_fused::<Exp, F>(input, output),
            Self::Ln => write_fused::<Ln, F>(input, output),
        };
        if !written {
            self.write_each(input, output);
        }
    }
}

/// Returns `false` on a machine with no fused multiply-add.
#[inline(always)]
fn write_fused<S: Steps, F: Format>(input: &[F], output: &mut [MaybeUninit<F>]) -> bool {
    if input.len() <= FEW && input.iter().all(|&x| S::flag(x) >= zero()) {
        return vectorized(
            #[inline(always)]
            move |isa| {
                if isa.has_fma() {
                    for (&x, slot) in input.iter().zip(output).take(FEW) {
                        slot.write(S::last(x, S::second(S::first(x))));
                    }
                }
                isa.has_fma()
            },
        );
    }
    vectorized(
        #[inline(always)]
        move |isa| {
            if isa.has_fma() {
                for (input, output) in input.chunks(PIECE).zip(output.chunks_mut(PIECE)) {
                    write_piece::<S, F>(input, output);
                }
            }
            isa.has_fma()
        },
    )
}

#[inline(always)]
fn write_piece<S: Steps, F: Format>(input: &[F], output: &mut [MaybeUninit<F>]) {
    let (output, mut flags) = (&mut output[..input.len()], zero::<F::Flag>());
    for (&x, slot) in input.iter().zip(&mut *output) {
        flags = flags | S::flag(x);
        slot.write(S::first(x));
    }
    // SAFETY: the loop wrote every element.
    let output = unsafe { from_raw_parts_mut(output.as_mut_ptr().cast::<F>(), output.len()) };
    if flags < zero() {
        for (&x, value) in input.iter().zip(output) {
            *value = S::whole(x);
        }
        return;
    }
    for value in &mut *output {
        *value = S::second(*value);
    }
    for (&x, value) in input.iter().zip(output) {
        *value = S::last(x, *value);
    }
}

#[cfg(test)]
mod tests;
