//! The public array, with one file of methods for each topic.

mod aliases;
#[cfg(feature = "alloc")]
pub(crate) mod flat;
mod format;
pub(crate) mod literal;
pub(crate) mod meshgrid;
mod native;
mod reduce;
pub(crate) mod scratch;
mod shorthand;

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
mod construct;
#[cfg(feature = "alloc")]
mod from_rows;
mod sequence;

mod constants;
mod uninit;

mod inspect;

mod index;

mod borrow;
mod like;
mod reborrow;
mod slice;

pub(crate) mod multi_slice;

mod block;
mod sliding;

mod diagonal;

mod axes;
mod rearrange;
mod reshape;

mod convert;
pub(crate) mod unpack;

mod cast;
#[cfg(feature = "alloc")]
mod grow;
mod pointer;

pub use aliases::*;
pub use like::{ArrayLike, AsView};
pub use meshgrid::{MeshIndex, meshgrid};
pub use rearrange::AxisDescription;
pub use shorthand::*;

use crate::storage::{Cow, Owned, View, ViewMut};
use core::marker::PhantomData;

/// An n-dimensional array of `T` in the storage `D`. Every method of every kind of array is here.
///
/// Write it through an alias, with a [`Shape`](trait@crate::Shape) `S`:
///
/// | Alias | Like | Elements |
/// |---|---|---|
/// | [`Array<T, S>`] | `[T; N]` or `Vec<T>` | owned: inline if every length is fixed, else on the heap |
/// | [`ArrayView<'a, T, S>`] | `&'a [T]` | borrowed, with any strides |
/// | [`ArrayViewMut<'a, T, S>`] | `&'a mut [T]` | borrowed mutably |
/// | [`CowArray<'a, T, S>`] | `Cow<'a, [T]>` | borrowed or owned |
/// | [`ArcArray<T, S>`] | `Arc<[T]>` | shared, and copied on the first write |
///
/// # Index
///
/// The methods follow in this order. The table names the common ones of each topic.
///
/// | Topic | Methods |
/// |---|---|
/// | **Making and inspecting** | |
/// | [Constructors](#constructors) | [`zeros`](Self::zeros), [`ones`](Self::ones), [`from_elem`](Self::from_elem), [`from_shape_fn`](Self::from_shape_fn), [`from_shape_vec`](Self::from_shape_vec), [`from_vec`](Self::from_vec), [`from_rows`](Self::from_rows) |
/// | [Evenly spaced values](#evenly-spaced-values) | [`linspace`](Self::linspace), [`logspace`](Self::logspace), [`geomspace`](Self::geomspace), [`range`](Self::range) |
/// | [Constants](#constants) | [`ZEROS`](Self::ZEROS), [`ONES`](Self::ONES), [`EYE`](Self::EYE) |
/// | [Uninitialised elements](#uninitialised-elements) | [`uninit`](Self::uninit), [`assume_init`](Self::assume_init) |
/// | [Shape and memory](#shape-and-memory) | [`shape`](Self::shape), [`dim`](Self::dim), [`len`](Self::len), [`nrows`](Self::nrows), [`ncols`](Self::ncols), [`strides`](Self::strides), [`as_slice`](Self::as_slice) |
/// | [Single elements](#single-elements) | [`get`](Self::get), [`get_mut`](Self::get_mut), [`first`](Self::first), [`last`](Self::last), [`swap`](Self::swap) |
/// | **Viewing a part** | |
/// | [Views](#views) | [`view`](Self::view), [`view_mut`](Self::view_mut), [`broadcast`](Self::broadcast), [`from_shape`](Self::from_shape) |
/// | [Slicing](#slicing) | [`slice`](Self::slice), [`slice_mut`](Self::slice_mut), [`index_axis`](Self::index_axis), [`row`](Self::row), [`column`](Self::column), [`split_at`](Self::split_at), [`multi_slice_mut`](Self::multi_slice_mut) |
/// | [Blocks](#blocks) | [`block`](Self::block), [`block_axis`](Self::block_axis) |
/// | [Sliding windows](#sliding-windows) | [`sliding_window_view`](Self::sliding_window_view) |
/// | [Diagonal matrices](#diagonal-matrices) | [`eye`](Self::eye), [`from_diag`](Self::from_diag) |
/// | [Diagonals](#diagonals) | [`diag`](Self::diag), [`square_diag`](Self::square_diag) |
/// | **Changing shape or type** | |
/// | [Axes](#axes) | [`t`](Self::t), [`swap_axes`](Self::swap_axes), [`invert_axis`](Self::invert_axis), [`insert_axis`](Self::insert_axis), [`squeeze`](Self::squeeze) |
/// | [Several axes](#several-axes) | [`permuted`](Self::permuted), [`merge_axes`](Self::merge_axes), [`slice_each_axis`](Self::slice_each_axis) |
/// | [Reshaping](#reshaping) | [`reshape`](Self::reshape), [`to_shape`](Self::to_shape), [`into_shape`](Self::into_shape), [`flatten`](Self::flatten) |
/// | [Conversions](#conversions) | [`to_owned`](Self::to_owned), [`to_vec`](Self::to_vec), [`loosen`](Self::loosen), [`named`](Self::named), [`boxed`](Self::boxed), [`into_dyn`](Self::into_dyn), [`into_dimensionality`](Self::into_dimensionality) |
/// | [Packing and unpacking](#packing-and-unpacking) | [`unpack`](Self::unpack), [`pack`](Self::pack) |
/// | [Casts](#casts) | [`cast`](Self::cast), [`unpack_as`](Self::unpack_as), [`pack_as`](Self::pack_as) |
/// | [Growing](#growing) | [`push_row`](Self::push_row), [`push_column`](Self::push_column), [`append`](Self::append) |
/// | [Raw pointers](#raw-pointers) | [`get_ptr`](Self::get_ptr), [`from_shape_ptr`](Self::from_shape_ptr) |
/// | **Looping** | |
/// | [Iterating](#iterating) | [`iter`](Self::iter), [`iter_mut`](Self::iter_mut), [`indexed_iter`](Self::indexed_iter) |
/// | [Lanes and subviews](#lanes-and-subviews) | [`rows`](Self::rows), [`columns`](Self::columns), [`lanes`](Self::lanes), [`axis_iter`](Self::axis_iter), [`outer_iter`](Self::outer_iter) |
/// | [Windows and chunks](#windows-and-chunks) | [`windows`](Self::windows), [`exact_chunks`](Self::exact_chunks), [`axis_chunks_iter`](Self::axis_chunks_iter) |
/// | [Mapping and assigning](#mapping-and-assigning) | [`map`](Self::map), [`mapv`](Self::mapv), [`mapv_inplace`](Self::mapv_inplace), [`fold`](Self::fold), [`fill`](Self::fill), [`assign`](Self::assign), [`astype`](Self::astype) |
/// | **Element by element** | |
/// | [Arithmetic](#arithmetic) | [`try_add`](Self::try_add), [`try_mul`](Self::try_mul), [`scaled_add`](Self::scaled_add) |
/// | [Element-wise maths](#element-wise-maths) | [`exp`](Self::exp), [`ln`](Self::ln), [`sqrt`](Self::sqrt), [`abs`](Self::abs), [`powf`](Self::powf), [`sin`](Self::sin), [`round`](Self::round), [`is_nan`](Self::is_nan), [`clamp`](Self::clamp) |
/// | [Functions of two elements](#functions-of-two-elements) | [`maximum`](Self::maximum), [`minimum`](Self::minimum), [`atan2`](Self::atan2) |
/// | [Comparing element by element](#comparing-element-by-element) | [`equal`](Self::equal), [`less`](Self::less), [`greater`](Self::greater) |
/// | [Masks](#masks) | [`where_`](Self::where_), [`extract`](Self::extract), [`putmask`](Self::putmask), [`place`](Self::place) |
/// | **Reducing** | |
/// | [Sums and products](#sums-and-products) | [`sum`](Self::sum), [`sum_axis`](Self::sum_axis), [`product`](Self::product), [`cumsum`](Self::cumsum) |
/// | [Sums in a wider type](#sums-in-a-wider-type) | [`sum_as`](Self::sum_as), [`sum_axis_as`](Self::sum_axis_as) |
/// | [Truth](#truth) | [`any`](Self::any), [`all`](Self::all), [`count_nonzero`](Self::count_nonzero), [`nonzero`](Self::nonzero), [`argwhere`](Self::argwhere) |
/// | [Along an axis](#along-an-axis) | [`map_axis`](Self::map_axis), [`fold_axis`](Self::fold_axis), [`diff`](Self::diff) |
/// | [Derivatives and interpolation](#derivatives-and-interpolation) | [`gradient`](Self::gradient), [`interp`](Self::interp) |
/// | **Selecting and reordering** | |
/// | [Picking along an axis](#picking-along-an-axis) | [`select`](Self::select), [`compress`](Self::compress), [`take_along_axis`](Self::take_along_axis) |
/// | [Rearranging and repeating](#rearranging-and-repeating) | [`flip`](Self::flip), [`roll`](Self::roll), [`tile`](Self::tile), [`repeat`](Self::repeat) |
/// | [Padding](#padding) | [`pad`](Self::pad), [`pad_axis`](Self::pad_axis) |
/// | [Triangles](#triangles) | [`triu`](Self::triu), [`tril`](Self::tril) |
/// | [Copying within an array](#copying-within-an-array) | [`copy_within`](Self::copy_within) |
/// | [Sorting](#sorting) | [`sort_axis`](Self::sort_axis), [`argsort_axis`](Self::argsort_axis), [`partition`](Self::partition), [`top_k`](Self::top_k), [`searchsorted`](Self::searchsorted) |
/// | [Distinct values](#distinct-values) | [`unique`](Self::unique), [`unique_counts`](Self::unique_counts) |
/// | **Linear algebra** | |
/// | [Products](#products) | [`dot`](Self::dot), [`matmul`](Self::matmul), [`outer`](Self::outer), [`cross`](Self::cross), [`trace`](Self::trace) |
/// | [Norms](#norms) | [`norm`](Self::norm), [`norm_l1`](Self::norm_l1), [`norm_max`](Self::norm_max), [`norm_axis`](Self::norm_axis) |
/// | [Solvers](#solvers) | [`solve`](Self::solve), [`inv`](Self::inv), [`det`](Self::det), [`lu`](Self::lu), [`cholesky`](Self::cholesky) |
/// | [Solvers for stacks](#solvers-for-stacks) | [`solve_each`](Self::solve_each), [`inv_each`](Self::inv_each), [`det_each`](Self::det_each) |
/// | [Least squares](#least-squares) | [`lstsq`](Self::lstsq), [`pinv`](Self::pinv) |
/// | [Decompositions](#decompositions) | [`qr`](Self::qr), [`svd`](Self::svd), [`eigh`](Self::eigh) |
/// | **Statistics** | |
/// | [Counting whole numbers](#counting-whole-numbers) | [`bincount`](Self::bincount) |
/// | [Reducing over several axes](#reducing-over-several-axes) | [`over`](Self::over) |
/// | [The traits of `stats`](crate::stats) | [`mean`](crate::stats::SummaryStatisticsExt::mean), [`std`](crate::stats::SummaryStatisticsExt::std), [`min`](crate::stats::ExtremaExt::min), [`argmax`](crate::stats::ExtremaExt::argmax), [`median`](crate::stats::QuantileExt::median), [`quantile`](crate::stats::QuantileExt::quantile), [`cov`](crate::stats::CorrelationExt::cov), [`histogram`](crate::stats::HistogramExt::histogram) |
///
/// Features add methods [on complex numbers](#complex-numbers), [on several threads](#on-several-threads) and for
/// [random arrays](#random-arrays).
///
/// # Names and conventions
///
/// | In a name | Means |
/// |---|---|
/// | `_axis` | along one axis: [`Ax::<K>`](crate::Ax) keeps the other lengths in the type, and [`Axis(k)`](crate::Axis) only the rank |
/// | `_mut` | gives a mutable view, or may change the array |
/// | `_inplace` | changes the array, and keeps its shape type |
/// | `into_`, `_move` | consumes the array, so that a view keeps its lifetime and a heap array, if it can, its buffer |
/// | `try_` | returns a [`ShapeError`](crate::ShapeError) where the plain form panics |
///
/// A parameter `Out` is the shape of the result, and is inferred. A bound such as `S: Dot<S2, Output = Out>` is one of the
/// [`rules`](crate::rules) that work it out. The errors and panics of a method are those that are left for run time: a
/// mistake that the types can prove does not compile.
#[repr(transparent)]
#[doc(alias = "ndarray", alias = "ArrayRef")]
pub struct ArrayBase<T, D> {
    pub(crate) data: D,
    // `T` is a parameter of its own so that `array + scalar` and `array + array` cannot overlap.
    element: PhantomData<fn() -> T>,
}

