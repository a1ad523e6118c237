//! A closure over the matching elements of a few arrays, compiled once for all their shapes.
//!
//! Each function here makes a kernel whose type knows only the closure and the elements. A closure that is written
//! inside a method of `ArrayBase` is a new type for each shape, so callers make theirs in free functions.

use super::traverse::erased::KnownKernel;
use super::traverse::kernel::{Kernel, Stageable};
use super::traverse::{Context, preferred_order, run, walk};
use super::{Data, DataView, Heap, Owned, RawView, View, ViewMut};
use crate::apart::apart;
use crate::layout::{Layout, Plane};
use crate::same_type::plain_size;
use crate::shape::{Lens, Shape, ShapeError, StridesOf, is_inline};
use crate::tuning::SHARED_LOOPS;
use core::convert::{Infallible, identity};
use core::mem::needs_drop;
use core::ops::ControlFlow::{self, Continue};

/// Whether loops over `S` are compiled for it alone, with its lengths as constants.
pub(crate) const fn has_own_loops<S: Shape>() -> bool {
    is_inline::<S>() && (!cfg!(feature = "std") || matches!(S::COUNT, Some(..SHARED_LOOPS)))
}

/// Whether a new array can be made by this module. Elements that need dropping must be written in order.
pub(crate) const fn shares_loops<T, S: Shape>() -> bool {
    !has_own_loops::<S>() && !needs_drop::<T>()
}

/// The start of each operand. The last `REPEATABLE` of them are often broadcast.
#[derive(Clone, Copy)]
struct Origins<const N: usize, const REPEATABLE: usize>([*mut u8; N]);

impl<const N: usize, const REPEATABLE: usize> Context for Origins<N, REPEATABLE> {
    const REPEATABLE: [Option<usize>; 2] =
        [if REPEATABLE > 0 { Some(N - 1) } else { None }, if REPEATABLE > 1 { Some(N - 2) } else { None }];
}

/// A closure that is given starts and offsets, and trusts them as [`Kernel::run`] does.
struct Step<F, const N: usize, const REPEATABLE: usize>(F, fn() -> Stageable<N>);

impl<F, const N: usize, const REPEATABLE: usize> Kernel<N> for Step<F, N, REPEATABLE>
where
    F: FnMut((), Origins<N, REPEATABLE>, [isize; N]) -> ControlFlow<Infallible>,
{
    unsafe fn run(&mut self, starts: &[*mut u8; N], plane: &Plane<N>) {
        let Continue(()) = apart!(walk(plane, Origins(*starts), (), &mut self.0));
    }

    fn stageable(&self) -> Stageable<N> {
        self.1()
    }
}

impl<F, const N: usize, const REPEATABLE: usize> KnownKernel<N> for Step<F, N, REPEATABLE>
where
    F: FnMut((), Origins<N, REPEATABLE>, [isize; N]) -> ControlFlow<Infallible>,
{
    #[inline(never)]
    unsafe fn run_adjacent(&mut self, starts: [*mut u8; N], len: usize) {
        let Continue(()) = run([0; N], len, (Origins(starts), ()), &mut self.0);
    }
}

/// A kernel that runs `$body` with a pointer to the element of each operand.
macro_rules! kernel {
    ($count:literal, $repeatable:literal, $stageable:expr, |$($pointer:ident: $element:ty = $operand:literal),*| $body:expr) => {
        Step::<_, $count, $repeatable>(
            identity(#[inline(always)] move |(), starts: Origins<$count, $repeatable>, offsets: [isize; $count]| {
                // SAFETY: only the kernel's own methods call this, with the offsets of elements of these types. The
                // first is writable, and is none of the others.
                unsafe {
                    $(let $pointer = starts.0[$operand].cast::<$element>().offset(offsets[$operand]);)*
                    $body;
                }
                Continue(())
            }),
            $stageable,
        )
    };
}

/// For a user's closure, which must see the elements themselves.
fn nothing<const N: usize>() -> Stageable<N> {
    Stageable { sizes: [None; N], is_copy: false }
}

fn second<U, const IS_COPY: bool>() -> Stageable<2> {
    Stageable { sizes: [None, plain_size::<U>()], is_copy: IS_COPY }
}

