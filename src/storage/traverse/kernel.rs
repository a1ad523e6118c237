//! An element-wise loop whose closure and elements have been erased.

use crate::layout::Plane;

/// What a kernel may be given in place of its inputs. Staging copies bytes on the strength of it.
pub(in crate::storage) struct Stageable<const N: usize> {
    /// The size of each operand's elements, if the kernel cannot tell a copy of their bits from themselves.
    pub(in crate::storage) sizes: [Option<usize>; N],
    /// Whether it only clones the second operand into the first, which has the same type.
    pub(in crate::storage) is_copy: bool,
}

/// A loop over `N` operands, of which it writes the first.
pub(in crate::storage) trait Kernel<const N: usize> {
    /// # Safety
    /// From its start, each operand has an element of the kernel's type for it at each position of `plane`.
    /// Those of the first are distinct and writable, and are not elements of the others.
    unsafe fn run(&mut self, starts: &[*mut u8; N], plane: &Plane<N>);

    fn stageable(&self) -> Stageable<N>;
}
