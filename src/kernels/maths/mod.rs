//! Elementary functions of many floats, within 1 ulp. Each is a [`Formula`](driver::Formula), in the file of its
//! family, and one driver runs them all. They rely on a fused multiply-add; a machine without one runs the platform's
//! functions.
//!
//! All but `exp` and `ln` are generic, so that only a program that calls one compiles it.

mod coefficients;
mod driver;
pub(crate) mod exponential;
mod format;
pub(crate) mod hyperbolic;
pub(crate) mod inverse_trigonometric;
pub(crate) mod logarithm;
mod owned;
pub(crate) mod power;
pub(crate) mod roots;
pub(crate) mod rounding;
pub(crate) mod trigonometric;

use core::mem::MaybeUninit;
use core::slice::from_raw_parts_mut;

use num_traits::Float;

use crate::dispatch::with_wide_vectors;
use crate::same_type::Same;
use format::Format;
use power::{Power, Powf, Powi, Reciprocal, Square, SquareRoot};

/// A function of runs of one float format.
///
/// # Safety
/// If `run` returns `true`, it has initialised all of `output`.
pub(crate) unsafe trait Loop<F>: Copy {
    /// Takes three slices of one length. Returns `false` to leave the work to the platform's function.
    fn run(self, xs: &[F], ys: &[F], output: &mut [MaybeUninit<F>]) -> bool;
}

/// A function of runs of any `Float`. Its type can be erased, so that one caller serves all functions.
///
/// # Safety
/// `write` initialises all of `output`.
pub(crate) unsafe trait Kernel<T> {
    /// Panics if `output` is longer than an input. A function of one argument ignores `ys`.
    fn write(&self, xs: &[T], ys: &[T], output: &mut [MaybeUninit<T>]);
}

/// A [`Loop`] for `f32` and `f64`, and the same function of one pair of elements for where that does not run.
pub(crate) struct Vectorized<L, P>(pub(crate) L, pub(crate) P);

// SAFETY: the `Loop` writes every element, or else the loop at the end does.
unsafe impl<T: Float, L: Loop<f32> + Loop<f64>, P: Fn(T, T) -> T> Kernel<T> for Vectorized<L, P> {
    #[inline(never)]
    fn write(&self, xs: &[T], ys: &[T], output: &mut [MaybeUninit<T>]) {
        let (xs, ys) = (&xs[..output.len()], &ys[..output.len()]);
        let written = if const { size_of::<T>() == 4 } {
            run_as::<T, f32>(self.0, xs, ys, output)
        } else {
            run_as::<T, f64>(self.0, xs, ys, output)
        };
        if !written {
            for ((&x, &y), slot) in xs.iter().zip(ys).zip(output) {
                slot.write(self.1(x, y));
            }
        }
    }
}

#[inline(always)]
fn run_as<T, F: crate::same_type::Primitive>(
    function: impl Loop<F>,
    xs: &[T],
    ys: &[T],
    output: &mut [MaybeUninit<T>],
) -> bool {
    let Some(same) = Same::<T, F>::check() else { return false };
    // SAFETY: `T` is `F`.
    let output = unsafe { from_raw_parts_mut(output.as_mut_ptr().cast(), output.len()) };
    function.run(same.slice(xs), same.slice(ys), output)
}

/// Replaces each of `values` with the function of it, and of the matching one of `others` if there are any.
#[inline(never)]
pub(crate) fn apply_in_place<T: Copy>(kernel: &dyn Kernel<T>, values: &mut [T], others: Option<&[T]>) {
    const CHUNK: usize = 512;
    let mut results = [MaybeUninit::uninit(); CHUNK];
    for (number, chunk) in values.chunks_mut(CHUNK).enumerate() {
        let others = others.map_or(&*chunk, |others| &others[number * CHUNK..]);
        kernel.write(chunk, others, &mut results[..chunk.len()]);
        // SAFETY: the kernel wrote a result for each element of the chunk.
        chunk.copy_from_slice(unsafe { core::slice::from_raw_parts(results.as_ptr().cast(), chunk.len()) });
    }
}

/// The functions that are compiled with this crate. Most programs use them, and a profile that optimises only this
/// crate then reaches them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Precompiled {
    Exp,
    Ln,
}

macro_rules! precompiled {
    ($($float:ty)*) => {$(
        // SAFETY: it passes on the answer of another `Loop`.
        unsafe impl Loop<$float> for Precompiled {
            fn run(self, xs: &[$float], ys: &[$float], output: &mut [MaybeUninit<$float>]) -> bool {
                match self {
                    Self::Exp => exponential::Exp.run(xs, ys, output),
                    Self::Ln => logarithm::Ln.run(xs, ys, output),
                }
            }
        }
    )*};
}
precompiled!(f32 f64);

// SAFETY: it passes on the answer of another `Loop`.
unsafe impl<F: Format> Loop<F> for Powf {
    #[inline]
    fn run(self, xs: &[F], ys: &[F], output: &mut [MaybeUninit<F>]) -> bool {
        match self.0 {
            2.0 => Square.run(xs, ys, output),
            0.5 => SquareRoot.run(xs, ys, output),
            -1.0 => Reciprocal.run(xs, ys, output),
            exponent => Power::new(exponent).is_some_and(|power| power.run(xs, ys, output)),
        }
    }
}

// SAFETY: the blocks and the rest cover `output`.
unsafe impl<F: Format> Loop<F> for Powi {
    /// The number of multiplications varies, so this is no `Formula`. A block stays in registers through all of them.
    #[inline]
    fn run(self, xs: &[F], _: &[F], mut output: &mut [MaybeUninit<F>]) -> bool {
        const BLOCK: usize = 16;
        let (blocks, rest) = xs[..output.len()].as_chunks::<BLOCK>();
        with_wide_vectors(
            true,
            &mut output,
            #[inline(always)]
            |output| {
                let (block_slots, rest_slots) = output.as_chunks_mut::<BLOCK>();
                for (&block, slots) in blocks.iter().zip(block_slots) {
                    for (power, slot) in self.of(block).iter().zip(slots) {
                        slot.write(*power);
                    }
                }
                for (&x, slot) in rest.iter().zip(rest_slots) {
                    slot.write(self.of([x])[0]);
                }
            },
        );
        true
    }
}

#[cfg(test)]
mod tests;
