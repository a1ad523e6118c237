//! Lets a function that is generic over the element take a fast path for primitive numbers, without
//! making its callers write a `'static` bound. The comparison folds away in an optimised build.

use core::any::TypeId;
use core::mem::{ManuallyDrop, transmute_copy};

/// A type with no lifetime in it, so that equal type ids prove equal types.
///
/// # Safety
/// No lifetime occurs in the type, or in any of its parameters.
pub(crate) unsafe trait Primitive: Copy + 'static {}

macro_rules! primitives {
    ($($primitive:ty)*) => {$(
        // SAFETY: a primitive number has no parameters.
        unsafe impl Primitive for $primitive {}
    )*

        #[inline(always)]
        pub(crate) fn is_primitive<T>() -> bool {
            $((const { size_of::<T>() == size_of::<$primitive>() } && Same::<T, $primitive>::check().is_some()))||*
        }
    };
}
primitives!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

// SAFETY: its only parameter is a primitive number.
#[cfg(feature = "num-complex")]
unsafe impl<P: Primitive> Primitive for num_complex::Complex<P> {}

/// The size of `T`, if it is known to be only bits: a copy of them is a clone, and nothing can change them through
/// a shared reference.
pub(crate) fn plain_size<T>() -> Option<usize> {
    let is = |other: TypeId| typeid::of::<T>() == other;
    #[cfg(feature = "num-complex")]
    if is(TypeId::of::<num_complex::Complex32>()) || is(TypeId::of::<num_complex::Complex64>()) {
        return Some(size_of::<T>());
    }
    (is_primitive::<T>() || is(TypeId::of::<bool>())).then_some(size_of::<T>())
}

/// Whether `value` is known to be only bits, and not all of them zero.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn has_set_bit<T>(value: &T) -> bool {
    plain_size::<T>().is_some_and(|size| {
        // SAFETY: those types have no padding, and nothing changes them through a shared reference.
        let bytes = unsafe { core::slice::from_raw_parts(core::ptr::from_ref(value).cast::<u8>(), size) };
        bytes.iter().any(|&byte| byte != 0)
    })
}

/// Proof that `T` is `P`.
pub(crate) struct Same<T, P>(core::marker::PhantomData<(*mut T, P)>);

impl<T, P> Clone for Same<T, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, P> Copy for Same<T, P> {}

impl<T, P: Primitive> Same<T, P> {
    #[inline(always)]
    pub(crate) fn check() -> Option<Self> {
        let same = size_of::<T>() == size_of::<P>() && typeid::of::<T>() == TypeId::of::<P>();
        if same { Some(Self(core::marker::PhantomData)) } else { None }
    }

    #[inline(always)]
    pub(crate) fn value(self, value: T) -> P {
        // SAFETY: `T` is `P`.
        unsafe { transmute_copy(&ManuallyDrop::new(value)) }
    }

    #[inline(always)]
    pub(crate) fn back(self, value: P) -> T {
        // SAFETY: `T` is `P`.
        unsafe { transmute_copy(&value) }
    }

    #[inline(always)]
    pub(crate) fn slice(self, values: &[T]) -> &[P] {
        // SAFETY: `T` is `P`.
        unsafe { core::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
    }

    #[inline(always)]
    pub(crate) fn slice_mut(self, values: &mut [T]) -> &mut [P] {
        // SAFETY: `T` is `P`.
        unsafe { core::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), values.len()) }
    }
}

/// Returns the value of `$body` from the enclosing function if `$T` is `f32` or `f64`, with `$same` as
/// the proof. The size test spares the compiler the branch that cannot be taken.
macro_rules! return_if_float {
    ($T:ty, |$same:ident| $body:expr) => {
        if const { size_of::<$T>() == 4 } {
            if let Some($same) = $crate::same_type::Same::<$T, f32>::check() {
                return $body;
            }
        } else if const { size_of::<$T>() == 8 } {
            if let Some($same) = $crate::same_type::Same::<$T, f64>::check() {
                return $body;
            }
        }
    };
}
pub(crate) use return_if_float;
