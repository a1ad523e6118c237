//! Runs a loop over operands whose types have been erased, so that no shape is compiled into it.

use super::staging::run_staged;
use crate::layout::{Dimension, Plane, Visit, count, for_each_plane, stretch_error, stretches};
use crate::shape::ShapeError;

/// An array without its type. The first operand of a kernel is the one that it writes.
#[derive(Clone, Copy)]
pub(in crate::storage) struct Untyped<'a> {
    pub(in crate::storage) start: *mut u8,
    pub(in crate::storage) lens: &'a [usize],
    pub(in crate::storage) strides: &'a [isize],
    /// The size of an element, if the kernel cannot tell a copy of its bits from the element itself.
    pub(in crate::storage) plain_size: fn() -> Option<usize>,
}

/// A loop over one plane of `N` operands.
pub(in crate::storage) trait Kernel<const N: usize> {
    /// # Safety
    /// From its start, each operand has an element of the kernel's type for it at each position of `plane`.
    /// Those of the first are distinct and writable, and are not elements of the others.
    unsafe fn run(&mut self, starts: [*mut u8; N], plane: &Plane<N>);

    /// Whether it only clones the second operand into the first.
    fn is_copy(&self) -> bool;
}

impl Untyped<'_> {
    /// Its step in one line over `lens`, if it is a single value or has these lengths in row-major order.
    #[inline]
    fn flat_step(&self, lens: &[usize]) -> Option<isize> {
        if self.lens.len() != lens.len() {
            return self.lens.is_empty().then_some(0);
        }
        let (mut axis, mut expected) = (lens.len(), 1);
        while axis > 0 {
            axis -= 1;
            if self.lens[axis] != lens[axis] || self.strides[axis] != expected {
                return None;
            }
            expected = expected.wrapping_mul(lens[axis] as isize);
        }
        Some(1)
    }
}

/// The one line that covers `operands`, if there is one. It is the commonest case, and needs no plan.
#[inline]
pub(in crate::storage) fn as_one_line<const N: usize>(
    lens: &[usize],
    operands: &[Untyped<'_>],
) -> Option<Plane<N>> {
    let (mut steps, mut operand) = ([1; N], 0);
    while operand < operands.len() {
        steps[N - operands.len() + operand] = operands[operand].flat_step(lens)?;
        operand += 1;
    }
    Some(Plane::line([0; N], count(lens), steps))
}

/// Runs `kernel` once at each index of the first operand, to which the others are stretched.
///
/// # Safety
/// Each operand is an array of the kernel's type for it. The first is writable, reaches no element twice, and
/// shares none with the others.
pub(in crate::storage) unsafe fn run<const N: usize>(
    operation: &'static str,
    operands: &[Untyped<'_>; N],
    kernel: &mut dyn Kernel<N>,
) -> Result<(), ShapeError> {
    let lens = operands[0].lens;
    let mut starts = [core::ptr::null_mut(); N];
    for (start, operand) in starts.iter_mut().zip(operands) {
        *start = operand.start;
    }
    if let Some(line) = as_one_line(lens, operands) {
        // SAFETY: the line's positions are the indices of the operands.
        unsafe { kernel.run(starts, &line) };
        return Ok(());
    }
    if let Some(misfit) = operands.iter().find(|operand| !stretches(operand.lens, lens)) {
        return Err(stretch_error(operation, misfit.lens, lens));
    }
    let axis = |axis: usize| {
        let mut steps = [0; N];
        for (step, operand) in steps.iter_mut().zip(operands) {
            let own = (axis + operand.lens.len()).checked_sub(lens.len());
            *step = own.filter(|&own| operand.lens[own] > 1).map_or(0, |own| operand.strides[own]);
        }
        Dimension { len: lens[axis], steps }
    };
    for_each_plane(lens.len(), axis, Visit::AnyOrder, &mut |plane| {
        // SAFETY: the operands stretch to `lens`, so a position of the plan is an index of each. None comes twice.
        unsafe {
            cfg!(feature = "std") && run_staged(plane, operands, starts, kernel)
                || plane.for_each_tile(&mut |tile| {
                    kernel.run(starts, tile);
                    true
                })
        }
    });
    Ok(())
}