/// An array that owns its elements. Its methods are on [`ArrayBase`].
///
/// If every length of `S` is fixed, the array is inline: row-major, exactly the size of its elements, and
/// `Copy` if they are. An inline array of more than 128 KiB is a build error; write `box` in its shape, or
/// call [`boxed`](ArrayBase::boxed) on the array that it comes from.
///
/// ```
/// use rankwise::prelude::*;
///
/// let inline: Array<i32, Shape![2, 3]> = array![[1, 2, 3], [4, 5, 6]];
/// assert_eq!(size_of_val(&inline), 24);
///
/// let mut on_heap: Array<i32, Shape![_, 3]> = inline.loosen();
/// on_heap.push_row(&[7, 8, 9])?;
/// assert_eq!(on_heap.shape(), [3, 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Array<T, S> = ArrayBase<T, Owned<T, S>>;

/// A shared borrow of elements, with any strides. It is `Copy`. Its methods are on [`ArrayBase`].
///
/// ```
/// use rankwise::prelude::*;
///
/// fn total(values: ArrayView<'_, i32, Shape![2]>) -> i32 {
///     values.sum()
/// }
///
/// let a = array![[1, 2, 3], [4, 5, 6]];
/// assert_eq!(total(a.column(2)), 9);
/// ```
pub type ArrayView<'a, T, S> = ArrayBase<T, View<'a, T, S>>;

