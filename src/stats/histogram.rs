//! Counts of values in bins, and of points in a grid of bins.

use super::input::Input;
use super::tally::tally;
use super::{Bins, Number};
use crate::kernels::strided::{Line, VECTORS};
use crate::shape::rules::{Compare, CountsInto, IndexList, Weights};
use crate::shape::{Detail, Lens, is_inline};
use crate::storage::Storable;
use crate::{
    Array, ArrayBase, ArrayLike, ArrayView, ArrayViewMut, Axis, Data, DataMut, Dyn, DynRank, ErrorKind,
    Fixed, Rank, Shape, ShapeError, Zip,
};

/// One [`Bins`] for each axis of the counts. Only this crate can name the trait, which seals [`Binning`].
pub trait Grid<T> {
    /// Whether each row of the array is a point, or else each element is a value.
    const POINTS: bool;

    fn axes(&self) -> &[Bins<'_, T>];
}

/// What a histogram counts in. This trait is sealed.
///
/// | Type | Counts | Result |
/// |---|---|---|
/// | [`Bins`] | every element of any array | a vector |
/// | `[Bins; D]` | the rows of a table with `D` columns, as points | rank `D` |
/// | `[Bins]` | the same, with `D` known at run time | dynamic rank |
#[doc(alias = "Grid")]
pub trait Binning<T>: Grid<T> {
    /// The shape of the counts.
    type Counts: Shape;
}

impl<T> Grid<T> for Bins<'_, T> {
    const POINTS: bool = false;

    fn axes(&self) -> &[Bins<'_, T>] {
        core::slice::from_ref(self)
    }
}

impl<T, const D: usize> Grid<T> for [Bins<'_, T>; D] {
    const POINTS: bool = true;

    fn axes(&self) -> &[Bins<'_, T>] {
        self
    }
}

impl<T> Grid<T> for [Bins<'_, T>] {
    const POINTS: bool = true;

    fn axes(&self) -> &[Bins<'_, T>] {
        self
    }
}

impl<T> Binning<T> for Bins<'_, T> {
    type Counts = Rank<1>;
}

impl<T, const D: usize> Binning<T> for [Bins<'_, T>; D]
where
    Rank<D>: Shape,
{
    type Counts = Rank<D>;
}

impl<T> Binning<T> for [Bins<'_, T>] {
    type Counts = DynRank;
}

/// These bins can count an array of shape `S`.
#[diagnostic::on_unimplemented(
    message = "cannot count `{S}` in a histogram of `{Self}`",
    note = "several `Bins` count the rows of a matrix that has one column for each",
    note = "transpose it with `t()`, or pass one `Bins` to count every element"
)]
pub trait BinsFor<S> {}

#[diagnostic::do_not_recommend]
impl<T, S> BinsFor<S> for Bins<'_, T> {}

#[diagnostic::do_not_recommend]
impl<T, S: Compare<Rank<2, Dyn, Fixed<D>>>, const D: usize> BinsFor<S> for [Bins<'_, T>; D] {}

#[diagnostic::do_not_recommend]
impl<T, S: Compare<Rank<2>>> BinsFor<S> for [Bins<'_, T>] {}

/// These bins can count an array of shape `S` that has weights of shape `W`.
#[diagnostic::on_unimplemented(
    message = "cannot count `{S}` with weights of shape `{W}` in a histogram of `{Self}`",
    note = "one `Bins` counts every element, and takes weights of the array's own shape",
    note = "several count the rows of a matrix that has one column for each, and take one weight for each row"
)]
pub trait WeighsIn<S, W> {}

#[diagnostic::do_not_recommend]
impl<T, S: Weights<W>, W> WeighsIn<S, W> for Bins<'_, T> {}