fn both<T, U>() -> Stageable<3> {
    Stageable { sizes: [None, plain_size::<T>(), plain_size::<U>()], is_copy: false }
}

#[inline]
fn mapping<'a, T: 'a, U>(
    mut f: impl FnMut(&'a T) -> U,
    stageable: fn() -> Stageable<2>,
) -> impl KnownKernel<2> {
    kernel!(2, 0, stageable, |to: U = 0, from: T = 1| to.write(f(&*from)))
}

#[inline]
fn combining<T, U, V>(mut f: impl FnMut(&T, &U) -> V) -> impl KnownKernel<3> {
    kernel!(3, 2, both::<T, U>, |to: V = 0, left: T = 1, right: U = 2| to.write(f(&*left, &*right)))
}

#[inline]
fn choosing<T>(mut f: impl FnMut(&T, bool, &T) -> T) -> impl KnownKernel<4> {
    let stageable =
        || Stageable { sizes: [None, plain_size::<T>(), Some(1), plain_size::<T>()], is_copy: false };
    kernel!(4, 1, stageable, |to: T = 0, own: T = 1, mask: bool = 2, other: T = 3| to.write(f(&*own, *mask, &*other)))
}

#[inline]
fn changing<'a, T: 'a>(mut f: impl FnMut(&'a mut T)) -> impl KnownKernel<1> {
    kernel!(1, 0, nothing, |element: T = 0| f(&mut *element))
}

#[inline]
fn updating<T, U>(mut f: impl FnMut(&mut T, &U), stageable: fn() -> Stageable<2>) -> impl KnownKernel<2> {
    kernel!(2, 1, stageable, |to: T = 0, from: U = 1| f(&mut *to, &*from))
}

impl<T, L: Lens> RawView<T, L> {
    #[inline]
    fn start(&self) -> *mut u8 {
        self.ptr.as_ptr().cast()
    }
}

impl<'a, T, S: Shape> ViewMut<'a, T, S> {
    /// Calls `f` with each element.
    #[inline]
    pub(crate) fn change_each(self, f: impl FnMut(&'a mut T)) {
        let target = self.into_raw();
        // SAFETY: the view reaches no element twice, and its borrow moves on.
        unsafe {
            changing(f).run_all(
                target.layout.raw_lens(),
                [target.layout.raw_strides()],
                [target.start()],
                false,
            )
        };
    }

    /// Calls `f` with each element and the matching one of `source`, which is stretched to this shape.
    /// Only a closure of the library's own may be `STAGED`.
    #[inline]
    pub(crate) fn update<U, S2: Shape, const STAGED: bool>(
        self,
        operation: &'static str,
        source: View<'_, U, S2>,
        f: impl FnMut(&mut T, &U),
    ) -> Result<(), ShapeError> {
        // SAFETY: the kernel takes these elements. A mutable view reaches none twice, and none of the source.
        unsafe {
            run_pair(
                operation,
                self.into_raw(),
                source.raw(),
                updating(f, if const { STAGED } { second::<U, false> } else { nothing }),
            )
        }
    }

    /// [`update`](Self::update) with `clone_from`.
    #[inline]
    pub(crate) fn assign<S2: Shape>(self, source: View<'_, T, S2>) -> Result<(), ShapeError>
    where
        T: Clone,
    {
        // SAFETY: as in `update`.
        unsafe {
            run_pair("assign", self.into_raw(), source.raw(), updating(T::clone_from, second::<T, true>))
        }
    }
}

/// Writes clones of `source` to `target`, which has its lengths. A panic leaks them.
///
/// # Safety
/// `source` is readable. The positions of `target` are distinct and writable, and are none of its elements.
#[inline]
pub(super) unsafe fn write_clones<T: Clone, L: Lens>(target: RawView<T, L>, source: RawView<T, L>) {
    let (strides, starts) =
        ([target.layout.raw_strides(), source.layout.raw_strides()], [target.start(), source.start()]);
    // SAFETY: the caller's promise.
    unsafe { mapping(T::clone, second::<T, true>).run_all(source.layout.raw_lens(), strides, starts, false) };
}

/// # Safety
/// `kernel` takes a `T` and a `U`, and says truly what can be staged. `source` is readable. The elements of `target`
/// are distinct and writable, and are none of those of `source`.
#[inline]
unsafe fn run_pair<T, U, L: Lens, L2: Lens>(
    operation: &'static str,
    target: RawView<T, L>,
    source: RawView<U, L2>,
    kernel: impl KnownKernel<2>,
) -> Result<(), ShapeError> {
    let lens = target.layout.raw_lens();
    let strides = [target.layout.raw_strides(), source.layout.broadcast(operation, lens)?.raw_strides()];
    // SAFETY: the caller's promise, and a broadcast reaches only elements of the source.
    unsafe { kernel.run_all(lens, strides, [target.start(), source.start()], false) };
    Ok(())
}

/// Each is a new array of what `f` returns for the elements of views of one shape. A panic leaks its elements.
impl<V, S: Shape> Owned<V, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn mapped<'a, T>(source: View<'a, T, S>, f: impl FnMut(&'a T) -> V) -> Self {
        let RawView { layout, .. } = source.raw();
        // SAFETY: the kernel writes a `V` from an element of the source, which is borrowed for `'a`.
        unsafe {
            Self::computed(
                source.shape(),
                [layout.raw_strides(); 2],
                [source.raw().start(); 2],
                mapping(f, nothing),
            )
        }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn combined<T, U>(
        left: View<'_, T, S>,
        right: View<'_, U, S>,
        f: impl FnMut(&T, &U) -> V,
    ) -> Self {
        let (shape, left, right) = (left.shape(), left.raw(), right.raw());
        assert!(left.layout.raw_lens() == right.layout.raw_lens());
        let strides = [left.layout.raw_strides(), left.layout.raw_strides(), right.layout.raw_strides()];
        // SAFETY: the kernel writes a `V` from elements of these types, and the views have these lengths.
        unsafe { Self::computed(shape, strides, [left.start(), left.start(), right.start()], combining(f)) }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn chosen(
        own: View<'_, V, S>,
        mask: View<'_, bool, S>,
        other: View<'_, V, S>,
        f: impl FnMut(&V, bool, &V) -> V,
    ) -> Self {
        let (shape, own, mask, other) = (own.shape(), own.raw(), mask.raw(), other.raw());
        assert!(
            own.layout.raw_lens() == mask.layout.raw_lens()
                && own.layout.raw_lens() == other.layout.raw_lens()
        );
        let strides = [own.layout, own.layout, mask.layout, other.layout].map(|layout| layout.raw_strides());
        // SAFETY: the kernel writes a `V` from elements of these types, and the views have these lengths.
        unsafe {
            Self::computed(
                shape,
                strides,
                [own.start(), own.start(), mask.start(), other.start()],
                choosing(f),
            )
        }
    }

    /// The first of `strides` and of `starts` repeat an input, and only hold the place of the result.
    ///
    /// # Safety
    /// `kernel` writes a `V` to its first operand without reading it, and says truly what can be staged. With their
    /// strides, the others have an element of its type for them at each index of `shape`.
    #[inline]
    #[track_caller]
    unsafe fn computed<const N: usize>(
        shape: S,
        mut strides: [StridesOf<S>; N],
        mut starts: [*mut u8; N],
        kernel: impl KnownKernel<N>,
    ) -> Self {
        // SAFETY: the caller's promise. The new memory is packed, and the kernel runs at each of its indices.
        unsafe {
            if const { is_inline::<S>() } {
                return Self::write(shape, |start| {
                    (strides[0], starts[0]) = (Layout::inline::<S>().raw_strides(), start.as_ptr().cast());
                    kernel.run_all(shape.to_raw(), strides, starts, false);
                });
            }
            let layout = Self::new_layout(shape).packed(preferred_order(&shape.to_raw(), &strides));
            let mut heap = Heap::<V, _>::uninit(layout);
            (strides[0], starts[0]) = (layout.raw_strides(), heap.base_mut().as_ptr().cast());
            kernel.run_all(layout.raw_lens(), strides, starts, true);
            heap.buffer.set_len(layout.count());
            Self::from_heap(heap)
        }
    }
}
