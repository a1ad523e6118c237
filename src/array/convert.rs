//! Changing who owns the elements, or how much the type knows about the shape.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase, ArrayView, ArrayViewMut, CowArray};
use crate::shape::rules::{Convert, Loosen, Naming, Scalar};
use crate::shape::{DynRank, Order, Shape, ShapeError, checked_shape};
use crate::storage::{Cow, Data, DataMut, IntoIter, Owned, Storable, StorableAs, rearrange};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;

/// # Conversions
///
/// The first few change who owns the elements, and keep the shape type. From [`loosen`](Self::loosen) to
/// [`into_dimensionality`](Self::into_dimensionality), they change what the type knows, and keep the lengths.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// An owned copy. On the heap, a column-major array stays so, and any other becomes row-major.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let mut row: Array<i32, Shape![3]> = a.row(0).to_owned();
    /// row[0] = 0;
    /// assert_eq!((row[0], a[[0, 0]]), (0, 1));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    #[doc(alias = "copy")]
    pub fn to_owned(&self) -> Array<T, S>
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        #[cfg(feature = "alloc")]
        if const { super::flat::is_bulky::<S>() }
            && let Some(flat) = self.flat()
        {
            return Array::shaped(self.shape(), ArrayBase::new(Owned::cloned(flat.data)));
        }
        ArrayBase::new(Owned::cloned(self.view().data))
    }

    /// An owned array, which copies the elements only if they are borrowed or shared.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = arr1(&[1, 2, 3]);
    /// let buffer = a.as_ptr();
    /// assert_eq!(CowArray::from(a).into_owned().as_ptr(), buffer);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_owned(self) -> Array<T, S>
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        ArrayBase::new(self.data.into_owned())
    }

    /// The array in row-major order without gaps: a view if it is so already, and otherwise a copy.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(a.as_standard_layout().is_view());
    /// assert_eq!(a.t().as_standard_layout().as_slice(), Some(&[1, 4, 2, 5, 3, 6][..]));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "ascontiguousarray")]
    pub fn as_standard_layout(&self) -> CowArray<'_, T, S>
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        if self.is_standard_layout() {
            self.view().into()
        } else {
            CowArray::owning(Owned::cloned_as(self.view().data, self.raw_dim(), Order::RowMajor))
        }
    }

    /// A copy of the elements in row-major order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.t().to_vec(), [1, 4, 2, 5, 3, 6]);
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    #[doc(alias = "tolist")]
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let len = crate::Rank::<1>::from_raw([self.len()]);
        Array::new(Owned::cloned_as(self.view().data, len, Order::RowMajor)).into_vec()
    }

    /// The array with a shape type that knows less, or that only moves it to or from the heap.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut points = array![[0.0, 0.0]].loosen::<Shape![_, 2]>();
    /// points.push_row(&[1.0, 1.0])?;
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn loosen<To: Shape>(self) -> ArrayBase<T, D::With<To>>
    where
        S: Loosen<To>,
    {
        let () = StorableAs::<D, To>::CHECK;
        self.retyped("loosen")
    }

    /// The array with names on some of its `_` axes. It cannot fail, and never copies. [`loosen`](Self::loosen)
    /// forgets a name.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// axis_names! { Day, Station }
    /// let readings = Array2::<f32>::ones((7, 3)).named::<Shape![dyn Day, dyn Station]>();
    /// assert_eq!(readings.sum_axis(Day::axis()).to_vec(), [7.0; 3]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn named<To: Shape>(self) -> ArrayBase<T, D::With<To>>
    where
        S: Naming<To>,
    {
        self.retyped("named")
    }

    /// A view in which every fixed length is `box`, so that whatever is computed from it lives on the heap.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let count = 2;
    /// let batch = Array::<f32, _>::ones(shape![count, 3, 224, 224]);
    /// let mean: Array<f32, Shape![box [3, 224, 224]]> = batch.boxed().mean_axis(Ax::<0>)?;
    /// assert_eq!(mean[[2, 100, 100]], 1.0);
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn boxed(&self) -> ArrayView<'_, T, S::AllBoxed> {
        self.view().retyped("boxed")
    }

    /// [`boxed`](Self::boxed) that keeps the kind of array. A view keeps its lifetime, and an inline array
    /// moves to the heap.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2], [3, 4]];
    /// let row: ArrayView<i32, Shape![box 2]> = a.row(1).into_boxed();
    /// assert_eq!(row, array![3, 4]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn into_boxed(self) -> ArrayBase<T, D::With<S::AllBoxed>> {
        let () = StorableAs::<D, S::AllBoxed>::CHECK;
        self.retyped("into_boxed")
    }

    /// The array with its rank known only at run time.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a: ArrayD<i32> = array![[1, 2, 3], [4, 5, 6]].into_dyn();
    /// assert_eq!((a.ndim(), a[[1, 0]]), (2, 4));
    /// ```
    #[inline]
    #[must_use]
    pub fn into_dyn(self) -> ArrayBase<T, D::With<DynRank>> {
        let () = StorableAs::<D, DynRank>::CHECK;
        self.retyped("into_dyn")
    }

    /// The array with another shape type. It does not compile if it could never succeed.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let loaded = ArrayD::<f64>::zeros(vec![100, 3]);
    /// assert!(loaded.view().into_dimensionality::<Shape![_, 2]>().is_err());
    /// let points = loaded.into_dimensionality::<Shape![_, 3]>()?;
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the rank or a length differs from what `To` says. To keep an owned array, try a view first.
    #[inline]
    pub fn into_dimensionality<To: Shape>(self) -> Result<ArrayBase<T, D::With<To>>, ShapeError>
    where
        S: Convert<To>,
    {
        let () = StorableAs::<D, To>::CHECK;
        self.try_retyped("into_dimensionality")
    }

    /// The array with the shape type `To`, with no compile-time rule. It panics if that does not fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn retyped<To: Shape>(self, operation: &'static str) -> ArrayBase<T, D::With<To>> {
        ArrayBase::new(rearrange(
            operation,
            self.data,
            #[inline(always)]
            |region| region.retyped(operation),
        ))
    }

    /// The array with the shape type `To`, with no compile-time rule.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn try_retyped<To: Shape>(
        self,
        operation: &'static str,
    ) -> Result<ArrayBase<T, D::With<To>>, ShapeError> {
        checked_shape::<To>(operation, self.shape())?;
        Ok(self.retyped(operation))
    }

    /// A copy that its clones will share.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let first = arr1(&[1, 2, 3]).to_shared();
    /// let mut second = first.clone(); // copies no element
    /// second[0] = 0; // copies them now
    /// assert_eq!((first[0], second[0]), (1, 0));
    /// ```
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    #[must_use]
    pub fn to_shared(&self) -> super::ArcArray<T, S>
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        self.to_owned().into()
    }

    /// An array that its clones will share. It copies the elements only if they are borrowed or shared.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let shared: ArcArray1<i32> = arr1(&[1, 2, 3]).into_shared();
    /// assert_eq!(shared.clone().as_ptr(), shared.as_ptr());
    /// ```
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    #[must_use]
    pub fn into_shared(self) -> super::ArcArray<T, S>
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        self.into_owned().into()
    }
}

