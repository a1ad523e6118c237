//! The patterns of `einsum!` and `rearrange!`, as constants.
//!
//! `macro_rules!` cannot tell whether two identifiers are the same, and a variable for each would clash with
//! the user's names. So a constant compares them as text and gives each index a number, its *slot*. The types
//! then keep what is known of each length in a list, by slot.
#![allow(missing_docs)]

pub(crate) mod einsum;
pub(crate) mod rearrange;

use super::build_error::{Blank, BuildError};

/// A set of indices is a `u32`.
pub(crate) const MAX_INDICES: usize = 32;

/// What the types know of the length of each slot.
pub(crate) type KnownLens = [Option<usize>; MAX_INDICES];

/// The distinct indices of a pattern, by slot.
pub struct Slots {
    names: [&'static str; MAX_INDICES],
    count: usize,
    overflowed: bool,
}

impl Slots {
    const EMPTY: Self = Self { names: [""; MAX_INDICES], count: 0, overflowed: false };

    /// Gives the next slots to those of `names` that have none.
    const fn extend(&mut self, names: &[&'static str]) {
        let mut position = 0;
        while position < names.len() {
            if find(self.names.split_at(self.count).0, names[position]).is_some() {
            } else if self.count < MAX_INDICES {
                self.names[self.count] = names[position];
                self.count += 1;
            } else {
                self.overflowed = true;
            }
            position += 1;
        }
    }

    pub const fn count(&self) -> usize {
        self.count
    }

    /// It never fails, so that a faulty pattern is reported once, by its own check.
    pub const fn of(&self, name: &str) -> usize {
        match find(self.names.split_at(self.count).0, name) {
            Some(slot) => slot,
            None => MAX_INDICES - 1,
        }
    }

    #[track_caller]
    const fn assert_limits(&self, operation: &str, result_rank: usize) {
        if self.overflowed {
            BuildError::raise(
                "#: a pattern has at most # different indices",
                &[Blank::Text(operation), Blank::Count(MAX_INDICES)],
            );
        }
        if result_rank > 8 {
            BuildError::raise(
                "#: the result has at most 8 axes, not #",
                &[Blank::Text(operation), Blank::Count(result_rank)],
            );
        }
    }
}

const fn find(names: &[&str], name: &str) -> Option<usize> {
    let mut position = 0;
    while position < names.len() {
        if same_text(names[position].as_bytes(), name.as_bytes()) {
            return Some(position);
        }
        position += 1;
    }
    None
}

const fn same_text(left: &[u8], right: &[u8]) -> bool {
    let mut position = 0;
    while position < left.len() && left.len() == right.len() && left[position] == right[position] {
        position += 1;
    }
    position == left.len() && position == right.len()
}

const fn occurrences(groups: &[&[&str]], name: &str) -> usize {
    let (mut count, mut group) = (0, 0);
    while group < groups.len() {
        let mut position = 0;
        while position < groups[group].len() {
            count += same_text(groups[group][position].as_bytes(), name.as_bytes()) as usize;
            position += 1;
        }
        group += 1;
    }
    count
}

/// Stops the build unless each of `names` stands from `least` to `most` times in `groups`.
#[track_caller]
const fn assert_each(names: &[&[&str]], groups: &[&[&str]], (least, most): (usize, usize), template: &str) {
    let mut group = 0;
    while group < names.len() {
        let mut position = 0;
        while position < names[group].len() {
            let count = occurrences(groups, names[group][position]);
            if count < least || count > most {
                BuildError::raise(template, &[Blank::Text(names[group][position])]);
            }
            position += 1;
        }
        group += 1;
    }
}

const AT_LEAST_ONCE: (usize, usize) = (1, usize::MAX);
const AT_MOST_ONCE: (usize, usize) = (0, 1);