/// A mutable borrow of elements, with any strides. Its methods are on [`ArrayBase`].
///
/// It has its own lengths and strides. A function that swaps, inverts or slices the axes of such an argument
/// leaves those of the caller's array as they were.
///
/// ```
/// use rankwise::prelude::*;
///
/// fn double(mut values: ArrayViewMut<'_, i32, Shape![3]>) {
///     values *= 2;
/// }
///
/// let mut a = array![[1, 2, 3], [4, 5, 6]];
/// double(a.row_mut(1));
/// assert_eq!(a, array![[1, 2, 3], [8, 10, 12]]);
/// ```
pub type ArrayViewMut<'a, T, S> = ArrayBase<T, ViewMut<'a, T, S>>;

/// A view or an owned array. Writing to a view copies it first. Its methods are on [`ArrayBase`].
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![1, 2, 3];
/// let mut cow = CowArray::from(&a);
/// cow[0] = 0;
/// assert_eq!((cow[0], a[0]), (0, 1));
/// ```
pub type CowArray<'a, T, S> = ArrayBase<T, Cow<'a, T, S>>;

/// An array whose clones share their elements until one is written to. Its methods are on [`ArrayBase`].
///
/// ```
/// use rankwise::prelude::*;
///
/// let first: ArcArray1<i32> = arr1(&[1, 2, 3]).into_shared();
/// let mut second = first.clone();
/// second[0] = 0;
/// assert_eq!((first[0], second[0]), (1, 0));
/// ```
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub type ArcArray<T, S> = ArrayBase<T, crate::storage::Shared<T, S>>;

impl<T, D> ArrayBase<T, D> {
    #[inline]
    pub(crate) const fn new(data: D) -> Self {
        Self { data, element: PhantomData }
    }
}

impl<T, D> crate::shape::Sealed for ArrayBase<T, D> {}

impl<T, D: Clone> Clone for ArrayBase<T, D> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new(self.data.clone())
    }
}

impl<T, D: Copy> Copy for ArrayBase<T, D> {}
