//! Covariance and correlation between the rows or the columns of a table.

use super::EmptyInput;
use super::input::Input;
use crate::kernels::moments::central::{Moments, Powers, moments};
use crate::kernels::moments::columns::column_moments;
use crate::kernels::moments::pairs::for_each_pair;
use crate::kernels::number::{float, is_in_range, unscale};
use crate::kernels::strided::{Panel, VECTORS};
use crate::kernels::sum::lines::one_way_sums;
use crate::kernels::sum::terms::{Common, Frame, Terms};
use crate::same_type::return_if_float;
use crate::shape::rules::{AxisOf, Matrix, Variables};
use crate::storage::Storable;
use crate::{Array, ArrayBase, Ax, Data, Dyn, Extent, Rank, Shape};
use num_traits::Float;

/// Fewer variables are summed pair by pair. The bits of a covariance depend on it.
const FEWEST_IN_TILES: usize = 6;

/// Covariance and Pearson correlation of the variables in a table. This trait is sealed.
///
/// The plain forms take each row as a variable, as NumPy does. The `_axis` forms are told which axis the
/// observations run along, so `Ax::<0>` is for a table with a variable in each column. The result is
/// exactly symmetric, and inline if the number of variables is fixed. A variable with a NaN or an infinity has
/// NaN throughout its row and column.
///
/// ```
/// use rankwise::prelude::*;
///
/// let table = array![[1.0, 10.0], [2.0, 6.0], [3.0, 2.0]];
/// let cov: Array<f64, Shape![2, 2]> = table.cov_axis(Ax::<0>, 1.0)?;
/// assert_eq!(cov, array![[1.0, -4.0], [-4.0, 16.0]]);
/// assert_eq!(table.t().cov(1.0)?, cov);
/// # Ok::<(), rankwise::stats::EmptyInput>(())
/// ```
///
/// # Errors
/// `EmptyInput` if there are no observations.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait CorrelationExt<T: Float, S: Shape>: Input<T, S> {
    /// The covariance of each pair of rows, Σ(x − μₓ)(y − μᵧ) / (n − `ddof`), or NaN unless `ddof` is less
    /// than n.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let rows = array![[1.0, 2.0, 3.0], [10.0, 6.0, 2.0]];
    /// let cov: Array<f64, Shape![2, 2]> = rows.cov(1.0)?;
    /// assert_eq!(cov, array![[1.0, -4.0], [-4.0, 16.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are no observations.
    #[inline]
    #[doc(alias = "covariance")]
    fn cov<M: Extent>(&self, ddof: T) -> Result<Array<T, Rank<2, M, M>>, EmptyInput>
    where
        S: Matrix<Rows = M>,
    {
        let () = Storable::<T, Rank<2, M, M>>::CHECK;
        self.input().view().retyped::<Rank<2, M, Dyn>>("cov").cov_axis(Ax::<1>, ddof)
    }

    /// [`cov`](Self::cov) of the lanes along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let table = array![[1.0, 10.0], [2.0, 6.0], [3.0, 2.0]];
    /// assert_eq!(table.cov_axis(Ax::<0>, 1.0)?, array![[1.0, -4.0], [-4.0, 16.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are no observations.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[doc(alias = "rowvar")]
    fn cov_axis<A, Rest, V: Extent>(&self, axis: A, ddof: T) -> Result<Array<T, Rank<2, V, V>>, EmptyInput>
    where
        A: AxisOf<S, Removed = Rest>,
        Rest: Variables<S, Count = V>,
    {
        let () = Storable::<T, Rank<2, V, V>>::CHECK;
        let axis = self.input().nonempty_axis("cov_axis", axis)?;
        let freedom = float::<T>(self.input().shape()[axis]) - ddof;
        let freedom = if freedom > T::zero() { freedom } else { T::nan() };
        Ok(pair_table(
            self.input(),
            axis,
            #[inline(always)]
            |products, x, y| match VECTORS && x.frame().is_unscaled() && y.frame().is_unscaled() {
                true => products / freedom,
                false => unscale(products / freedom, x.scale, y.scale),
            },
        ))
    }

    /// The correlation of each pair of rows, from −1 to 1. It is NaN for a row whose elements are all equal.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let r = array![[1.0, 2.0, 3.0], [1.0, 3.0, 2.0]].pearson_correlation()?;
    /// assert!((r - array![[1.0, 0.5], [0.5, 1.0]]).norm_max() < 1e-14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are no observations.
    #[inline]
    #[doc(alias = "corrcoef")]
    fn pearson_correlation<M: Extent>(&self) -> Result<Array<T, Rank<2, M, M>>, EmptyInput>
    where
        S: Matrix<Rows = M>,
    {
        let () = Storable::<T, Rank<2, M, M>>::CHECK;
        self.input()
            .view()
            .retyped::<Rank<2, M, Dyn>>("pearson_correlation")
            .pearson_correlation_axis(Ax::<1>)
    }

    /// [`pearson_correlation`](Self::pearson_correlation) of the lanes along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let r = array![[1.0, 1.0], [2.0, 3.0], [3.0, 2.0]].pearson_correlation_axis(Ax::<0>)?;
    /// assert!((r - array![[1.0, 0.5], [0.5, 1.0]]).norm_max() < 1e-14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are no observations.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn pearson_correlation_axis<A, Rest, V: Extent>(
        &self,
        axis: A,
    ) -> Result<Array<T, Rank<2, V, V>>, EmptyInput>
    where
        A: AxisOf<S, Removed = Rest>,
        Rest: Variables<S, Count = V>,
    {
        let () = Storable::<T, Rank<2, V, V>>::CHECK;
        let axis = self.input().nonempty_axis("pearson_correlation_axis", axis)?;
        Ok(pair_table(self.input(), axis, |products, x, y| {
            // Equal squares need no root, which makes the diagonal exactly 1.
            let spread = match x.squares * y.squares {
                _ if x.squares == y.squares => x.squares,
                product if is_in_range(product) => product.sqrt(),
                _ => x.squares.sqrt() * y.squares.sqrt(),
            };
            let correlation = products / spread;
            if correlation.abs() > T::one() { correlation.signum() } else { correlation }
        }))
    }
}

impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> CorrelationExt<T, S> for ArrayBase<T, D> {}

#[derive(Clone, Copy)]
struct Variable<T> {
    shift: T,
    scale: T,
    residual: T,
    squares: T,
}

impl<T: Float> Variable<T> {
    #[inline]
    fn frame(&self) -> Frame<T> {
        Frame { shift: self.shift, ..Frame::scaled(self.scale) }
    }
}

impl<T: Float> From<Moments<T, 2>> for Variable<T> {
    #[inline(always)]
    fn from(found: Moments<T, 2>) -> Self {
        Self {
            shift: found.frame.shift,
            scale: found.frame.scale,
            residual: found.residual,
            squares: found.squares(),
        }
    }
}

/// The product of the deviations of two variables. This is the frame of the second.
#[derive(Clone, Copy)]
struct Products<T>(Frame<T>);

impl<T: Float> Terms<T, 2, 1> for Products<T> {
    #[inline]
    fn of(self, frame: Frame<T>, [x, y]: [T; 2]) -> [T; 1] {
        [frame.deviation(x) * self.0.deviation(y)]
    }

    #[inline]
    fn as_common(self) -> Option<Common<T>> {
        Some(Common::Products(self.0))
    }
}

/// `entry` gets the sum of the products of two variables' deviations from their means, in scaled units.
#[inline(always)]
fn pair_table<T: Float, V: Extent>(
    table: &ArrayBase<T, impl Data<Elem = T>>,
    axis: usize,
    entry: impl Fn(T, &Variable<T>, &Variable<T>) -> T,
) -> Array<T, Rank<2, V, V>> {
    let count = table.shape()[1 - axis];
    let zero = T::zero();
    let blank = Variable { shift: zero, scale: zero, residual: zero, squares: zero };
    let filled = const {
        let () = Storable::<T, Rank<2, V, V>>::CHECK;
        Array::filled as fn(Rank<1, V>, Variable<T>) -> Array<Variable<T>, Rank<1, V>>
    };
    let mut variables = filled(Rank::<1, V>::from_raw([count]), blank);
    let mut result = Array::filled(Rank::<2, V, V>::from_raw([count; 2]), T::zero());
    // The lanes of a table are one panel.
    table.strided().for_each_panel(
        axis,
        #[inline(always)]
        |panel, _| {
            fill_pairs(
                panel,
                variables.fresh_elements(),
                result.fresh_elements(),
                #[inline(always)]
                |products, x, y| entry(products, x, y),
            );
        },
    );
    result
}

