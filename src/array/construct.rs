//! New arrays of a given shape.
#![forbid(unsafe_code)]

use super::ArrayBase;
use crate::layout::{Layout, Offsets, Region, check_count, count, wrong_count};
use crate::shape::{Detail, ErrorKind, IntoShape, OrPanic, Order, Shape, ShapeError, is_inline};
use crate::storage::{DataOwned, Owned, Storable};
use num_traits::{One, Zero};

/// # Constructors
///
/// Each takes any [`IntoShape`], and lays a heap array out in the [`Order`] that comes with it. The array has
/// the shape's type: `(2, 3)` gives `Shape![_, _]`, and [`shape![2, 3]`](crate::shape!) an inline `Shape![2, 3]`.
/// [`array!`](crate::array!) makes an array from its elements.
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// An array of clones of `element`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let inline: Array<i32, Shape![2, 3]> = Array::from_elem(shape![2, 3], 7);
    /// let on_heap: Array2<i32> = Array::from_elem((2, 3), 7);
    /// assert_eq!(inline, array![[7, 7, 7], [7, 7, 7]]);
    /// assert_eq!(inline, on_heap);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "full")]
    pub fn from_elem(shape: impl IntoShape<S>, element: T) -> Self
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, order) = Order::with_shape("from_elem", shape).or_panic();
        Self::owning(Owned::repeated(shape, order, element))
    }

    /// An array of zeros.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let inline = Array::<f32, _>::zeros(shape![3, 3]);
    /// let on_heap = Array2::<f32>::zeros(((3, 3), Order::ColumnMajor));
    /// assert_eq!(inline, on_heap);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "zeros_like")]
    pub fn zeros(shape: impl IntoShape<S>) -> Self
    where
        T: Clone + Zero,
    {
        let () = Storable::<T, S>::CHECK;
        Self::from_elem(shape, T::zero())
    }

    /// An array of ones.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let like_a: Array<i32, Shape![2, 3]> = Array::ones(a.raw_dim());
    /// assert_eq!(like_a, array![[1, 1, 1], [1, 1, 1]]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "ones_like")]
    pub fn ones(shape: impl IntoShape<S>) -> Self
    where
        T: Clone + One,
    {
        let () = Storable::<T, S>::CHECK;
        Self::from_elem(shape, T::one())
    }

    /// An array of default values. It is ndarray's `default(shape)`: here that name is the `Default` trait's.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::<bool, _>::from_default(shape![3]), array![false, false, false]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "default")]
    pub fn from_default(shape: impl IntoShape<S>) -> Self
    where
        T: Default,
    {
        let () = Storable::<T, S>::CHECK;
        Self::from_shape_simple_fn(shape, T::default)
    }

    /// An array of what `element` returns, called once for each position in memory order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut power = 1;
    /// let powers = Array::from_shape_simple_fn(shape![3], || {
    ///     power *= 2;
    ///     power
    /// });
    /// assert_eq!(powers, array![2, 4, 8]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn from_shape_simple_fn(shape: impl IntoShape<S>, element: impl FnMut() -> T) -> Self {
        let () = Storable::<T, S>::CHECK;
        let (shape, order) = Order::with_shape("from_shape_simple_fn", shape).or_panic();
        Self::owning(Owned::build(shape, |filler| filler.finish_with(element)).laid_out(order))
    }

    /// An array of what `element` returns for each index, called in memory order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let table = Array::from_shape_fn((2, 3), |(i, j)| 10 * i + j);
    /// assert_eq!(table, array![[0, 1, 2], [10, 11, 12]]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "fromfunction")]
    pub fn from_shape_fn(shape: impl IntoShape<S>, mut element: impl FnMut(S::Index) -> T) -> Self {
        let () = Storable::<T, S>::CHECK;
        let (shape, order) = Order::with_shape("from_shape_fn", shape).or_panic();
        let column_major = order == Order::ColumnMajor && !is_inline::<S>();
        let layout = Layout::contiguous("from_shape_fn", shape.to_raw(), Order::RowMajor).or_panic();
        let whole = Region::whole(layout);
        let in_memory = if column_major { whole.reverse_axes() } else { whole };
        let owned = Owned::build(shape, |filler| {
            let mut positions = Offsets::new(*in_memory.layout());
            let run = in_memory.lens().last().copied().unwrap_or(1);
            while positions.len() > 0 {
                let start = positions.front_index();
                positions.finish_run();
                filler.extend_with(run, |position| {
                    let mut index = start;
                    if let Some(last) = index.as_mut().last_mut() {
                        *last = position;
                    }
                    if column_major {
                        index.as_mut().reverse();
                    }
                    element(S::index_from(index))
                });
            }
        });
        Self::owning(if const { is_inline::<S>() } { owned } else { owned.laid_out(order) })
    }

    /// An array of the items of `elements`, counted in the shape's order. An inline one needs no allocator.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::from_shape_iter(shape![2, 3], 1..=6)?, array![[1, 2, 3], [4, 5, 6]]);
    /// assert!(Array::from_shape_iter(shape![2, 3], 1..=5).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are too few or too many items, or the size overflows `isize`.
    #[inline]
    #[doc(alias = "fromiter")]
    pub fn from_shape_iter(
        shape: impl IntoShape<S>,
        elements: impl IntoIterator<Item = T>,
    ) -> Result<Self, ShapeError> {
        let () = Storable::<T, S>::CHECK;
        const OPERATION: &str = "from_shape_iter";
        let (shape, order) = Order::with_shape(OPERATION, shape)?;
        check_count(OPERATION, shape.lens(), size_of::<T>())?;
        let (mut elements, needed) = (elements.into_iter(), count(shape.lens()));
        if let Some(most) = elements.size_hint().1.filter(|&most| most < needed) {
            return Err(wrong_count(OPERATION, elements.take(most).count(), shape.lens()));
        }
        Owned::try_build(shape, |filler| {
            for taken in 0..needed {
                filler.push(elements.next().ok_or_else(|| wrong_count(OPERATION, taken, shape.lens()))?);
            }
            let template = "shape {} needs {} elements, but got more";
            let details = [Detail::Shape(shape.lens()), Detail::Count(needed)];
            elements.next().map_or(Ok(()), |_| {
                Err(ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &details))
            })
        })
        .map(|owned| Self::owning(owned.laid_out(order)))
    }

    /// An array of the elements of a `Vec`, counted in the shape's order. A heap array keeps the buffer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let by_rows = Array::from_shape_vec((2, 3), vec![1, 2, 3, 4, 5, 6])?;
    /// assert_eq!(by_rows, array![[1, 2, 3], [4, 5, 6]]);
    /// let by_columns =
    ///     Array::from_shape_vec(((2, 3), Order::ColumnMajor), vec![1, 2, 3, 4, 5, 6])?;
    /// assert_eq!(by_columns, array![[1, 3, 5], [2, 4, 6]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the `Vec` does not have exactly as many elements as `shape`.
    #[cfg(feature = "alloc")]
    pub fn from_shape_vec<Lengths: IntoShape<S>>(
        shape: Lengths,
        elements: alloc::vec::Vec<T>,
    ) -> Result<Self, ShapeError> {
        let () = Storable::<T, S>::CHECK;
        if const { Lengths::HAS_STRIDES }
            && let Some((shape, strides)) = shape.shape_and_strides()
        {
            return Self::from_shape_strides_vec(shape, strides, elements);
        }
        let (shape, order) = Order::with_shape("from_shape_vec", shape)?;
        let heap = crate::storage::Heap::from_vec("from_shape_vec", elements, shape.to_raw(), order)?;
        Ok(Self::owning(Owned::from_heap(heap)))
    }

    /// An array over a `Vec` with one stride for each axis, as in
    /// [`ArrayViewMut::from_shape_strides`](ArrayBase#method.from_shape_strides-1).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let padded_rows = vec![1, 2, 3, 0, 4, 5, 6, 0];
    /// assert_eq!(
    ///     Array::from_shape_strides_vec((2, 3), [4, 1], padded_rows)?,
    ///     array![[1, 2, 3], [4, 5, 6]]
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the strides reach past the `Vec`, are not one for each axis, or could let elements alias.
    #[cfg(feature = "alloc")]
    pub fn from_shape_strides_vec(
        shape: impl IntoShape<S>,
        strides: impl AsRef<[isize]>,
        elements: alloc::vec::Vec<T>,
    ) -> Result<Self, ShapeError> {
        let () = Storable::<T, S>::CHECK;
        const OPERATION: &str = "from_shape_strides_vec";
        let (shape, _) = Order::with_shape(OPERATION, shape)?;
        let heap =
            crate::storage::Heap::from_strided_vec(OPERATION, elements, shape.to_raw(), strides.as_ref())?;
        Ok(Self::owning(Owned::from_heap(heap)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn owning(owned: Owned<T, S>) -> Self {
        Self::new(D::from_owned(owned))
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A vector that keeps the buffer of `elements`. Its shape is `Shape![_]`. An iterator can also `collect`
    /// into one.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a: Array1<i32> = Array::from_vec(vec![1, 2, 3]);
    /// assert_eq!(a, (1..=3).collect::<Array1<i32>>());
    /// ```
    ///
    /// # Panics
    /// If there are more than `isize::MAX` zero-sized elements.
    #[track_caller]
    #[must_use]
    pub fn from_vec(elements: alloc::vec::Vec<T>) -> Self
    where
        crate::Rank<1>: crate::rules::Sequence<S>,
    {
        let shape = crate::shape::checked_shape::<S>("from_vec", &[elements.len()]).or_panic();
        Self::from_shape_vec(shape, elements).or_panic()
    }
}

#[cfg(feature = "alloc")]
impl<T, D: DataOwned<Elem = T>> FromIterator<T> for ArrayBase<T, D>
where
    crate::Rank<1>: crate::rules::Sequence<D::Shape>,
{
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        Self::from_vec(elements.into_iter().collect())
    }
}

/// Default elements, and length 0 on every run-time axis.
impl<T: Default, S: Shape, D: DataOwned<Elem = T, Shape = S>> Default for ArrayBase<T, D> {
    #[inline]
    fn default() -> Self {
        let () = Storable::<T, S>::CHECK;
        Self::owning(Owned::build(S::default(), |filler| filler.finish_with(T::default)))
    }
}
