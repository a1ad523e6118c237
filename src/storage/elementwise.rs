//! A closure over the matching elements of a few arrays, compiled once for all their shapes.
//!
//! Each function here makes a kernel whose type knows only the closure and the elements. A closure that is written
//! inside a method of `ArrayBase` is a new type for each shape, so callers make theirs in free functions.

use super::traverse::kernel::{self, Kernel, Untyped, as_one_line};
use super::traverse::{Context, walk};
use super::{DataMut, Heap, Owned, Strided};
use crate::layout::{Layout, Plane, check_count, count, is_contiguous};
use crate::same_type::plain_size;
use crate::shape::{Lens, OrPanic, Order, Shape, ShapeError, is_inline};
use crate::tuning::SHARED_LOOPS;
use core::convert::{Infallible, identity};
use core::mem::needs_drop;
use core::ops::ControlFlow::{self, Continue};
use core::ptr::NonNull;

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
struct Starts<const N: usize, const REPEATABLE: usize>([*mut u8; N]);

impl<const N: usize, const REPEATABLE: usize> Context for Starts<N, REPEATABLE> {
    const REPEATABLE: [Option<usize>; 2] =
        [if REPEATABLE > 0 { Some(N - 1) } else { None }, if REPEATABLE > 1 { Some(N - 2) } else { None }];
}

/// A closure that is given starts and offsets, and trusts them as [`Kernel::run`] does.
struct Step<F, const REPEATABLE: usize> {
    step: F,
    is_copy: bool,
}

impl<F, const N: usize, const REPEATABLE: usize> Kernel<N> for Step<F, REPEATABLE>
where
    F: FnMut((), Starts<N, REPEATABLE>, [isize; N]) -> ControlFlow<Infallible>,
{
    unsafe fn run(&mut self, starts: [*mut u8; N], plane: &Plane<N>) {
        let Continue(()) = walk(plane, Starts(starts), (), &mut self.step);
    }

    fn is_copy(&self) -> bool {
        self.is_copy
    }
}

/// A kernel that runs `$body` with a pointer to the element of each operand.
macro_rules! kernel {
    ($count:literal, $repeatable:literal, $is_copy:expr, |$($pointer:ident: $element:ty = $operand:literal),*| $body:expr) => {
        Step::<_, $repeatable> {
            is_copy: $is_copy,
            step: identity(#[inline(always)] move |(), starts: Starts<$count, $repeatable>, offsets: [isize; $count]| {
                // SAFETY: only `Kernel::run` calls this, with the offsets of elements of these types. The first
                // is writable, and is none of the others.
                unsafe {
                    $(let $pointer = starts.0[$operand].cast::<$element>().offset(offsets[$operand]);)*
                    $body;
                }
                Continue(())
            }),
        }
    };
}

fn mapping<'a, T: 'a, U>(mut f: impl FnMut(&'a T) -> U, is_copy: bool) -> impl Kernel<2> {
    kernel!(2, 0, is_copy, |to: U = 0, from: T = 1| to.write(f(&*from)))
}

fn combining<T, U, V>(mut f: impl FnMut(&T, &U) -> V) -> impl Kernel<3> {
    kernel!(3, 2, false, |to: V = 0, left: T = 1, right: U = 2| to.write(f(&*left, &*right)))
}

fn choosing<T>(mut f: impl FnMut(&T, bool, &T) -> T) -> impl Kernel<4> {
    kernel!(4, 1, false, |to: T = 0, mask: bool = 1, own: T = 2, other: T = 3| to.write(f(&*own, *mask, &*other)))
}

fn changing<'a, T: 'a>(mut f: impl FnMut(&'a mut T)) -> impl Kernel<1> {
    kernel!(1, 0, false, |element: T = 0| f(&mut *element))
}

fn updating<T, U>(mut f: impl FnMut(&mut T, &U), is_copy: bool) -> impl Kernel<2> {
    kernel!(2, 1, is_copy, |to: T = 0, from: U = 1| f(&mut *to, &*from))
}

impl<'a, T> Strided<'a, T> {
    /// For a closure that cannot keep a reference.
    #[inline]
    fn untyped(self) -> Untyped<'a> {
        let start = self.start().cast_mut().cast();
        Untyped { start, lens: self.lens(), strides: self.strides(), plain_size: plain_size::<T> }
    }

    /// For a closure that must see the elements themselves.
    #[inline]
    fn untyped_in_place(self) -> Untyped<'a> {
        Untyped { plain_size: never_copied, ..self.untyped() }
    }
}

fn never_copied() -> Option<usize> {
    None
}

#[inline]
fn output<'a, T>((start, lens, strides): (NonNull<T>, &'a [usize], &'a [isize])) -> Untyped<'a> {
    Untyped { start: start.as_ptr().cast(), lens, strides, plain_size: never_copied }
}

/// Calls `f` with each element of `target`.
#[inline]
pub(crate) fn change_each<'a, T: 'a>(target: &'a mut impl DataMut<Elem = T>, f: impl FnMut(&'a mut T)) {
    // SAFETY: the storage is borrowed mutably for `'a`, and reaches no element twice.
    unsafe { kernel::run("", &[output(target.parts_mut())], &mut changing(f)) }.or_panic();
}

/// Calls `f` with each element of `target` and the matching one of `source`, which is stretched to it.
#[inline]
pub(crate) fn update<T, U>(
    operation: &'static str,
    target: &mut impl DataMut<Elem = T>,
    source: Strided<'_, U>,
    f: impl FnMut(&mut T, &U),
) -> Result<(), ShapeError> {
    // SAFETY: the storage is borrowed mutably, so it reaches no element twice and none of the source.
    unsafe {
        kernel::run(operation, &[output(target.parts_mut()), source.untyped()], &mut updating(f, false))
    }
}