impl<T, S: Shape> Array<T, S> {
    /// The only element of an array of rank 0.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2, 3].sum_axis(Ax::<0>).into_scalar(), 6);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "item")]
    pub fn into_scalar(self) -> T
    where
        S: Scalar,
    {
        let Some(element) = IntoIter::new(self.data).next() else { unreachable!("rank 0 has one element") };
        element
    }

    /// The elements in row-major order. A heap array in that order keeps its buffer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(arr2(&[[1, 2, 3], [4, 5, 6]]).reversed_axes().into_vec(), [1, 4, 2, 5, 3, 6]);
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn into_vec(self) -> Vec<T> {
        self.data.into_heap_always().into_vec(|region| region)
    }

    /// The elements as they lie in memory, without any that were sliced away. A heap array that has none
    /// of those keeps its buffer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(
    ///     arr2(&[[1, 2, 3], [4, 5, 6]]).reversed_axes().into_raw_vec(),
    ///     [1, 2, 3, 4, 5, 6]
    /// );
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn into_raw_vec(self) -> Vec<T> {
        self.data.into_heap_always().into_vec(|region| region.memory_order())
    }

    /// The whole buffer, with any elements that were sliced away, and the position in it of the element
    /// at index zero, unless the array is empty. Read the strides before this call.
    ///
    /// An inline array, which includes every one of fixed rank 0, has dropped what was sliced away. It gives
    /// only its own elements, with the position 0.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let tail = arr1(&[1, 2, 3]).slice_move(s![1..]);
    /// assert_eq!(tail.into_raw_vec_and_offset(), (vec![1, 2, 3], Some(1)));
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn into_raw_vec_and_offset(self) -> (Vec<T>, Option<usize>) {
        let has_elements = !self.is_empty();
        let (buffer, offset) = self.data.into_heap_always().into_buffer();
        (buffer, has_elements.then_some(offset))
    }
}

