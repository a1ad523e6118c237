//! Conversions to and from nalgebra. Views copy nothing, and fixed lengths stay fixed.

use super::foreign::view_of;
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::{
    Boxed, Detail, Dyn, ErrorKind, Extent, Fixed, OrPanic, Order, Rank, Shape, ShapeError, Unit,
};
use crate::storage::DataView;
#[cfg(feature = "alloc")]
use nalgebra::VecStorage;
use nalgebra::{
    self as na, ArrayStorage, Const, Dim, Matrix, MatrixView, MatrixViewMut, RawStorage, RawStorageMut,
    SMatrix, U1, ViewStorage, ViewStorageMut,
};

const OPERATION: &str = "from nalgebra";

/// nalgebra's type for an extent.
pub trait ToDim: Extent {
    type Dim: Dim;
}

/// The extent for one of nalgebra's lengths.
pub trait ToExtent: Dim {
    type Extent: Extent;
}

impl<const N: usize> ToDim for Fixed<N> {
    type Dim = Const<N>;
}

impl<const N: usize> ToDim for Boxed<N> {
    type Dim = Const<N>;
}

impl ToDim for Unit {
    type Dim = U1;
}

impl ToDim for Dyn {
    type Dim = na::Dyn;
}

impl<Name: crate::AxisName> ToDim for crate::Tagged<Name> {
    type Dim = na::Dyn;
}

impl<const N: usize> ToExtent for Const<N> {
    type Extent = Fixed<N>;
}

impl ToExtent for na::Dyn {
    type Extent = Dyn;
}

/// A shape as nalgebra's matrix, where a vector is one column.
pub trait ToMatrix: Shape {
    type Rows: Dim;
    type Columns: Dim;
}

impl<M: ToDim> ToMatrix for Rank<1, M> {
    type Rows = M::Dim;
    type Columns = U1;
}

impl<M: ToDim, N: ToDim> ToMatrix for Rank<2, M, N> {
    type Rows = M::Dim;
    type Columns = N::Dim;
}

/// nalgebra's rows and columns have the shape `S`: two axes, or one if there is one column.
pub trait HasShape<S> {}

impl<R: ToExtent<Extent = M>, M: Extent> HasShape<Rank<1, M>> for (R, U1) {}
impl<R: ToExtent<Extent = M>, C: ToExtent<Extent = N>, M: Extent, N: Extent> HasShape<Rank<2, M, N>>
    for (R, C)
{
}

fn dims<R: Dim, C: Dim>(lens: &[usize]) -> (R, C) {
    (R::from_usize(lens[0]), C::from_usize(lens.get(1).copied().unwrap_or(1)))
}

/// The strides for nalgebra, if each column is one run of memory and the columns rise without overlapping.
///
/// nalgebra's types can spell other row strides, but its products then run past the end of their buffers
/// (`axcpy` takes a column's span for its length), and its iterators do so on a stride of zero. Its
/// `reshape_generic` takes the columns to be packed, which reaches past the end of ones that overlap.
fn column_strides(lens: &[usize], strides: &[isize]) -> Result<(U1, na::Dyn), ShapeError> {
    let taken = |axis: usize| (!lens.contains(&0) && lens.get(axis) > Some(&1)).then(|| strides[axis]);
    match (taken(0), taken(1)) {
        (None | Some(1), None) => Ok((Const, na::Dyn(lens[0]))),
        (None | Some(1), Some(stride @ 1..)) if stride.cast_unsigned() < lens[0] => Err(ShapeError::new(
            ErrorKind::IncompatibleLayout,
            "to nalgebra",
            "the columns of shape {} with strides {} overlap, and nalgebra would read out of bounds; \
             convert an owned copy",
            &[Detail::Shape(lens), Detail::Strides(strides)],
        )),
        (None | Some(1), Some(stride @ 1..)) => Ok((Const, na::Dyn(stride.cast_unsigned()))),
        _ => Err(ShapeError::new(
            ErrorKind::IncompatibleLayout,
            "to nalgebra",
            "a view needs adjacent elements in each column and rising columns, but shape {} has strides {}; \
             view the transpose of a row-major array, or convert an owned one",
            &[Detail::Shape(lens), Detail::Strides(strides)],
        )),
    }
}

/// Fails unless each column is one run of memory and the columns rise without overlapping, as in a
/// column-major array or the transpose of a row-major one.
///
/// If there are gaps between the columns, do not call nalgebra's `reshape_generic`: it reads the gaps.
impl<'a, T, S: ToMatrix<Rows = R, Columns = C>, R: Dim, C: Dim> TryFrom<ArrayView<'a, T, S>>
    for MatrixView<'a, T, R, C, U1, na::Dyn>
{
    type Error = ShapeError;

    fn try_from(view: ArrayView<'a, T, S>) -> Result<Self, ShapeError> {
        let strides = column_strides(view.shape(), view.strides())?;
        // SAFETY: the strides reach just the elements of `view`, whose borrow moves on.
        Ok(Self::from_data(unsafe {
            ViewStorage::from_raw_parts(view.as_ptr(), dims(view.shape()), strides)
        }))
    }
}

/// Fails unless each column is one run of memory and the columns rise.
///
/// If there are gaps between the columns, do not call nalgebra's `reshape_generic`: its result covers the
/// gaps, which may belong to another view.
impl<'a, T, S: ToMatrix<Rows = R, Columns = C>, R: Dim, C: Dim> TryFrom<ArrayViewMut<'a, T, S>>
    for MatrixViewMut<'a, T, R, C, U1, na::Dyn>
{
    type Error = ShapeError;

    fn try_from(mut view: ArrayViewMut<'a, T, S>) -> Result<Self, ShapeError> {
        let (strides, dims) = (column_strides(view.shape(), view.strides())?, dims(view.shape()));
        // SAFETY: the strides reach just the elements of `view`, each once, and its borrow moves on.
        Ok(Self::from_data(unsafe { ViewStorageMut::from_raw_parts(view.as_mut_ptr(), dims, strides) }))
    }
}

