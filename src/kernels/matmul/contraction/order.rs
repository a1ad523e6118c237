//! The order in which to contract the operands, two at a time.
#![forbid(unsafe_code)]

use crate::shape::pattern::einsum::MAX_OPERANDS;

/// Some of the indices, with one bit for each slot.
pub(super) type IndexSet = u32;

/// Some of the operands, with one bit for each.
pub(super) type Part = usize;

const PARTS: usize = 1 << MAX_OPERANDS;

/// Which operand has which index, and how long those are.
#[derive(Clone, Copy)]
pub(super) struct Network<'a> {
    pub(super) operands: &'a [IndexSet],
    pub(super) result: IndexSet,
    pub(super) lens: &'a [usize],
}

/// For each part of several operands, the side that is multiplied on the left.
pub(super) struct Pairing([u8; PARTS]);

impl Pairing {
    pub(super) const fn sides(&self, part: Part) -> (Part, Part) {
        let left = self.0[part] as Part;
        (left, part ^ left)
    }
}

impl Network<'_> {
    pub(super) const fn whole(self) -> Part {
        (1 << self.operands.len()) - 1
    }

    const fn indices(self, mut part: Part) -> IndexSet {
        let mut all = 0;
        while part != 0 {
            all |= self.operands[part.trailing_zeros() as usize];
            part &= part - 1;
        }
        all
    }

    /// The indices that the product of `part` keeps. Every other one is summed as soon as it can be.
    pub(super) const fn kept(self, part: Part) -> IndexSet {
        self.indices(part) & (self.result | self.indices(self.whole() ^ part))
    }

    pub(super) const fn size(self, mut indices: IndexSet) -> usize {
        let mut size = 1_usize;
        while indices != 0 {
            size = size.saturating_mul(self.lens[indices.trailing_zeros() as usize]);
            indices &= indices - 1;
        }
        size
    }

    /// Whether `part` is one operand that can be used as it is.
    pub(super) const fn is_ready(self, part: Part) -> bool {
        part.is_power_of_two() && self.kept(part) == self.indices(part)
    }

    /// The number of elements of working space that the product of `part` needs, besides its own.
    pub(super) const fn working_space(self, order: &Pairing, part: Part) -> usize {
        if part.is_power_of_two() {
            return 0;
        }
        let (left, right) = order.sides(part);
        let (for_left, for_right) = (
            self.working_space(order, left),
            self.room_for(right).saturating_add(self.working_space(order, right)),
        );
        self.room_for(left).saturating_add(if for_left > for_right { for_left } else { for_right })
    }

    const fn room_for(self, part: Part) -> usize {
        if self.is_ready(part) { 0 } else { self.size(self.kept(part)) }
    }

    #[inline]
    pub(super) const fn cheapest_order(self) -> Pairing {
        // Two operands have one order.
        if self.operands.len() <= 2 { Pairing([1; PARTS]) } else { self.search() }
    }

    /// Tries every way to cut every part in two, which for eight operands is some three thousand. The cost is
    /// the number of multiplications and of intermediate elements. The first operand of a part stays on the
    /// left and a tie goes to a cut between neighbours, so that a chain keeps the order of its factors.
    #[inline(never)]
    const fn search(self) -> Pairing {
        let (mut order, mut costs, mut kept) = (Pairing([0; PARTS]), [0_u64; PARTS], [0; PARTS]);
        let mut part: Part = 1;
        while part <= self.whole() {
            kept[part] = self.kept(part);
            let (first, own) = (1 << part.trailing_zeros(), self.room_for(part) as u64);
            let (mut best, mut right) = (None, part ^ first);
            while right != 0 {
                let left = part ^ right;
                let work = self.size(kept[left] | kept[right]) as u64;
                let cost = costs[left].saturating_add(costs[right]).saturating_add(work);
                let is_better = match best {
                    Some(best) => cost < best || (cost == best && left < 1 << right.trailing_zeros()),
                    None => true,
                };
                if is_better {
                    (best, order.0[part]) = (Some(cost), left as u8);
                }
                right = (right - 1) & (part ^ first);
            }
            costs[part] = if let Some(best) = best { best.saturating_add(own) } else { own };
            part += 1;
        }
        order
    }
}
