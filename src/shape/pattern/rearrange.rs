//! The indices of a `rearrange!`, and their lengths.

use super::{AT_LEAST_ONCE, AT_MOST_ONCE, KnownLens, MAX_INDICES, Slots, assert_each, find};
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::{Detail, ErrorKind, ShapeError};

type Groups = &'static [&'static [&'static str]];

/// The pattern as it was written, with a group of indices for each axis. The slots are in the input's order.
pub struct RearrangeText {
    input: Groups,
    result: Groups,
    /// The indices whose lengths are stated, and those lengths if they are literals.
    stated: &'static [&'static str],
    literals: &'static [Option<usize>],
    pub slots: Slots,
}

impl RearrangeText {
    pub const fn new(
        input: Groups,
        result: Groups,
        stated: &'static [&'static str],
        literals: &'static [Option<usize>],
    ) -> Self {
        let (mut slots, mut axis) = (Slots::EMPTY, 0);
        while axis < input.len() {
            slots.extend(input[axis]);
            axis += 1;
        }
        Self { input, result, stated, literals, slots }
    }

    pub const fn input_rank(&self) -> usize {
        self.input.len()
    }

    /// The number of indices, if the pattern makes sense.
    #[track_caller]
    pub const fn checked_count(&self) -> usize {
        let (input, result, stated): (_, _, &[&[&str]]) = (self.input, self.result, &[self.stated]);
        assert_each(
            input,
            input,
            AT_MOST_ONCE,
            "rearrange!: the index `#` stands twice in the input; for a diagonal, use `einsum!`",
        );
        assert_each(result, result, AT_MOST_ONCE, "rearrange!: the index `#` stands twice in the result");
        assert_each(
            result,
            input,
            AT_LEAST_ONCE,
            "rearrange!: the result has the index `#`, but the input does not",
        );
        assert_each(
            input,
            result,
            AT_LEAST_ONCE,
            "rearrange!: the result drops the index `#`; to sum over it, use `einsum!`",
        );
        assert_each(
            stated,
            input,
            AT_LEAST_ONCE,
            "rearrange!: the length of `#` is stated, but the input has no such index",
        );
        assert_each(stated, stated, AT_MOST_ONCE, "rearrange!: the length of `#` is stated twice");
        self.slots.assert_limits("rearrange!", result.len());
        let mut axis = 0;
        while axis < input.len() {
            self.assert_solvable(input[axis]);
            axis += 1;
        }
        self.slots.count()
    }

    #[track_caller]
    const fn assert_solvable(&self, group: &[&str]) {
        let (mut left_out, mut position) = (None, 0);
        while position < group.len() {
            match (find(self.stated, group[position]), left_out) {
                (Some(_), _) => {}
                (None, None) => left_out = Some(group[position]),
                (None, Some(first)) => BuildError::raise(
                    "rearrange!: a split may leave out one length, so state that of `#` or `#`, as in `# = 2`",
                    &[Blank::Text(first), Blank::Text(group[position]), Blank::Text(first)],
                ),
            }
            position += 1;
        }
    }

    /// The length of an axis that splits into `group`, if literals state all of it, and otherwise `UNSTATED`.
    pub const fn literal_product(&self, group: &[&str]) -> usize {
        let (mut product, mut position) = (1_usize, 0);
        while position < group.len() {
            let Some(stated) = find(self.stated, group[position]) else { return UNSTATED };
            let Some(len) = self.literals[stated] else { return UNSTATED };
            product = product.saturating_mul(len);
            position += 1;
        }
        product
    }
}

pub(crate) const UNSTATED: usize = usize::MAX;

/// One axis of the input or of the result.
#[derive(Clone, Copy)]
pub struct Group {
    pub slots: &'static [usize],
    /// The message for lengths that do not fit, with two blanks. It has the indices' names, which a
    /// `ShapeError` cannot carry.
    pub misfit: &'static str,
}

/// Each call of the macro declares a type that implements this.
pub trait RearrangePattern {
    const INPUT: &'static [Group];
    const RESULT: &'static [Group];
}

/// An axis whose length is not what the stated lengths make it.
#[derive(Clone, Copy)]
pub(crate) struct Misfit {
    template: &'static str,
    found: usize,
    stated: usize,
}

impl Misfit {
    #[cold]
    pub(crate) fn error(self) -> ShapeError {
        let details = [Detail::Count(self.found), Detail::Count(self.stated)];
        ShapeError::new(ErrorKind::IncompatibleShape, "rearrange", self.template, &details)
    }

    #[track_caller]
    pub(crate) const fn raise(self) -> ! {
        BuildError::raise_during(
            "rearrange!: ",
            self.template,
            &[Blank::Count(self.found), Blank::Count(self.stated)],
        )
    }
}

/// Works out the lengths that were left out, and those of the result, as far as the others are known. The
/// build runs it on what the types know, and the program on everything.
#[inline]
pub(crate) const fn solve<P: RearrangePattern>(
    input: &[Option<usize>],
    lens: &mut [Option<usize>],
    result: &mut [Option<usize>],
) -> Result<(), Misfit> {
    let mut axis = 0;
    while axis < P::INPUT.len() && axis < input.len() {
        let (Group { slots, misfit: template }, (stated, open, last_open)) =
            (P::INPUT[axis], product(P::INPUT[axis].slots, lens));
        if let Some(found) = input[axis] {
            let divides = if stated == 0 { found == 0 && open != 1 } else { found % stated == 0 };
            if !divides || (open == 0 && found != stated) {
                return Err(Misfit { template, found, stated });
            }
            if open == 1 {
                lens[slots[last_open]] = Some(found / stated);
            }
        }
        axis += 1;
    }
    axis = 0;
    while axis < P::RESULT.len() {
        let (found, open, _) = product(P::RESULT[axis].slots, lens);
        match result[axis] {
            Some(stated) if open == 0 && found != stated => {
                return Err(Misfit { template: P::RESULT[axis].misfit, found, stated });
            }
            None if open == 0 => result[axis] = Some(found),
            _ => {}
        }
        axis += 1;
    }
    Ok(())
}

/// The product of the known lengths of `slots`, the number of the others, and the position of the last of those.
#[inline]
const fn product(slots: &[usize], lens: &[Option<usize>]) -> (usize, usize, usize) {
    let (mut product, mut open, mut last_open, mut position) = (1_usize, 0, 0, 0);
    while position < slots.len() {
        match lens[slots[position]] {
            Some(len) => product = product.saturating_mul(len),
            None => (open, last_open) = (open + 1, position),
        }
        position += 1;
    }
    (product, open, last_open)
}

/// [`solve`] for what the types know, which stops the build if that is enough to find a mistake.
#[track_caller]
pub(crate) const fn assert_fits<P: RearrangePattern>(
    input: &[Option<usize>],
    mut lens: KnownLens,
    result: &[Option<usize>],
) {
    let mut merged = [None; MAX_INDICES];
    merged.split_at_mut(result.len()).0.copy_from_slice(result);
    if let Err(misfit) = solve::<P>(input, &mut lens, &mut merged) {
        misfit.raise();
    }
}