#[cfg_attr(any(feature = "std", debug_assertions), inline)]
#[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
fn fill_pairs<T: Float>(
    panel: Panel<'_, T>,
    variables: &mut [Variable<T>],
    out: &mut [T],
    entry: impl Fn(T, &Variable<T>, &Variable<T>) -> T,
) {
    let (count, observations) = (variables.len(), float::<T>(panel.len()));
    if !VECTORS {
        // With no tiles to fill, one triangular loop gives the same bits in less code.
        for row in 0..count {
            let x = Variable::from(moments(panel.column(row).into(), Powers::<2>));
            variables[row] = x;
            for (column, y) in variables.iter().enumerate() {
                let mut centred = x.squares;
                if column != row {
                    centred =
                        products(panel, [&x, y], [row, column]) - x.residual * y.residual * observations;
                }
                let value = entry(centred, &x, y);
                (out[row * count + column], out[column * count + row]) = (value, value);
                if column == row {
                    break;
                }
            }
        }
        return;
    }
    column_moments(panel, Powers::<2>, |column, found| variables[column] = found.into());
    for (row, x) in variables.iter().enumerate() {
        out[row * count + row] = entry(x.squares, x, x);
    }
    let mut store = |row: usize, column: usize, sum: T| {
        let (x, y) = (&variables[column], &variables[row]);
        let value = entry(sum - x.residual * y.residual * observations, x, y);
        (out[row * count + column], out[column * count + row]) = (value, value);
    };
    // Tiles sum in unscaled units, so a variable of extreme magnitude is summed by itself.
    let is_tiled = count >= FEWEST_IN_TILES && for_each_tiled(panel, variables, &mut store);
    let is_plain = |variable: &Variable<T>| is_tiled && variable.frame().is_unscaled();
    if variables.iter().all(is_plain) {
        return;
    }
    for (row, y) in variables.iter().enumerate() {
        for (column, x) in variables.iter().enumerate().skip(row + 1) {
            if !(is_plain(x) && is_plain(y)) {
                store(row, column, products(panel, [x, y], [column, row]));
            }
        }
    }
}

/// The sum of the products of the deviations of two of the panel's variables, in scaled units.
#[inline(always)]
fn products<T: Float>(panel: Panel<'_, T>, [x, y]: [&Variable<T>; 2], [first, second]: [usize; 2]) -> T {
    let (pairs, terms) = (panel.column(first).zip(panel.column(second)), Products(y.frame()));
    // With many variables every sum has one way, so that tiles can make them for any layout.
    if panel.width() < FEWEST_IN_TILES {
        pairs.sums(terms, x.frame())[0]
    } else {
        one_way_sums(pairs, terms, x.frame())[0]
    }
}

/// Gives `store` each pair's sum of products, unscaled. Returns whether there are tiles for `T`.
#[inline]
fn for_each_tiled<T: Float>(
    panel: Panel<'_, T>,
    variables: &[Variable<T>],
    store: &mut impl FnMut(usize, usize, T),
) -> bool {
    return_if_float!(T, |same| {
        for_each_pair(
            panel.cast(same),
            &|index| same.value(variables[index].shift),
            &mut |row, first, sums| {
                (first..).zip(sums).for_each(|(column, &sum)| store(row, column, same.back(sum)));
            },
        );
        true
    });
    false
}
