//! The one place that chooses how to multiply, for `dot`, `matmul`, `general_mat_mul`, `einsum!` and the solvers.
//!
//! The types give a [`Method`]. With the lengths and the element type that gives a [`Route`], and the route for
//! floats ends in a [`FloatKernel`]. The numbers here choose the order of the additions, so they affect the bits.
#![forbid(unsafe_code)]

use super::long::STAGE;
use super::matrix::{Assignment, Factors};
use crate::same_type::return_if_float;

/// Without vectors the kernels would only make a firmware larger.
pub(super) const HAS_KERNELS: bool =
    cfg!(any(feature = "std", target_feature = "sse2", target_feature = "neon", target_feature = "simd128"));

/// Up to this many multiplications, a loop with run-time bounds beats a call to a kernel.
const TINY: usize = 32;

/// What a caller's types say about how to multiply.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Method {
    /// The lengths are small constants, so plain loops unroll.
    Unrolled,
    WithoutAllocating,
    Fastest,
}

impl Method {
    /// Takes the rows, inner length and columns that are known at compile time.
    pub(crate) const fn choose(known: [Option<usize>; 3], may_allocate: bool) -> Self {
        match known {
            // One long sum is a chain of additions that unrolling does not shorten.
            [Some(rows @ ..=16), Some(inner @ ..=16), Some(columns @ ..=16)]
                if rows * inner * columns <= 216 =>
            {
                Self::Unrolled
            }
            _ if may_allocate => Self::Fastest,
            _ => Self::WithoutAllocating,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Route {
    /// One element after another.
    Plain,
    /// Small fixed floats, a row of the result in each vector. It can only write a packed result.
    SmallFloats,
    /// Multiples of the rows of `b`, which vectorises for any type. It can only write a packed result.
    Rows,
    /// A kernel for `f32` or `f64`.
    Floats,
}

impl<T> Factors<T> {
    #[inline(always)]
    pub(super) fn route(&self, method: Method) -> Route {
        // Two of the lengths are those of an array, so only the second multiplication can overflow.
        let is_tiny = (self.rows * self.inner).saturating_mul(self.columns) <= TINY;
        if !HAS_KERNELS || is_tiny && method != Method::Unrolled {
            return Route::Plain;
        }
        let has_rows = self.b.column_stride == 1;
        if method == Method::Unrolled {
            let fills_vectors =
                has_rows && self.inner > 0 && (self.columns * size_of::<T>()).is_multiple_of(16);
            if cfg!(all(target_arch = "x86_64", target_feature = "sse2")) && fills_vectors {
                return_if_float!(T, |_same| Route::SmallFloats);
            }
            return Route::Plain;
        }
        return_if_float!(T, |_same| Route::Floats);
        if has_rows && self.columns >= 8 { Route::Rows } else { Route::Plain }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum FloatKernel {
    /// The result is empty, however long the other axes are.
    Nothing,
    /// A dot product for each element.
    Dots,
    /// A matrix times its own transpose, by quarters, of which one is a copy.
    Symmetric,
    /// A long inner length in stages, each of which is chosen anew. A stage can also go to a result with gaps.
    Stages,
    /// Tiles, after copying both factors into blocks that fit the caches.
    Blocks,
    /// Tiles in registers, along the contiguous rows of the result.
    Tiles,
    /// The same for the transpose.
    TransposedTiles,
}

impl<F: num_traits::Zero> Assignment<F> {
    #[inline(always)]
    pub(super) fn kernel(&self, may_allocate: bool) -> FloatKernel {
        let Self { rows, inner, columns, a, b, c, .. } = *self;
        // Against a vector, a matrix that is contiguous along the summed axis is a series of dot products.
        let suits_dots = (columns == 1 && (a.column_stride == 1 || rows < 4))
            || (rows == 1 && (b.row_stride == 1 || columns < 4));
        let (by_rows, by_columns) = (c.column_stride == 1 || columns == 1, c.row_stride == 1 || rows == 1);
        if rows == 0 || columns == 0 {
            FloatKernel::Nothing
        } else if may_allocate && self.is_large_and_symmetric() {
            FloatKernel::Symmetric
        } else if inner > STAGE && !suits_dots && (may_allocate || by_rows || by_columns) {
            FloatKernel::Stages
        } else if may_allocate && cfg!(feature = "std") && self.repays_blocks() {
            if by_rows || by_columns { FloatKernel::Blocks } else { FloatKernel::Stages }
        } else if suits_dots || inner == 0 || !(by_rows || by_columns) {
            FloatKernel::Dots
        } else if by_rows && !(by_columns && columns == 1) {
            FloatKernel::Tiles
        } else {
            FloatKernel::TransposedTiles
        }
    }

    fn is_large_and_symmetric(&self) -> bool {
        let Self { rows, inner, columns, a, b, .. } = *self;
        let mirrors = (a.origin, a.row_stride, a.column_stride) == (b.origin, b.column_stride, b.row_stride);
        mirrors && rows == columns && rows >= 96 && inner >= 64 && self.beta.is_zero()
    }

    fn repays_blocks(&self) -> bool {
        let Self { rows, inner, columns, c, .. } = *self;
        let work = rows.saturating_mul(inner).saturating_mul(columns);
        // Tiles on other machines are not tuned, and cannot write to a result with no contiguous axis.
        let tiles_compete = crate::dispatch::Isa::selected().vector_bytes() > 16
            && (c.row_stride == 1 || c.column_stride == 1);
        let (thinnest, least_work) = if tiles_compete { (32, 1 << 25) } else { (4, 1 << 14) };
        inner > 0 && rows.min(columns) > thinnest && (work > least_work || rows * columns > 1 << 18)
    }
}
