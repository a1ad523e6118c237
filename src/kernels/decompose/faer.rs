//! Hands large `f32` and `f64` matrices to faer, on one thread. They come finite and scaled, and the caller
//! judges the pivots, so errors are the same with and without it.
//!
//! Each function does nothing, and says so, for a matrix that is too small to gain or of another type.
#![forbid(unsafe_code)]

use super::block::{Block, BlockMut};
use super::{LinalgErrorKind, Outcome};
use crate::same_type::{Primitive, Same};
use faer::diag::DiagMut;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor as llt;
use faer::linalg::evd::{self, ComputeEigenvectors};
use faer::linalg::householder;
use faer::linalg::matmul::matmul;
use faer::linalg::qr::no_pivoting::factor as householder_qr;
use faer::linalg::svd::{self as thin_svd, ComputeSvdVectors};
use faer::traits::RealField;
use faer::{Accum, Conj, Mat, MatMut, Par};
use num_traits::Float;

// The shortest lengths at which faer is the faster.
const LEAST_TO_MULTIPLY: usize = 64;
const LEAST_TO_ELIMINATE: usize = 128;
const LEAST_TO_SHORTEN: usize = 128;
const LEAST_TO_REFLECT: usize = 96;

/// Evaluates `$call` with the named slices as `f64` or `f32`, if `$worthwhile`.
macro_rules! as_primitives {
    ($worthwhile:expr, [$($slice:ident),*] => $call:expr, else $otherwise:expr) => {
        as_primitives!(@ f64, 8, $worthwhile, [$($slice),*] => $call,
            else as_primitives!(@ f32, 4, $worthwhile, [$($slice),*] => $call, else $otherwise))
    };
    // The size is a constant, so faer is compiled only for the type in use.
    (@ $float:ty, $size:literal, $worthwhile:expr, [$($slice:ident),*] => $call:expr, else $otherwise:expr) => {
        if const { size_of::<T>() == $size } {
            match Same::<T, $float>::check().filter(|_| $worthwhile) {
                Some(same) => {
                    $(let $slice = same.slice_mut($slice);)*
                    $call
                }
                None => Default::default(),
            }
        } else {
            $otherwise
        }
    };
}

/// `c -= a · b`. LU and substitution spend their time here, and faer's versions of those are no faster.
pub(super) fn subtract_product<T: Float>(c: &mut BlockMut<'_, T>, a: Block<'_, T>, b: Block<'_, T>) -> bool {
    let lens = [c.rows(), b.rows(), c.columns()];
    if lens.iter().any(|&len| len < LEAST_TO_MULTIPLY) {
        false
    } else if const { size_of::<T>() == 8 } {
        subtract_product_of::<T, f64>(c, a, b).is_some()
    } else {
        subtract_product_of::<T, f32>(c, a, b).is_some()
    }
}

fn subtract_product_of<T: Float, F: RealField + Float + Primitive>(
    c: &mut BlockMut<'_, T>,
    a: Block<'_, T>,
    b: Block<'_, T>,
) -> Option<()> {
    let same = Same::<T, F>::check()?;
    // Transposed, since the rows of `c` are contiguous and faer prefers columns.
    let (c, a, b) = (c.reborrow().t().into_faer(same), a.t().into_faer(same), b.t().into_faer(same));
    matmul(c, Accum::Add, b, a, -F::one(), Par::Seq);
    Some(())
}

pub(super) fn cholesky<T: Float>(a: &mut [T], n: usize) -> Option<Outcome> {
    as_primitives!(n >= LEAST_TO_ELIMINATE, [a] => Some(cholesky_of(a, n)), else None)
}

pub(super) fn qr<T: Float>(a: &mut [T], [m, n]: [usize; 2], r: &mut [T]) -> bool {
    as_primitives!(n >= LEAST_TO_REFLECT, [a, r] => qr_of(a, [m, n], r), else false)
}

/// Replaces a tall least-squares problem by a square one with the same solutions, at the start of each slice.
pub(super) fn shorten<T: Float>(a: &mut [T], [m, n]: [usize; 2], b: &mut [T]) -> bool {
    as_primitives!(n >= LEAST_TO_SHORTEN && m >= 2 * n, [a, b] => shorten_of(a, [m, n], b), else false)
}

pub(super) fn eigen<T: Float>(a: &mut [T], values: &mut [T]) -> bool {
    as_primitives!(values.len() >= LEAST_TO_REFLECT, [a, values] => eigen_of(a, values), else false)
}

pub(super) fn svd<T: Float>(a: &mut [T], m: usize, values: &mut [T], vt: &mut [T]) -> bool {
    as_primitives!(values.len() >= LEAST_TO_REFLECT, [a, values, vt] => svd_of(a, m, values, vt), else false)
}

fn columns<F>(a: &mut [F], m: usize, n: usize) -> MatMut<'_, F> {
    MatMut::from_column_major_slice_mut(a, m, n)
}

