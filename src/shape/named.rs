//! Run-time lengths with names, so that two axes cannot be confused even when their lengths are equal.

use super::build_error::AxisLabel;
use super::home::{HeapHome, Home};
use super::rules::SameKey;
use super::{AxisArg, Detail, ErrorKind, Extent, Sealed, Shape, ShapeError};
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use typenum::B1;

/// The name of an axis. Only [`axis_names!`](crate::axis_names!) implements it.
///
/// It is the bound for code that is generic over a name:
///
/// ```
/// use rankwise::{AxisName, prelude::*};
///
/// fn totals<N: AxisName>(table: &Array<i32, Shape![dyn N, 2]>) -> Array<i32, Shape![2]> {
///     table.sum_axis(N::axis())
/// }
///
/// axis_names! { Day }
/// assert_eq!(totals(&Array::ones(shape![dyn Day = 7, 2])), array![7, 7]);
/// assert_eq!(Day::NAME, "Day");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the name of an axis",
    note = "declare a name with `axis_names!`; a type parameter needs the bound `AxisName`"
)]
pub trait AxisName: Copy + Eq + Hash + Debug + Default + Send + Sync + Unpin + 'static {
    /// The name as it was declared.
    const NAME: &'static str;

    /// The axis that has this name.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// axis_names! { Time }
    /// let signal = Array::<f32, _>::ones(shape![2, dyn Time = 100]);
    /// assert_eq!(signal.sum_axis(Time::axis()), array![100.0, 100.0]);
    /// ```
    #[inline]
    #[must_use]
    fn axis<At>() -> NamedAxis<Self, At> {
        NamedAxis(PhantomData)
    }

    /// A hash of the declaration. Trait bounds cannot say that two types differ, but they can compare digits.
    #[doc(hidden)]
    const KEY: u32;

    /// The digits of `KEY`.
    #[doc(hidden)]
    type Key: SameKey<Self::Key, Answer = B1>;
}

/// A length known at run time, on an axis that has a name. Written `dyn Name`.
///
/// It matches its own name and `_`, and a length of 1 stretches to it. It matches no other name, and no other
/// fixed length. [`axis_names!`](crate::axis_names!) has an example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tagged<Name>(PhantomData<Name>);

impl<Name: AxisName> Sealed for Tagged<Name> {}
impl<Name: AxisName> Extent for Tagged<Name> {
    const LEN: Option<usize> = None;
    const LABEL: Option<AxisLabel> = Some(AxisLabel { text: Name::NAME, key: Name::KEY });
    type AsBoxed = Self;
    type Around<Inner: Home> = HeapHome;
}

/// An axis chosen by its name, as in `Time::axis()`. `At` is its position, which is inferred where it is used.
pub struct NamedAxis<Name, At>(PhantomData<fn() -> (Name, At)>);

impl<Name, At> Clone for NamedAxis<Name, At> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<Name, At> Copy for NamedAxis<Name, At> {}

impl<Name, At> PartialEq for NamedAxis<Name, At> {
    #[inline]
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<Name, At> Eq for NamedAxis<Name, At> {}

impl<Name, At> Hash for NamedAxis<Name, At> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<Name: AxisName, At> Debug for NamedAxis<Name, At> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}::axis()", Name::NAME)
    }
}

impl<Name, At> Sealed for NamedAxis<Name, At> {}
impl<Name: AxisName, At: AxisArg + Default> AxisArg for NamedAxis<Name, At> {
    #[inline]
    fn index(self) -> usize {
        At::default().index()
    }
}

/// Refuses to put axis `source(k)` at position `k` in place, if that would part an axis from its name.
#[inline(always)]
pub(crate) fn check_names_stay<S: Shape>(
    operation: &'static str,
    source: impl Fn(usize) -> usize,
) -> Result<(), ShapeError> {
    if const { !has_names::<S>() } {
        return Ok(());
    }
    let key = |axis: usize| S::LABELS.get(axis).map(|label| label.map(|label| label.key));
    let Some(axis) =
        (0..S::LABELS.len()).find(|&axis| key(source(axis)).is_some_and(|new| Some(new) != key(axis)))
    else {
        return Ok(());
    };
    let template =
        "axis {} would take the place of axis {}, but their names differ; `permuted` moves names too";
    Err(ShapeError::new(
        ErrorKind::FixedAxis,
        operation,
        template,
        &[Detail::Count(source(axis)), Detail::Count(axis)],
    ))
}

pub(crate) const fn has_names<S: Shape>() -> bool {
    let mut axis = 0;
    while axis < S::LABELS.len() && S::LABELS[axis].is_none() {
        axis += 1;
    }
    axis < S::LABELS.len()
}

/// FNV-1a, folded to the 30 bits that ten octal digits hold.
pub const fn axis_key(declaration: &str) -> u32 {
    let (mut hash, mut position) = (0xcbf2_9ce4_8422_2325_u64, 0);
    while position < declaration.len() {
        hash = (hash ^ declaration.as_bytes()[position] as u64).wrapping_mul(0x0100_0000_01b3);
        position += 1;
    }
    (hash ^ hash >> 34) as u32 & ((1 << 30) - 1)
}

/// Declares names for axes whose lengths are known only at run time.
///
/// A shape writes one as `dyn Name`, and `Name::axis()` goes wherever an [`Ax`](crate::Ax) does. Axes with
/// different names do not match, whatever their lengths. A name costs nothing at run time.
///
/// ```
/// use rankwise::prelude::*;
///
/// axis_names! { pub Batch, pub Time }
///
/// let x = Array::<f32, _>::ones(shape![dyn Batch = 4, dyn Time = 4, 8]);
/// let mean: Array<f32, Shape![dyn Batch, 8]> = x.mean_axis(Time::axis())?;
/// // `&x - &mean` does not compile, since it would line up `Batch` with `Time`.
/// let centred = &x - x.over(Time::axis()).keepdims().mean()?;
/// assert_eq!(centred.sum(), 0.0);
/// # Ok::<(), rankwise::stats::EmptyInput>(())
/// ```
#[macro_export]
macro_rules! axis_names {
    ($($(#[$attribute:meta])* $visibility:vis $name:ident),* $(,)?) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        $visibility struct $name;

        impl $name {
            /// The axis that has this name.
            #[inline]
            #[allow(dead_code)]
            $visibility fn axis<__At>() -> $crate::args::NamedAxis<Self, __At> {
                <Self as $crate::AxisName>::axis()
            }
        }

        impl $crate::AxisName for $name {
            const NAME: &'static str = ::core::stringify!($name);
            const KEY: u32 = $crate::__private::axis_key(::core::concat!(
                ::core::module_path!(), ":", ::core::line!(), ":", ::core::stringify!($name)
            ));
            type Key = $crate::__axis_key!($name 0 3 6 9 12 15 18 21 24 27);
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __axis_key {
    ($name:ident) => { () };
    ($name:ident $shift:literal $($later:literal)*) => {(
        $crate::__private::Digit<{ (<$name as $crate::AxisName>::KEY >> $shift) & 7 }>,
        $crate::__axis_key!($name $($later)*),
    )};
}
