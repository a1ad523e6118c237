//! Printing: nested brackets, aligned columns, and `...` in place of most of a large array.
#![forbid(unsafe_code)]

use super::ArrayBase;
use crate::same_type::{Primitive, Same};
use crate::shape::{DynRank, Shape};
use crate::storage::{Data, View};
use core::fmt::{self, Formatter, Write};
use num_traits::Float;

/// Arrays with more elements are shortened, unless the format has the `#` flag.
const PRINT_ALL_UP_TO: usize = 500;
/// The positions shown at each end of a shortened axis.
const EDGE: usize = 3;

/// `Display` gives a float an exponent from this magnitude up, where the last digits of an `f64` become padding.
const HUGE: f64 = 1e16;
/// And below this one, where the zeros become hard to count.
const TINY: f64 = 1e-6;

type WriteElement<'a> = &'a dyn Fn(&[usize], &mut Formatter<'_>) -> fmt::Result;

/// Knows nothing of the element or shape types, so it is compiled once.
struct Printer<'a> {
    lens: &'a [usize],
    shorten: bool,
    /// Elements are padded on the left to this many characters.
    width: usize,
    element: WriteElement<'a>,
}

impl Printer<'_> {
    fn print(lens: &[usize], element: WriteElement<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        let count = crate::layout::count(lens);
        if count == 0 {
            return lens
                .iter()
                .try_for_each(|_| f.write_char('['))
                .and_then(|()| lens.iter().try_for_each(|_| f.write_char(']')));
        }
        let mut printer =
            Printer { lens, shorten: count > PRINT_ALL_UP_TO && !f.alternate(), width: 0, element };
        let index = &mut [0; DynRank::MAX_RANK][..lens.len()];
        // A vector has no columns, and a width in the format aligns them already.
        if lens.len() > 1 && f.width().is_none() {
            printer.width = printer.widest(0, index, f);
        }
        printer.write(0, index, f)
    }

    /// The positions to print along `axis`, with `None` for the gap.
    fn shown(&self, axis: usize) -> impl Iterator<Item = Option<usize>> + use<> {
        let len = self.lens[axis];
        let gap = self.shorten && len > 2 * EDGE + 1;
        let (head, tail) = if gap { (0..EDGE, len - EDGE..len) } else { (0..len, len..len) };
        head.map(Some).chain(gap.then_some(None)).chain(tail.map(Some))
    }

    fn widest(&self, axis: usize, index: &mut [usize], f: &Formatter<'_>) -> usize {
        if axis == index.len() {
            return self.measure(index, f);
        }
        self.shown(axis).flatten().fold(0, |widest, position| {
            index[axis] = position;
            widest.max(self.widest(axis + 1, index, f))
        })
    }

    /// The characters that an element takes under the flags of `f` that change a number's length.
    fn measure(&self, index: &[usize], f: &Formatter<'_>) -> usize {
        struct Printed<'a>(WriteElement<'a>, &'a [usize]);
        impl fmt::Display for Printed<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0(self.1, f)
            }
        }
        struct Counter(usize);
        impl Write for Counter {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0 += text.chars().count();
                Ok(())
            }
        }
        let (element, mut counter) = (Printed(self.element, index), Counter(0));
        // An element that fails here fails again when it is printed.
        let _ = match (f.precision(), f.sign_plus()) {
            (Some(precision), true) => write!(counter, "{element:+.precision$}"),
            (Some(precision), false) => write!(counter, "{element:.precision$}"),
            (None, true) => write!(counter, "{element:+}"),
            (None, false) => write!(counter, "{element}"),
        };
        counter.0
    }

    fn write(&self, axis: usize, index: &mut [usize], f: &mut Formatter<'_>) -> fmt::Result {
        if axis == index.len() {
            if self.width > 0 {
                (self.measure(index, f)..self.width).try_for_each(|_| f.write_char(' '))?;
            }
            return (self.element)(index, f);
        }
        f.write_char('[')?;
        for (nth, position) in self.shown(axis).enumerate() {
            if nth > 0 {
                let line_breaks = index.len() - 1 - axis;
                f.write_char(',')?;
                (0..line_breaks).try_for_each(|_| f.write_char('\n'))?;
                (0..=if line_breaks == 0 { 0 } else { axis }).try_for_each(|_| f.write_char(' '))?;
            }
            match position {
                Some(position) => {
                    index[axis] = position;
                    self.write(axis + 1, index, f)?;
                }
                None => f.write_str("...")?,
            }
        }
        f.write_char(']')
    }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    fn print(&self, format: fn(&T, &mut Formatter<'_>) -> fmt::Result, f: &mut Formatter<'_>) -> fmt::Result {
        Printer::print(
            self.shape(),
            &|index, f| format(View::element_of(&self.data, index).ok_or(fmt::Error)?, f),
            f,
        )
    }
}

macro_rules! formats {
    ($($format:ident)*) => {$(
        /// The flags apply to each element. More than 500 elements are shortened, unless one flag is `#`.
        impl<T: fmt::$format, D: Data<Elem = T>> fmt::$format for ArrayBase<T, D> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.print(T::fmt, f)
            }
        }
    )*};
}
formats!(LowerExp UpperExp LowerHex UpperHex Binary);

/// The flags apply to each element. More than 500 elements are shortened. An `f32` or `f64` of 10¹⁶ or more is
/// written with an exponent, and so is one below 10⁻⁶ unless the format has a precision. The flag `#` prints
/// every element, and every digit.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![0.25, 6.02e23, -1.6e-19];
/// assert_eq!(format!("{a}"), "[0.25, 6.02e23, -1.6e-19]");
/// assert_eq!(format!("{a:.1}"), "[0.2, 6.0e23, -0.0]");
/// assert_eq!(format!("{:#}", array![1e-9]), "[0.000000001]");
/// ```
impl<T: fmt::Display, D: Data<Elem = T>> fmt::Display for ArrayBase<T, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print(if f.alternate() { T::fmt } else { readably }, f)
    }
}

fn readably<T: fmt::Display>(element: &T, f: &mut Formatter<'_>) -> fmt::Result {
    macro_rules! with_exponent {
        ($($number:ty, |$value:ident| $parts:expr;)*) => {$(
            if const { size_of::<T>() == size_of::<$number>() }
                && let Some($value) = as_a::<T, $number>(element)
                && $parts.into_iter().any(|part| needs_exponent(part, f))
            {
                return fmt::LowerExp::fmt($value, f);
            }
        )*};
    }
    with_exponent! { f32, |x| [*x]; f64, |x| [*x]; }
    #[cfg(feature = "num-complex")]
    with_exponent! { num_complex::Complex<f32>, |z| [z.re, z.im]; num_complex::Complex<f64>, |z| [z.re, z.im]; }
    element.fmt(f)
}

#[inline]
fn as_a<T, P: Primitive>(element: &T) -> Option<&P> {
    Same::<T, P>::check().map(|same| &same.slice(core::slice::from_ref(element))[0])
}

fn needs_exponent<F: Float>(value: F, f: &Formatter<'_>) -> bool {
    let is_below = |limit: f64| F::from(limit).is_some_and(|limit| value.abs() < limit);
    value.is_finite() && !value.is_zero() && (!is_below(HUGE) || (is_below(TINY) && f.precision().is_none()))
}

/// As `Display`, followed by the shape.
impl<T: fmt::Debug, D: Data<Elem = T>> fmt::Debug for ArrayBase<T, D> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print(T::fmt, f)?;
        write!(f, ", shape={:?}", self.shape())
    }
}
