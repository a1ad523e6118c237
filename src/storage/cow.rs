//! Elements that are borrowed until they have to be owned.

use super::{Data, DataMut, DataOwned, Heap, Owned, RawView, View};
use crate::layout::Region;
use crate::shape::{Order, Sealed, Shape};
use core::ptr::NonNull;

/// The storage of a [`CowArray`](crate::CowArray).
pub struct Cow<'a, T, S: Shape>(Either<'a, T, S>);

enum Either<'a, T, S: Shape> {
    Borrowed(View<'a, T, S>),
    Owned(Owned<T, S>),
}

macro_rules! either {
    ($cow:expr, $data:ident => $body:expr) => {
        match $cow {
            Either::Borrowed($data) => $body,
            Either::Owned($data) => $body,
        }
    };
}

impl<'a, T, S: Shape> Cow<'a, T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn borrowed(view: View<'a, T, S>) -> Self {
        Self(Either::Borrowed(view))
    }

    #[inline]
    pub(crate) fn is_view(&self) -> bool {
        matches!(self.0, Either::Borrowed(_))
    }

    #[inline]
    fn make_owned(&mut self) -> &mut Owned<T, S>
    where
        T: Clone,
    {
        if let Either::Borrowed(view) = self.0 {
            self.0 = Either::Owned(Owned::cloned(view));
        }
        let Either::Owned(owned) = &mut self.0 else { unreachable!() };
        owned
    }
}

impl<T: Clone, S: Shape> Clone for Cow<'_, T, S> {
    fn clone(&self) -> Self {
        match &self.0 {
            Either::Borrowed(view) => Self::borrowed(*view),
            Either::Owned(owned) => Self::from_owned(owned.clone()),
        }
    }
}

impl<T, S: Shape> Sealed for Cow<'_, T, S> {}

impl<'a, T, S: Shape> Data for Cow<'a, T, S> {
    type Elem = T;
    type Shape = S;
    type With<S2: Shape> = Cow<'a, T, S2>;
    type HeldShape = S;

    #[inline]
    fn parts(&self) -> (NonNull<T>, &[usize], &[isize]) {
        either!(&self.0, data => data.parts())
    }

    #[inline]
    fn raw(&self) -> RawView<T, S::Lens> {
        either!(&self.0, data => data.raw())
    }

    #[inline]
    fn region(&self) -> Region<'static, S::Lens> {
        either!(&self.0, data => data.region())
    }

    #[inline]
    unsafe fn narrow<Out: Shape>(self, region: Region<'static, Out::Lens>) -> Cow<'a, T, Out> {
        // SAFETY: our region is that of the storage inside.
        unsafe {
            match self.0 {
                Either::Borrowed(view) => Cow::borrowed(view.narrow(region)),
                Either::Owned(owned) => Cow::from_owned(owned.narrow(region)),
            }
        }
    }

    #[inline]
    unsafe fn narrow_in_place(&mut self, region: Region<'static, S::Lens>) {
        // SAFETY: our region is that of the storage inside.
        unsafe { either!(&mut self.0, data => data.narrow_in_place(region)) }
    }

    #[inline]
    fn repack<Out: Shape>(self, shape: Out, order: Order) -> Option<Cow<'a, T, Out>> {
        let Either::Owned(owned) = self.0 else { return None };
        owned.repack(shape, order).map(Cow::from_owned)
    }

    #[inline]
    fn into_heap(self) -> Result<Heap<T, S::Lens>, Self> {
        let Either::Owned(owned) = self.0 else { return Err(self) };
        owned.into_heap().map_err(Self::from_owned)
    }

    #[inline]
    fn into_owned(self) -> Owned<T, S>
    where
        T: Clone,
    {
        either!(self.0, data => data.into_owned())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone, S: Shape> DataMut for Cow<'_, T, S> {
    #[inline]
    fn raw_mut(&mut self) -> RawView<T, S::Lens> {
        self.make_owned().raw_mut()
    }

    #[inline]
    fn parts_mut(&mut self) -> (NonNull<T>, &[usize], &[isize]) {
        self.make_owned().parts_mut()
    }
}

impl<T, S: Shape> DataOwned for Cow<'_, T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_owned(owned: Owned<T, S>) -> Self {
        Self(Either::Owned(owned))
    }
}
