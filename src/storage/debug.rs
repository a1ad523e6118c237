//! `Debug` for storage, which shows the layout. That of an array shows the elements.
#![forbid(unsafe_code)]

use super::{Cow, Data, Owned, View, ViewMut};
use crate::shape::Shape;
use core::fmt::{Debug, Formatter, Result};

macro_rules! show_layout {
    ($($name:literal $storage:ty),*) => {$(
        impl<T, S: Shape> Debug for $storage {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let (_, lens, strides) = self.parts();
                f.debug_struct($name).field("shape", &lens).field("strides", &strides).finish_non_exhaustive()
            }
        }
    )*};
}

show_layout!("Owned" Owned<T, S>, "View" View<'_, T, S>, "ViewMut" ViewMut<'_, T, S>, "Cow" Cow<'_, T, S>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
show_layout!("Shared" super::Shared<T, S>);
