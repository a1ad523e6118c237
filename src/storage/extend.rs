//! Cloning many elements into a new array at once.

use super::Filler;

impl<T: Clone> Filler<'_, T> {
    /// One check for the whole run, which lets the compiler turn the loop into a block copy.
    #[inline]
    pub(crate) fn push_clones(&mut self, elements: &[T]) {
        assert!(elements.len() <= self.remaining(), "too many elements for the shape");
        for element in elements {
            // SAFETY: there is room for all of them, and a `clone` cannot reach the filler.
            unsafe { self.push_unchecked(element.clone()) };
        }
    }
}
