//! The lengths that a checked reshape gives, and its proof by `cargo build`.

use super::Shape;
use super::build_error::{Blank, BuildError};
use super::named::has_names;
use core::marker::PhantomData;

/// Reshaping `From` into `To`, by the same rule as [`Reshape`](super::rules::Reshape).
pub(crate) struct Reshaping<From, To>(PhantomData<(From, To)>);

impl<From: Shape, To: Shape> Reshaping<From, To> {
    /// The public methods name it, so that the error shows the user's line.
    pub(crate) const CHECK: () = assert_reshapes::<From, To>();

    /// Whether the target's only run-time axis is a `_`, whose length follows from the count.
    const INFERS: bool = open_axes(To::KNOWN) == 1 && !has_names::<To>();

    /// The target, for a source with these lengths and `count` elements.
    #[inline(always)]
    pub(crate) fn target(lens: &[usize], count: usize) -> To {
        let mut target = To::default().to_raw();
        if const { Self::INFERS } {
            target.as_mut().fill(count / const { product(To::KNOWN) as usize }.max(1));
        } else if const { open_axes(To::KNOWN) > 0 } {
            let carried = lens.iter().zip(From::KNOWN).filter(|(_, known)| known.is_none());
            let open = target.as_mut().iter_mut().zip(To::KNOWN).filter(|(_, known)| known.is_none());
            open.zip(carried).for_each(|((slot, _), (&len, _))| *slot = len);
        }
        To::from_raw(target)
    }
}

const fn open_axes(known: &[Option<usize>]) -> usize {
    match known {
        [] => 0,
        [first, rest @ ..] => first.is_none() as usize + open_axes(rest),
    }
}

/// The product of the fixed lengths. It saturates far above the size of any array.
const fn product(known: &[Option<usize>]) -> u128 {
    match known {
        [] => 1,
        [Some(len), rest @ ..] => (*len as u128).saturating_mul(product(rest)),
        [None, rest @ ..] => product(rest),
    }
}

/// The product of the fixed lengths from `start` up to the next run-time axis, and the position of that.
const fn run_from(known: &[Option<usize>], start: usize) -> (u128, usize) {
    let mut end = start;
    while end < known.len() && known[end].is_some() {
        end += 1;
    }
    (product(known.split_at(end).0.split_at(start).1), end)
}

const fn count(product: u128) -> Blank<'static> {
    if product > usize::MAX as u128 { Blank::Text("too many") } else { Blank::Count(product as usize) }
}

#[track_caller]
const fn assert_reshapes<From: Shape, To: Shape>() {
    let (from, to) = (Blank::shape::<From>(), Blank::shape::<To>());
    let (old, new) = (product(From::KNOWN), product(To::KNOWN));
    if Reshaping::<From, To>::INFERS {
        if new == 0 || old % new != 0 {
            BuildError::raise(
                "cannot reshape # into #: the fixed lengths hold # elements, which is no multiple of #",
                &[from, to, count(old), count(new)],
            );
        }
        return;
    }
    if From::RANK.is_none() || To::RANK.is_none() || open_axes(From::KNOWN) != open_axes(To::KNOWN) {
        BuildError::raise(
            "cannot reshape # into #: the target needs one `_`, or as many run-time axes as the source; \
             to check the count at run time, use `to_shape` or `into_shape`",
            &[from, to],
        );
    }
    let (mut old_start, mut new_start) = (0, 0);
    while new_start <= To::KNOWN.len() {
        let ((old, old_end), (new, new_end)) =
            (run_from(From::KNOWN, old_start), run_from(To::KNOWN, new_start));
        if old != new {
            let template = if open_axes(To::KNOWN) == 0 {
                "cannot reshape # into #: the first has # elements, and the second #"
            } else {
                "cannot reshape # into #: each run of fixed lengths beside a run-time axis keeps its product, but # would become #"
            };
            BuildError::raise(template, &[from, to, count(old), count(new)]);
        }
        if new_end < To::KNOWN.len()
            && let (Some(old), Some(new)) = (From::LABELS[old_end], To::LABELS[new_end])
            && old.key != new.key
        {
            BuildError::raise(
                "cannot reshape # into #: the axis `#` would become `#`",
                &[from, to, Blank::Text(old.text), Blank::Text(new.text)],
            );
        }
        (old_start, new_start) = (old_end + 1, new_end + 1);
    }
}
