//! Runs a kernel at every index. Its type is erased before the planning, which is compiled once for each rank.

use super::kernel::Kernel;
use super::staging::run_staged;
use super::{IN_ROW_MAJOR_ORDER, all_row_major, dimension};
use crate::apart::apart;
use crate::layout::{Plane, Visit, count, for_each_plane};
use crate::shape::Lens;

/// A [`Kernel`] that is still known by its type.
pub(in crate::storage) trait KnownKernel<const N: usize>: Kernel<N> + Sized {
    /// # Safety
    /// From its start, each operand has `len` adjacent elements of the kernel's type for it. Those of the first are
    /// writable, and are not elements of the others.
    unsafe fn run_adjacent(&mut self, starts: [*mut u8; N], len: usize);

    /// Runs once at each index of `lens`. Beside a new heap array, it `may_allocate` room for staging.
    ///
    /// # Safety
    /// From its start and with its strides, each operand has an element of the kernel's type for it at each index.
    /// Those of the first are distinct and writable, and are not elements of the others. What `stageable` says is true.
    #[inline]
    unsafe fn run_all<L: Lens>(
        mut self,
        lens: L,
        strides: [L::Strides; N],
        starts: [*mut u8; N],
        may_allocate: bool,
    ) {
        let planned = IN_ROW_MAJOR_ORDER + 1;
        // SAFETY: the caller's promise.
        unsafe {
            if all_row_major(&lens, &strides) {
                apart!(unsafe Self::run_adjacent(&mut self, starts, count(lens.as_ref())));
            } else if let Some(plane) =
                Plane::unplanned(lens.as_ref().len(), |axis| dimension(&lens, &strides, axis), planned)
            {
                self.run(&starts, &plane);
            } else {
                apart!(unsafe run_planned(&lens, &strides, &starts, &mut self, may_allocate));
            }
        }
    }
}

/// # Safety
/// From its start and with its strides, each operand has an element of the kernel's type for it at each index.
/// Those of the first are distinct and writable, and are not elements of the others. What `stageable` says is true.
#[inline(never)]
unsafe fn run_planned<L: Lens, const N: usize>(
    lens: &L,
    strides: &[L::Strides; N],
    starts: &[*mut u8; N],
    kernel: &mut dyn Kernel<N>,
    may_allocate: bool,
) {
    let axis = |axis: usize| dimension(lens, strides, axis);
    // SAFETY: the planes, and the tiles of each, cover every index once.
    unsafe {
        for_each_plane(lens.as_ref().len(), axis, Visit::AnyOrder, &mut |plane| {
            (const { cfg!(feature = "std") && N > 1 } && run_staged(plane, starts, kernel, may_allocate))
                || plane.for_each_tile(&mut |tile| {
                    kernel.run(starts, tile);
                    true
                })
        });
    }
}
