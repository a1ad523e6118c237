//! Dot products and matrix products over strided memory.
//!
//! `f32` and `f64` have vector kernels. Every other type, every tiny product and every target without
//! vectors gets plain loops, which keep each left factor on the left and each earlier term on the left.

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod blocked;
mod choose;
pub(crate) mod contraction;
mod dot;
mod float;
mod long;
mod matrix;
pub(crate) mod outer;
#[cfg(feature = "rayon")]
mod parallel;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod small;
mod tiles;
pub(crate) mod vector;
pub(crate) mod views;

pub(crate) use choose::Method;
pub(crate) use matrix::{Factors, RawMatrix};

use crate::apart::apart;
use crate::same_type::return_if_float;
use choose::{HAS_KERNELS, Route};
use core::ops::Mul;
use float::Kernels;
use num_traits::Zero;

impl<T: Clone + Zero + Mul<Output = T>> Factors<T> {
    /// One element of the product.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `row` is below `rows`, and `column`
    /// below `columns`.
    #[inline(always)]
    pub(crate) unsafe fn element(&self, row: usize, column: usize) -> T {
        if self.inner == 0 {
            return T::zero();
        }
        // SAFETY: the caller vouches for the position, and each step is below `inner`.
        unsafe {
            if self.is_long() {
                let [sum] = self.tree(row, 0..self.inner, column);
                return sum;
            }
            // Starting from the first term saves an addition, but costs a firmware a copy of the loop's body.
            let (mut sum, taken) = if HAS_KERNELS { (self.term(row, 0, column), 1) } else { (T::zero(), 0) };
            for step in taken..self.inner {
                sum = sum + self.term(row, step, column);
            }
            sum
        }
    }

    /// # Safety
    /// `a` is readable at `(row, step)`, and `b` at `(step, column)`.
    #[inline(always)]
    unsafe fn term(&self, row: usize, step: usize, column: usize) -> T {
        // SAFETY: the caller's promise.
        unsafe { (*self.a.at(row, step)).clone() * (*self.b.at(step, column)).clone() }
    }

    /// The product of one row and one column.
    ///
    /// # Safety
    /// `a` is readable as one row of `inner` elements, and `b` as one column of as many.
    #[inline(always)]
    pub(crate) unsafe fn dot(&self, method: Method) -> T {
        // SAFETY: the caller's promise.
        unsafe {
            if HAS_KERNELS && method != Method::Unrolled {
                return_if_float!(T, |same| same.back(self.cast(same).vector_dot()));
            }
            self.element(0, 0)
        }
    }

    /// Writes the product in row-major order. A panic leaks what was written.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `target` is writable as `rows ×
    /// columns` elements that overlap neither.
    #[inline(always)]
    pub(crate) unsafe fn write(&self, target: *mut T, method: Method) {
        // SAFETY: the caller's promise, and a `Same` proves the casts.
        unsafe {
            match self.route(method) {
                Route::Floats => {
                    return_if_float!(T, |same| self.cast(same).write_floats(target.cast(), method))
                }
                Route::Rows if self.is_long() => return self.write_trees(target),
                Route::Rows => return self.write_by_rows(target),
                #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
                Route::SmallFloats => return_if_float!(T, |same| self.cast(same).write_small(target.cast())),
                _ => {}
            }
            for row in 0..self.rows_to_visit() {
                for column in 0..self.columns {
                    target.add(row * self.columns + column).write(self.element(row, column));
                }
            }
        }
    }

    /// Adds multiples of the rows of `b`, which vectorises.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `target` is writable as `rows ×
    /// columns` elements that overlap neither. `inner` is not zero, and the rows of `b` are contiguous.
    unsafe fn write_by_rows(&self, target: *mut T) {
        for row in 0..self.rows {
            for step in 0..self.inner {
                // SAFETY: all indices are in range, and the first step initialises what later ones read.
                unsafe {
                    let factor = (*self.a.at(row, step)).clone();
                    let right = core::slice::from_raw_parts(self.b.at(step, 0), self.columns);
                    for (column, value) in right.iter().enumerate() {
                        let (sum, term) =
                            (target.add(row * self.columns + column), factor.clone() * value.clone());
                        sum.write(if step == 0 { term } else { sum.read() + term });
                    }
                }
            }
        }
    }

    /// Sets `c` to `alpha · a · b + beta · c`, or to `alpha · a · b` if `beta` is zero.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
    /// distinct, initialised elements that overlap neither.
    #[inline(always)]
    pub(crate) unsafe fn update(&self, alpha: T, beta: T, c: RawMatrix<T>, method: Method) {
        // SAFETY: the caller's promise, and a `Same` proves the casts.
        unsafe {
            if self.route(method) == Route::Floats {
                return_if_float!(T, |same| {
                    self.cast(same).update_floats(same.value(alpha), same.value(beta), c.cast(), method)
                });
            }
            for row in 0..self.rows_to_visit() {
                for column in 0..self.columns {
                    let (old, new) = (&mut *c.at(row, column), alpha.clone() * self.element(row, column));
                    *old = if beta.is_zero() { new } else { new + beta.clone() * old.clone() };
                }
            }
        }
    }
}

#[allow(private_bounds)]
impl<F: Kernels> Factors<F> {
    /// # Safety
    /// `a` is readable as one row of `inner` elements, and `b` as one column of as many.
    #[inline(always)]
    unsafe fn vector_dot(self) -> F {
        let Self { inner, a, b, .. } = self;
        // SAFETY: the row and the column have `inner` elements each.
        unsafe {
            if inner <= dot::SHORT && (a.column_stride, b.row_stride) == (1, 1) {
                return dot::in_four_sums(inner, (a.origin, 1), (b.origin, 1));
            }
            apart!(unsafe F::dot(inner, (a.origin, a.column_stride), (b.origin, b.row_stride)))
        }
    }

    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `target` is writable as `rows ×
    /// columns` elements that overlap neither.
    #[inline(always)]
    unsafe fn write_floats(self, target: *mut F, method: Method) {
        // SAFETY: the caller's promise.
        unsafe {
            if let Method::Fastest = method {
                apart!(unsafe F::multiply_large(&self.written_to(target)));
            } else {
                apart!(unsafe F::write(&self, target));
            }
        }
    }

    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
    /// distinct elements that overlap neither, and is initialised unless `beta` is zero.
    #[inline(always)]
    unsafe fn update_floats(self, alpha: F, beta: F, c: RawMatrix<F>, method: Method) {
        let product = self.assigned(alpha, beta, c);
        // SAFETY: the caller's promise makes the product valid.
        unsafe {
            if let Method::Fastest = method {
                apart!(unsafe F::multiply_large(&product))
            } else {
                apart!(unsafe F::multiply(&product))
            }
        }
    }
}

#[cfg(test)]
mod tests;