#[diagnostic::do_not_recommend]
impl<T, S, W, Rows, const D: usize> WeighsIn<S, W> for [Bins<'_, T>; D]
where
    W: IndexList<Len = Rows>,
    S: Compare<Rank<2, Rows, Fixed<D>>>,
{
}

#[diagnostic::do_not_recommend]
impl<T, S: Compare<Rank<2, Rows, Dyn>>, W: IndexList<Len = Rows>, Rows> WeighsIn<S, W> for [Bins<'_, T>] {}

/// Histograms in one and in several dimensions. This trait is sealed.
///
/// A value outside the bins is not counted, and nor is NaN. An empty array gives zero counts.
///
/// ```
/// use rankwise::{prelude::*, stats::Bins};
///
/// let points = array![[0.1, 5.0], [0.7, 15.0], [1.0, 12.0]];
/// let x = Bins::equal(2, 0.0..=1.0)?;
/// let y = Bins::from_edges(&[0.0, 10.0, 100.0])?;
/// assert_eq!(points.column(0).histogram(&x)?, array![1, 2]);
/// assert_eq!(points.histogram(&[x, y])?, array![[1, 0], [0, 2]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait HistogramExt<T: Number, S: Shape>: Input<T, S> {
    /// The number of values in each of `bins`, or of rows in each cell of an array of `Bins`.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Bins};
    ///
    /// let counts: Array1<usize> = array![0.1, 0.7, 1.0].histogram(&Bins::equal(2, 0.0..=1.0)?)?;
    /// assert_eq!(counts, array![1, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are several `Bins` and the array is not a table with one column for each, or if the counts
    /// would be more than an array can hold.
    #[doc(alias = "histogram2d", alias = "histogramdd")]
    fn histogram<B: Binning<T> + BinsFor<S> + ?Sized>(
        &self,
        bins: &B,
    ) -> Result<Array<usize, B::Counts>, ShapeError> {
        let () = Storable::<usize, B::Counts>::CHECK;
        let axes = bins.axes();
        check_points::<T, B>("histogram", self.input().shape(), axes.len())?;
        let mut counts = Array::filled(shape_of_counts::<T, usize, B::Counts>("histogram", axes)?, 0);
        self.histogram_into(bins, &mut counts)?;
        Ok(counts)
    }

    /// Adds the counts of [`histogram`](Self::histogram) to `counts`. This needs no allocator, and builds
    /// one histogram from many arrays.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Bins};
    ///
    /// let (bins, mut counts) = (Bins::equal(2, 0.0..=1.0)?, array![0, 0]);
    /// for batch in [array![0.1, 0.7, 1.0], array![0.2, 0.9, 5.0]] {
    ///     batch.histogram_into(&bins, &mut counts)?;
    /// }
    /// assert_eq!(counts, array![2, 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `counts` does not have one element for each bin or cell, or if there are several `Bins` and the
    /// array is not a table with one column for each. `counts` is then unchanged.
    fn histogram_into<B: Binning<T, Counts: CountsInto<C>> + BinsFor<S> + ?Sized, C: Shape>(
        &self,
        bins: &B,
        counts: &mut ArrayBase<usize, impl DataMut<Elem = usize, Shape = C>>,
    ) -> Result<(), ShapeError> {
        let axes = bins.axes();
        check_points::<T, B>("histogram", self.input().shape(), axes.len())?;
        if !axes.iter().map(Bins::len).eq(counts.shape().iter().copied()) {
            return Err(misfit_counts("histogram_into", axes.iter().map(Bins::len), counts.shape()));
        }
        let mut counts = counts.view_mut();
        let origin = counts.raw_dim().to_raw().origin();
        let mut count = |coordinates: &mut dyn Iterator<Item = [&T; 1]>| {
            let mut cell = origin;
            for ((position, bins), [&value]) in cell.as_mut().iter_mut().zip(axes).zip(coordinates) {
                *position = bins.index_of(value)?;
            }
            counts[C::index_from(cell)] += 1;
            Some(())
        };
        if B::POINTS {
            self.input().strided().for_each_panel(1, |points, _| {
                (0..points.width()).for_each(|point| _ = count(&mut points.column(point).iter()));
            });
        } else {
            self.input().operands().for_each_line(|line| {
                axes[0].for_each_bin(line, |_, bin| {
                    let mut cell = origin;
                    cell.as_mut()[0] = bin;
                    counts[C::index_from(cell)] += 1;
                });
            });
        }
        Ok(())
    }

    /// The total weight in each of `bins`, or in each cell of an array of `Bins`. There is one weight for each
    /// element, or for each row if the rows are points.
    ///
    /// Weights are of any number type, and may be negative. Float totals are compensated, and integers overflow
    /// as `+` does.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Bins};
    ///
    /// let (ages, hours) = (array![23, 35, 31, 70], array![1.5, 2.0, 0.25, 8.0]);
    /// assert_eq!(
    ///     ages.weighted_histogram(&hours, &Bins::from_edges(&[20, 30, 40])?)?,
    ///     array![1.5, 2.25]
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`histogram`](Self::histogram), and if there is not one weight for each value or point.
    fn weighted_histogram<B: Binning<T> + WeighsIn<S, S2> + ?Sized, W: Number, S2: Shape>(
        &self,
        weights: impl ArrayLike<W, Shape = S2>,
        bins: &B,
    ) -> Result<Array<W, B::Counts>, ShapeError> {
        let () = Storable::<W, B::Counts>::CHECK;
        const OPERATION: &str = "weighted_histogram";
        let mut totals =
            Array::filled(shape_of_counts::<T, W, B::Counts>(OPERATION, bins.axes())?, W::zero());
        add_weights(OPERATION, self.input().view(), ArrayView::of(&weights), bins, totals.view_mut())?;
        Ok(totals)
    }

    /// Adds the totals of [`weighted_histogram`](Self::weighted_histogram) to `totals`. This needs no
    /// allocator, and builds one histogram from many arrays.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Bins};
    ///
    /// let mut totals = array![10.0, 0.0];
    /// array![0.2, 0.9].weighted_histogram_into([0.5, 3.0], &Bins::equal(2, 0.0..=1.0)?, &mut totals)?;
    /// assert_eq!(totals, array![10.5, 3.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`histogram_into`](Self::histogram_into), and if there is not one weight for each value or
    /// point. `totals` is then unchanged.
    fn weighted_histogram_into<B, W: Number, S2: Shape, C: Shape>(
        &self,
        weights: impl ArrayLike<W, Shape = S2>,
        bins: &B,
        totals: &mut ArrayBase<W, impl DataMut<Elem = W, Shape = C>>,
    ) -> Result<(), ShapeError>
    where
        B: Binning<T, Counts: CountsInto<C>> + WeighsIn<S, S2> + ?Sized,
    {
        add_weights(
            "weighted_histogram_into",
            self.input().view(),
            ArrayView::of(&weights),
            bins,
            totals.view_mut(),
        )
    }
}