fn cholesky_of<F: RealField + Float>(a: &mut [F], n: usize) -> Outcome {
    let mut space = MemBuffer::new(llt::cholesky_in_place_scratch::<F>(n, Par::Seq, Default::default()));
    let space = MemStack::new(&mut space);
    let outcome =
        llt::cholesky_in_place(columns(a, n, n), Default::default(), Par::Seq, space, Default::default());
    outcome.map(|_| ()).map_err(|_| LinalgErrorKind::NotPositiveDefinite)
}

/// The reflectors with `r`, and the reflectors' coefficients.
fn reflectors<F: RealField + Float>(a: &mut [F], [m, n]: [usize; 2]) -> Option<(Mat<F>, Mat<F>)> {
    let block = householder_qr::recommended_block_size::<F>(m, n);
    let (mut factors, mut coefficients) = (columns(a, m, n).to_owned(), Mat::zeros(block, n));
    let mut space =
        MemBuffer::new(householder_qr::qr_in_place_scratch::<F>(m, n, block, Par::Seq, Default::default()));
    let space = MemStack::new(&mut space);
    let found = householder_qr::qr_in_place(
        factors.as_mut(),
        coefficients.as_mut(),
        Par::Seq,
        space,
        Default::default(),
    );
    // faer drops what is left of a column that nearly depends on the others, which is more than rounding.
    (found.rank == n && factors.is_all_finite()).then_some((factors, coefficients))
}

fn qr_of<F: RealField + Float>(a: &mut [F], [m, n]: [usize; 2], r: &mut [F]) -> bool {
    let Some((factors, coefficients)) = reflectors(a, [m, n]) else { return false };
    columns(r, n, n).transpose_mut().copy_from_triangular_upper(factors.get(..n, ..));
    a.fill(F::zero());
    (0..n).for_each(|k| a[k * m + k] = F::one());
    let needs = householder::apply_block_householder_sequence_on_the_left_in_place_scratch::<F>(
        m,
        coefficients.nrows(),
        n,
    );
    householder::apply_block_householder_sequence_on_the_left_in_place_with_conj(
        factors.as_ref(),
        coefficients.as_ref(),
        Conj::No,
        columns(a, m, n),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(needs)),
    );
    true
}

fn shorten_of<F: RealField + Float>(a: &mut [F], [m, n]: [usize; 2], b: &mut [F]) -> bool {
    let Some((factors, coefficients)) = reflectors(a, [m, n]) else { return false };
    let (block, sides) = (coefficients.nrows(), b.len() / m);
    let needs = householder::apply_block_householder_sequence_transpose_on_the_left_in_place_scratch::<F>(
        m, block, sides,
    );
    householder::apply_block_householder_sequence_transpose_on_the_left_in_place_with_conj(
        factors.as_ref(),
        coefficients.as_ref(),
        Conj::No,
        columns(b, m, sides),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(needs)),
    );
    (0..sides).for_each(|side| b.copy_within(side * m..side * m + n, side * n));
    a[..n * n].fill(F::zero());
    columns(&mut a[..n * n], n, n).copy_from_triangular_upper(factors.get(..n, ..));
    true
}

fn eigen_of<F: RealField + Float>(a: &mut [F], values: &mut [F]) -> bool {
    let n = values.len();
    let mut vectors = Mat::zeros(n, n);
    let needs = evd::self_adjoint_evd_scratch::<F>(n, ComputeEigenvectors::Yes, Par::Seq, Default::default());
    let outcome = evd::self_adjoint_evd(
        columns(a, n, n).as_ref(),
        DiagMut::from_slice_mut(values),
        Some(vectors.as_mut()),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(needs)),
        Default::default(),
    );
    let is_done = outcome.is_ok() && vectors.is_all_finite();
    if is_done {
        columns(a, n, n).copy_from(&vectors);
    }
    is_done
}

fn svd_of<F: RealField + Float>(a: &mut [F], m: usize, values: &mut [F], vt: &mut [F]) -> bool {
    let (n, thin) = (values.len(), ComputeSvdVectors::Thin);
    let (mut u, mut v) = (Mat::zeros(m, n), Mat::zeros(n, n));
    let needs = thin_svd::svd_scratch::<F>(m, n, thin, thin, Par::Seq, Default::default());
    let outcome = thin_svd::svd(
        columns(a, m, n).as_ref(),
        DiagMut::from_slice_mut(values),
        Some(u.as_mut()),
        Some(v.as_mut()),
        Par::Seq,
        MemStack::new(&mut MemBuffer::new(needs)),
        Default::default(),
    );
    let is_done = outcome.is_ok() && u.is_all_finite() && v.is_all_finite();
    if is_done {
        columns(a, m, n).copy_from(&u);
        columns(vt, n, n).copy_from(&v);
    }
    is_done
}
