//! Lets the compiler prove that a closure made its result from its argument.

use core::marker::PhantomData;

/// Says which positions a value was derived from. It has no size, and its lifetime borrows nothing.
///
/// A value that is made from scratch has the brand `'static`, and no brand converts to another. So a closure
/// `for<'id> FnOnce(Region<'id, _>) -> Region<'id, _>` can get its result only by calling this layer's
/// methods on its argument. That is what lets `rearrange` and `Subviews::cut` be safe functions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Brand<'id>(PhantomData<fn(&'id ()) -> &'id ()>);

impl Brand<'static> {
    pub(super) const NONE: Self = Self(PhantomData);
}
