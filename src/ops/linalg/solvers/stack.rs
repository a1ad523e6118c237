//! The solvers for each matrix of a stack.

use super::operands::{Room, elements, wrong_shape, zeros};
use super::square::{determinant, inverse};
use super::{LinalgError, Lu};
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::iter::Iter;
use crate::shape::rules::{SolveEach, SquareStack};
use crate::shape::{Extent, Rank, Shape, ShapeError};
use crate::storage::Data;
use num_traits::Float;

/// # Solvers for stacks
///
/// The matrices are on the last two axes. The first that fails ends the call, and the error has its
/// [`position`](LinalgError::position).
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The [`det`](Self::det) of each matrix. The result lacks the last two axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let stack = array![[[1.0, 2.0], [3.0, 4.0]], [[1.0, 2.0], [2.0, 4.0]]];
    /// assert_eq!(stack.det_each()?, array![-2.0, 0.0]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If the matrices are not square, or `det` fails for one.
    #[inline]
    pub fn det_each<N: Extent, Out: Shape>(&self) -> Result<Array<T, Out>, LinalgError>
    where
        S: SquareStack<Side = N, Stack = Out>,
    {
        let determinants = const {
            Room::<T, Out, Rank<2, N, N>>::check();
            determinants::<T, S, N, Out> as fn(_) -> _
        };
        determinants(self.view())
    }

    /// The [`inv`](Self::inv) of each matrix. The shape stays.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let stack = array![[[2.0, 0.0], [0.0, 4.0]], [[1.0, 1.0], [0.0, 1.0]]];
    /// assert_eq!(stack.inv_each()?, array![[[0.5, 0.0], [0.0, 0.25]], [[1.0, -1.0], [0.0, 1.0]]]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If the matrices are not square, or `inv` fails for one.
    #[inline]
    pub fn inv_each<N: Extent, Out: Shape>(&self) -> Result<Array<T, Out>, LinalgError>
    where
        S: SquareStack<Side = N, Output = Out>,
    {
        let inverses = const {
            Room::<T, Out, Rank<2, N, N>>::check();
            inverses::<T, S, N, Out> as fn(_) -> _
        };
        inverses(self.view())
    }

    /// [`solve`](Self::solve) for each matrix of a stack `[.., n, n]`. The right sides are vectors, `[.., n]`, or
    /// matrices, `[.., n, k]`, with the same axes in front. Nothing is broadcast.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let stack = array![[[2.0, 0.0], [0.0, 4.0]], [[1.0, 1.0], [0.0, 1.0]]];
    /// assert_eq!(stack.solve_each(&[[2.0, 2.0], [3.0, 1.0]])?, array![[1.0, 0.5], [2.0, 1.0]]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If the shapes do not fit, or `solve` fails for one matrix.
    #[inline]
    pub fn solve_each<B: Shape, N: Extent, Out: Shape>(
        &self,
        b: impl ArrayLike<T, Shape = B>,
    ) -> Result<Array<T, Out>, LinalgError>
    where
        S: SolveEach<B, Side = N, Output = Out>,
    {
        let solutions = const {
            Room::<T, Out, Rank<2, N, N>>::check();
            solutions::<T, S, B, N, Out> as fn(_, _) -> _
        };
        solutions(self.view(), ArrayView::of(&b))
    }
}

/// The lengths before the matrices, and the side.
#[inline]
fn split<'a>(operation: &'static str, lens: &'a [usize]) -> Result<(&'a [usize], usize), ShapeError> {
    match lens {
        [stack @ .., rows, columns] if rows == columns => Ok((stack, *rows)),
        _ => Err(wrong_shape(operation, "shape {} is not that of a stack of square matrices", lens)),
    }
}

/// Fills `part` with the next elements.
#[inline(always)]
fn take<T: Float, S: Shape, Part: Shape>(source: &mut Iter<'_, T, S>, part: &mut Array<T, Part>) {
    part.fresh_elements().iter_mut().zip(source).for_each(|(target, &element)| *target = element);
}

fn determinants<T: Float, S: Shape, N: Extent, Out: Shape>(
    a: ArrayView<'_, T, S>,
) -> Result<Array<T, Out>, LinalgError> {
    let (stack, n) = split("det_each", a.shape())?;
    let mut results = zeros::<T, Out>(stack);
    if results.is_empty() {
        return Ok(results);
    }
    let (mut source, mut matrix) = (a.iter(), zeros::<T, Rank<2, N, N>>(&[n, n]));
    for (position, result) in results.fresh_elements().iter_mut().enumerate() {
        take(&mut source, &mut matrix);
        *result =
            determinant(matrix.view()).map_err(|kind| LinalgError::in_stack("det_each", kind, position))?;
    }
    Ok(results)
}

fn inverses<T: Float, S: Shape, N: Extent, Out: Shape>(
    a: ArrayView<'_, T, S>,
) -> Result<Array<T, Out>, LinalgError> {
    let (_, n) = split("inv_each", a.shape())?;
    let mut results = zeros::<T, Out>(a.shape());
    if results.is_empty() {
        return Ok(results);
    }
    let (mut source, mut matrix) = (a.iter(), zeros::<T, Rank<2, N, N>>(&[n, n]));
    for (position, result) in results.fresh_elements().chunks_exact_mut(matrix.len()).enumerate() {
        take(&mut source, &mut matrix);
        match &inverse::<T, N, Rank<2, N, N>>(matrix.view()) {
            Ok(inverse) => result.copy_from_slice(elements(inverse)),
            Err(kind) => return Err(LinalgError::in_stack("inv_each", *kind, position)),
        }
    }
    Ok(results)
}

fn solutions<T: Float, S: Shape, B: Shape, N: Extent, Out: Shape>(
    a: ArrayView<'_, T, S>,
    b: ArrayView<'_, T, B>,
) -> Result<Array<T, Out>, LinalgError> {
    let (stack, n) = split("solve_each", a.shape())?;
    let sides = match b.shape().strip_prefix(stack) {
        Some(&[rows]) if rows == n => 1,
        Some(&[rows, sides]) if rows == n => sides,
        _ => {
            let template = "a stack of shape {} cannot have right sides of shape {}: `[.., n, n]` takes `[.., n]` or `[.., n, k]`";
            return Err(ShapeError::shapes("solve_each", template, a.shape(), b.shape()).into());
        }
    };
    let mut results = zeros::<T, Out>(b.shape());
    if results.is_empty() {
        return Ok(results);
    }
    let (mut source, mut matrix, mut right) = (a.iter(), zeros::<T, Rank<2, N, N>>(&[n, n]), b.iter());
    for (position, x) in results.fresh_elements().chunks_exact_mut(n * sides).enumerate() {
        take(&mut source, &mut matrix);
        let (mut lu, start) = (Lu::unfactored(matrix.view()), right.clone());
        x.iter_mut().zip(&mut right).for_each(|(x, &b)| *x = b);
        let reload = |x: &mut [T]| x.iter_mut().zip(start).for_each(|(x, &b)| *x = b);
        lu.factor(matrix.view())
            .and_then(|()| lu.substitute::<Out>(x, reload))
            .map_err(|kind| LinalgError::in_stack("solve_each", kind, position))?;
    }
    Ok(results)
}