fn add_weights<T: Number, S: Shape, W: Number, B: Grid<T> + ?Sized, C: Shape>(
    operation: &'static str,
    values: ArrayView<'_, T, S>,
    weights: ArrayView<'_, W, impl Shape>,
    bins: &B,
    totals: ArrayViewMut<'_, W, C>,
) -> Result<(), ShapeError> {
    let axes = bins.axes();
    check_points::<T, B>(operation, values.shape(), axes.len())?;
    if !axes.iter().map(Bins::len).eq(totals.shape().iter().copied()) {
        return Err(misfit_counts(operation, axes.iter().map(Bins::len), totals.shape()));
    }
    if B::POINTS {
        let (_, weights) = values.axis_weights(operation, Axis(0), &weights)?;
        let points = values.retyped::<Rank<2>>(operation);
        tally(totals.into_iter(), !is_inline::<C>(), |mut totals| {
            for (point, [&weight]) in points.rows().zip(weights.iter()) {
                let mut places = axes.iter().enumerate();
                let cell =
                    places.try_fold(0, |cell, (k, bins)| Some(cell * bins.len() + bins.index_of(point[k])?));
                if let Some(cell) = cell {
                    totals.add(cell, weight);
                }
            }
        });
    } else {
        let (weights, find) = (values.element_weights(operation, weights)?, axes[0].finder());
        tally(totals.into_iter(), !is_inline::<C>(), |mut totals| {
            if VECTORS && let (Some(values), Some(weights)) = (values.as_slice(), weights.as_slice()) {
                return axes[0]
                    .for_each_bin(Line::new(values), |position, bin| totals.add(bin, weights[position]));
            }
            Zip::from(values).and(weights).for_each(move |&value, &weight| {
                if let Some(bin) = find(value) {
                    totals.add(bin, weight);
                }
            });
        });
    }
    Ok(())
}

impl<T: Number, S: Shape, D: Data<Elem = T, Shape = S>> HistogramExt<T, S> for ArrayBase<T, D> {}

/// The shape of an array of `U` that has one element for each cell.
fn shape_of_counts<T: Number, U, C: Shape>(
    operation: &'static str,
    axes: &[Bins<'_, T>],
) -> Result<C, ShapeError> {
    let Some(mut lens) = C::Lens::zeros(axes.len()) else {
        let details = [Detail::Count(axes.len()), Detail::Count(DynRank::MAX_RANK)];
        let template = "{} dimensions are more than the limit of {}";
        return Err(ShapeError::new(ErrorKind::TooManyAxes, operation, template, &details));
    };
    lens.as_mut().iter_mut().zip(axes).for_each(|(len, bins)| *len = bins.len());
    let shape = C::from_raw(lens);
    if shape.size_checked().is_none_or(|cells| cells > isize::MAX as usize / size_of::<U>().max(1)) {
        let template = "counts of shape {} are too many to store";
        return Err(ShapeError::new(
            ErrorKind::Overflow,
            operation,
            template,
            &[Detail::Shape(shape.lens())],
        ));
    }
    Ok(shape)
}

#[inline]
fn check_points<T, B: Grid<T> + ?Sized>(
    operation: &'static str,
    lens: &[usize],
    dimensions: usize,
) -> Result<(), ShapeError> {
    if !B::POINTS || matches!(*lens, [_, columns] if columns == dimensions) {
        return Ok(());
    }
    let details = [Detail::Pattern(&[None, Some(dimensions)]), Detail::Shape(lens)];
    Err(ShapeError::new(
        ErrorKind::IncompatibleShape,
        operation,
        "these bins take points of shape {}, not {}",
        &details,
    ))
}

#[cold]
fn misfit_counts(
    operation: &'static str,
    wanted: impl Iterator<Item = usize>,
    found: &[usize],
) -> ShapeError {
    let mut lens = [0; DynRank::MAX_RANK];
    let rank = lens.iter_mut().zip(wanted).map(|(len, wanted)| *len = wanted).count();
    ShapeError::shapes(operation, "these bins take counts of shape {}, not {}", &lens[..rank], found)
}