impl<T, S: Shape> CowArray<'_, T, S> {
    /// Whether the elements are borrowed.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(a.flatten().is_view());
    /// assert!(!a.t().flatten().is_view());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_view(&self) -> bool {
        self.data.is_view()
    }

    /// Whether the elements are owned.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3];
    /// let mut cow = CowArray::from(&a);
    /// assert!(!cow.is_owned());
    /// cow[0] = 0;
    /// assert!(cow.is_owned());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_owned(&self) -> bool {
        !self.is_view()
    }
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T, S: Shape> super::ArcArray<T, S> {
    /// Whether no clone shares the elements, so that writing will not copy them.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let first = arr1(&[1, 2, 3]).into_shared();
    /// let second = first.clone();
    /// assert!(!first.is_unique());
    /// drop(second);
    /// assert!(first.is_unique());
    /// ```
    #[must_use]
    pub fn is_unique(&self) -> bool {
        self.data.is_unique()
    }

    /// An owned array with the same buffer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let shared = arr1(&[1, 2, 3]).into_shared();
    /// assert!(shared.clone().try_into_owned_nocopy().is_err());
    /// assert_eq!(shared.try_into_owned_nocopy().unwrap(), array![1, 2, 3]);
    /// ```
    ///
    /// # Errors
    /// Gives the array back if a clone shares the elements.
    pub fn try_into_owned_nocopy(self) -> Result<Array<T, S>, Self> {
        self.data.into_heap().map(|heap| ArrayBase::new(Owned::from_heap(heap))).map_err(Self::new)
    }
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T, S: Shape> From<Array<T, S>> for super::ArcArray<T, S> {
    fn from(array: Array<T, S>) -> Self {
        Self::owning(array.data)
    }
}

impl<T, S: Shape> From<Array<T, S>> for CowArray<'_, T, S> {
    #[inline]
    fn from(array: Array<T, S>) -> Self {
        Self::owning(array.data)
    }
}

impl<'a, T, S: Shape> From<ArrayView<'a, T, S>> for CowArray<'a, T, S> {
    #[inline]
    fn from(view: ArrayView<'a, T, S>) -> Self {
        Self::new(Cow::borrowed(view.data))
    }
}

impl<'a, T, S: Shape, D: Data<Elem = T, Shape = S>> From<&'a ArrayBase<T, D>> for CowArray<'a, T, S> {
    #[inline]
    fn from(array: &'a ArrayBase<T, D>) -> Self {
        array.view().into()
    }
}

impl<'a, T, S: Shape, D: Data<Elem = T, Shape = S>> From<&'a ArrayBase<T, D>> for ArrayView<'a, T, S> {
    #[inline]
    fn from(array: &'a ArrayBase<T, D>) -> Self {
        array.view()
    }
}

impl<'a, T, S: Shape, D: DataMut<Elem = T, Shape = S>> From<&'a mut ArrayBase<T, D>>
    for ArrayViewMut<'a, T, S>
{
    #[inline]
    fn from(array: &'a mut ArrayBase<T, D>) -> Self {
        array.view_mut()
    }
}