/// [`update`] with `clone_from`.
#[inline]
pub(crate) fn assign<T: Clone>(
    target: &mut impl DataMut<Elem = T>,
    source: Strided<'_, T>,
) -> Result<(), ShapeError> {
    let operands = [output(target.parts_mut()), source.untyped()];
    // SAFETY: as in `update`.
    unsafe { kernel::run("assign", &operands, &mut updating(T::clone_from, true)) }
}

/// Writes clones of `source` to `start`, with `strides`. A panic leaks them.
///
/// # Safety
/// With the lengths of `source`, `strides` reaches distinct, writable places from `start`, outside `source`.
#[inline]
pub(super) unsafe fn write_clones<T: Clone>(start: NonNull<T>, strides: &[isize], source: Strided<'_, T>) {
    let operands = [output((start, source.lens(), strides)), source.untyped()];
    // SAFETY: the caller's promise.
    unsafe { kernel::run("", &operands, &mut mapping(T::clone, true)) }.or_panic();
}

/// Each is a new array of `shape`, to which the inputs are stretched. A panic leaks the new elements.
impl<V, S: Shape> Owned<V, S> {
    #[inline]
    #[track_caller]
    pub(crate) fn mapped<'a, T>(shape: S, source: Strided<'a, T>, f: impl FnMut(&'a T) -> V) -> Self {
        let operands = [source.untyped_in_place(); 2];
        // SAFETY: the kernel writes a `V` from an element of the source, which is borrowed for `'a`.
        unsafe { Self::computed("map", shape, operands, &mut mapping(f, false)) }.or_panic()
    }

    #[inline]
    #[track_caller]
    pub(crate) fn combined<T, U>(
        operation: &'static str,
        shape: S,
        (left, right): (Strided<'_, T>, Strided<'_, U>),
        f: impl FnMut(&T, &U) -> V,
    ) -> Result<Self, ShapeError> {
        // SAFETY: the kernel writes a `V` from elements of these types.
        unsafe {
            Self::computed(
                operation,
                shape,
                [left.untyped(), left.untyped(), right.untyped()],
                &mut combining(f),
            )
        }
    }

    #[inline]
    #[track_caller]
    pub(crate) fn chosen(
        operation: &'static str,
        shape: S,
        (own, mask, other): (Strided<'_, V>, Strided<'_, bool>, Strided<'_, V>),
        f: impl FnMut(&V, bool, &V) -> V,
    ) -> Result<Self, ShapeError> {
        let operands = [mask.untyped(), mask.untyped(), own.untyped(), other.untyped()];
        // SAFETY: the kernel writes a `V` from elements of these types.
        unsafe { Self::computed(operation, shape, operands, &mut choosing(f)) }
    }

    /// The first of `operands` only holds the place of the result.
    ///
    /// # Safety
    /// `kernel` writes a `V` to its first operand without reading it, and the others are arrays of its types.
    #[track_caller]
    unsafe fn computed<const N: usize>(
        operation: &'static str,
        shape: S,
        mut operands: [Untyped<'_>; N],
        kernel: &mut dyn Kernel<N>,
    ) -> Result<Self, ShapeError> {
        // SAFETY: the caller's promise. The kernel runs at each index of the new array, or `or_panic` unwinds.
        unsafe {
            if const { is_inline::<S>() } {
                let (lens, strides) = S::INLINE_LAYOUT;
                return Ok(Self::write(shape, |start| {
                    operands[0] = output((start, lens.as_ref(), strides.as_ref()));
                    kernel::run(operation, &operands, kernel).or_panic();
                }));
            }
            Heap::computed(operation, shape.to_raw(), operands, kernel).map(Self::from_heap)
        }
    }
}

impl<V, L: Lens> Heap<V, L> {
    /// The result is column-major if some input is, and none is row-major.
    ///
    /// # Safety
    /// `kernel` writes a `V` to its first operand without reading it, and the others are arrays of its types.
    #[track_caller]
    unsafe fn computed<const N: usize>(
        operation: &'static str,
        lens: L,
        operands: [Untyped<'_>; N],
        kernel: &mut dyn Kernel<N>,
    ) -> Result<Self, ShapeError> {
        let line = as_one_line::<N>(lens.as_ref(), &operands[1..]);
        let order =
            if line.is_some() { Order::RowMajor } else { preferred_order(lens.as_ref(), &operands[1..]) };
        let layout = Layout::contiguous(operation, lens, order)?;
        check_count("new array", lens.as_ref(), size_of::<V>()).or_panic();
        let (mut heap, mut operands, mut starts) =
            (Self::uninit(layout), operands, [core::ptr::null_mut(); N]);
        operands[0] = output((heap.base_mut(), layout.lens(), layout.strides()));
        // SAFETY: the caller's promise. The new memory is packed, and the kernel runs at each of its indices.
        unsafe {
            match line {
                Some(line) => {
                    starts.iter_mut().zip(&operands).for_each(|(start, operand)| *start = operand.start);
                    kernel.run(starts, &line);
                }
                None => kernel::run(operation, &operands, kernel)?,
            }
            heap.buffer.set_len(layout.count());
        }
        Ok(heap)
    }
}

fn preferred_order(lens: &[usize], inputs: &[Untyped<'_>]) -> Order {
    let is_whole = |input: &&Untyped<'_>| count(input.lens) == count(lens);
    let any =
        |order| inputs.iter().filter(is_whole).any(|input| is_contiguous(input.lens, input.strides, order));
    if !any(Order::RowMajor) && any(Order::ColumnMajor) { Order::ColumnMajor } else { Order::RowMajor }
}