/// # Safety
/// `first` is the pointer of `storage`, whose elements may be used as `D` allows for its lifetime.
#[track_caller]
unsafe fn import<T, R: Dim, C: Dim, D: DataView<Elem = T>>(
    first: *const T,
    storage: &impl RawStorage<T, R, C>,
) -> ArrayBase<T, D> {
    let ((rows, columns), (down, across)) = (storage.shape(), storage.strides());
    let (lens, strides) =
        ([rows.value(), columns.value()], [down.value(), across.value()].map(usize::cast_signed));
    let rank = D::Shape::RANK.unwrap_or_default();
    // SAFETY: `RawStorage` is an unsafe trait that vouches for the layout, and the caller for the access.
    unsafe { view_of(OPERATION, first, &lens[..rank], &strides[..rank]) }.or_panic()
}

impl<'a, T, R: Dim, C: Dim, Z: RawStorage<T, R, C>, S: Shape> From<&'a Matrix<T, R, C, Z>>
    for ArrayView<'a, T, S>
where
    (R, C): HasShape<S>,
{
    #[track_caller]
    fn from(matrix: &'a Matrix<T, R, C, Z>) -> Self {
        // SAFETY: the matrix stays borrowed.
        unsafe { import(matrix.data.ptr(), &matrix.data) }
    }
}

impl<'a, T, R: Dim, C: Dim, Z: RawStorageMut<T, R, C>, S: Shape> From<&'a mut Matrix<T, R, C, Z>>
    for ArrayViewMut<'a, T, S>
where
    (R, C): HasShape<S>,
{
    #[track_caller]
    fn from(matrix: &'a mut Matrix<T, R, C, Z>) -> Self {
        // SAFETY: the matrix stays borrowed mutably, and mutable storage reaches no element twice.
        unsafe { import(matrix.data.ptr_mut(), &matrix.data) }
    }
}

impl<'a, T, R: Dim, C: Dim, Down: Dim, Across: Dim, S: Shape> From<MatrixView<'a, T, R, C, Down, Across>>
    for ArrayView<'a, T, S>
where
    (R, C): HasShape<S>,
{
    #[track_caller]
    fn from(view: MatrixView<'a, T, R, C, Down, Across>) -> Self {
        // SAFETY: the view borrows its elements for `'a`.
        unsafe { import(view.data.ptr(), &view.data) }
    }
}

impl<'a, T, R: Dim, C: Dim, Down: Dim, Across: Dim, S: Shape> From<MatrixViewMut<'a, T, R, C, Down, Across>>
    for ArrayViewMut<'a, T, S>
where
    (R, C): HasShape<S>,
{
    #[track_caller]
    fn from(mut view: MatrixViewMut<'a, T, R, C, Down, Across>) -> Self {
        // SAFETY: the view borrows distinct elements mutably for `'a`, and is given up.
        unsafe { import(view.data.ptr_mut(), &view.data) }
    }
}

/// Moves the elements, since nalgebra stores them column by column.
impl<T, S: ToMatrix<Rows = Const<R>, Columns = Const<C>>, const R: usize, const C: usize> From<Array<T, S>>
    for SMatrix<T, R, C>
{
    fn from(array: Array<T, S>) -> Self {
        let mut elements = array.reversed_axes().into_iter();
        let mut next = || elements.next().expect("the type gives the number of elements");
        Self::from_data(ArrayStorage(core::array::from_fn(|_| core::array::from_fn(|_| next()))))
    }
}

/// Moves the elements, since an inline array stores them row by row.
impl<T, S: Shape, const R: usize, const C: usize> From<SMatrix<T, R, C>> for Array<T, S>
where
    (Const<R>, Const<C>): HasShape<S>,
{
    fn from(matrix: SMatrix<T, R, C>) -> Self {
        Self::from_shape_iter((S::default(), Order::ColumnMajor), matrix.data.0.into_iter().flatten())
            .or_panic()
    }
}

/// Keeps the buffer of a column-major array, and moves the elements of any other.
#[cfg(feature = "alloc")]
impl<T, S: ToMatrix<Rows = R, Columns = C>, R: Dim, C: Dim> From<Array<T, S>>
    for Matrix<T, R, C, VecStorage<T, R, C>>
where
    VecStorage<T, R, C>: RawStorage<T, R, C>,
{
    fn from(array: Array<T, S>) -> Self {
        let (rows, columns) = dims(array.shape());
        Self::from_data(VecStorage::new(rows, columns, array.reversed_axes().into_vec()))
    }
}

/// Keeps the buffer, so the array is column-major.
#[cfg(feature = "alloc")]
impl<T, R: Dim, C: Dim, S: Shape> From<Matrix<T, R, C, VecStorage<T, R, C>>> for Array<T, S>
where
    VecStorage<T, R, C>: RawStorage<T, R, C>,
    (R, C): HasShape<S>,
{
    #[track_caller]
    fn from(matrix: Matrix<T, R, C, VecStorage<T, R, C>>) -> Self {
        let lens = <[usize; 2]>::from(matrix.shape());
        let shape =
            crate::shape::checked_shape::<S>(OPERATION, &lens[..S::RANK.unwrap_or_default()]).or_panic();
        Self::from_shape_vec((shape, Order::ColumnMajor), matrix.data.into()).or_panic()
    }
}
