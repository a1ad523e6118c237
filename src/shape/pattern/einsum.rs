//! The indices of an `einsum!`.

use super::{AT_LEAST_ONCE, AT_MOST_ONCE, Slots, assert_each};
use crate::shape::build_error::{Blank, BuildError};

pub(crate) const MAX_OPERANDS: usize = 8;

/// The pattern as it was written. The indices of the result have the first slots, in their order.
pub struct EinsumText {
    operands: &'static [&'static [&'static str]],
    result: &'static [&'static str],
    pub slots: Slots,
}

impl EinsumText {
    pub const fn new(operands: &'static [&'static [&'static str]], result: &'static [&'static str]) -> Self {
        let (mut slots, mut operand) = (Slots::EMPTY, 0);
        slots.extend(result);
        while operand < operands.len() {
            slots.extend(operands[operand]);
            operand += 1;
        }
        Self { operands, result, slots }
    }

    pub const fn operand_count(&self) -> usize {
        self.operands.len()
    }

    /// The rank of the result, if the pattern makes sense.
    #[track_caller]
    pub const fn checked_rank(&self) -> usize {
        let result: &[&[&str]] = &[self.result];
        assert_each(result, result, AT_MOST_ONCE, "einsum!: the index `#` stands twice in the result");
        self.slots.assert_limits("einsum!", self.result.len());
        assert_each(
            result,
            self.operands,
            AT_LEAST_ONCE,
            "einsum!: the result has the index `#`, but no operand does",
        );
        if self.operands.len() > MAX_OPERANDS {
            BuildError::raise(
                "einsum!: it takes at most 8 operands, not #",
                &[Blank::Count(self.operands.len())],
            );
        }
        self.result.len()
    }
}

/// One index of one operand.
#[derive(Clone, Copy)]
pub struct Occurrence {
    pub slot: usize,
    /// The message for lengths that differ. It has the index's name, which a `ShapeError` cannot carry.
    pub clash: &'static str,
}

/// Each call of the macro declares a type that implements this.
pub trait EinsumPattern {
    const OPERANDS: &'static [&'static [Occurrence]];
}
