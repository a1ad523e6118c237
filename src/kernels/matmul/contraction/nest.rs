//! One plain loop for each index, as a person would write a small contraction.
#![forbid(unsafe_code)]

use crate::shape::each_axis;

/// A list with an entry for each loop. The recursion is in the types, so that it compiles to nested loops.
pub trait Nest {
    /// Calls `visit` with the offsets in `N` operands of each position, in row-major order.
    #[inline(always)]
    fn for_each<const N: usize>(
        lens: &[usize],
        strides: &[[isize; N]],
        start: [isize; N],
        mut visit: impl FnMut([isize; N]),
    ) {
        Self::run(lens, strides, start, &mut visit);
    }

    fn run<const N: usize>(
        lens: &[usize],
        strides: &[[isize; N]],
        start: [isize; N],
        visit: &mut impl FnMut([isize; N]),
    );
}

impl Nest for () {
    #[inline(always)]
    fn run<const N: usize>(
        _: &[usize],
        _: &[[isize; N]],
        start: [isize; N],
        visit: &mut impl FnMut([isize; N]),
    ) {
        visit(start);
    }
}

impl<Outer, Inner: Nest> Nest for (Outer, Inner) {
    #[inline(always)]
    fn run<const N: usize>(
        lens: &[usize],
        strides: &[[isize; N]],
        start: [isize; N],
        visit: &mut impl FnMut([isize; N]),
    ) {
        let mut offsets = start;
        for _ in 0..lens[0] {
            Inner::run(&lens[1..], &strides[1..], offsets, visit);
            each_axis!(for operand in 0..N {
                offsets[operand] = offsets[operand].wrapping_add(strides[0][operand]);
            });
        }
    }
}
