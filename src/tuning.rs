//! The sizes at which one loop gives way to another. Each names its row in `benches/peers` or
//! `benches/sweep`.
//!
//! They change no sum or statistic. `STRIP` and `CROWDED_STEP` shape the tiles of a transposed operand, and so the
//! order in which a fold sees it. The numbers that fix the bits of sums and of matrix products are in
//! `kernels::sum::order` and `kernels::matmul::choose`.

/// From this many elements on, a fixed shape uses the loops that all shapes share. Below it, a loop with
/// constant bounds saves the call. (inline rows)
pub(crate) const SHARED_LOOPS: usize = 1024;

/// A fixed shape of up to this many elements unrolls, and does not repay choosing an instruction set. (inline rows)
pub(crate) const UNROLLED: usize = 64;

/// Shorter runs do not pay for choosing an instruction set. (add into, 30)
pub(crate) const WIDE_RUN: usize = 64;

/// The longest line that is written out and not vectorised. It is also as many cache lines as one set of a
/// common first-level cache holds. (`Zip` over all channels but one)
pub(crate) const STRIP: usize = 8;

/// Positions this many elements apart all fall into a few sets of the cache. (`a + b.t()`, 1024x1024)
pub(crate) const CROWDED_STEP: usize = 128;

/// The longest row that is copied side by side, so that it vectorises against a long array. (broadcast add of a row)
pub(crate) const LONGEST_REPEATED_ROW: usize = 32;

/// Below this many elements, copying an operand first costs more than it saves. (broadcast add of a row, 3x3)
pub(crate) const FEWEST_STAGED: usize = 1024;

/// Fewer elements do not repay a call to the transposing kernel. (transposed copy, 3x3)
pub(crate) const FEWEST_TRANSPOSED: usize = 128;

/// Up to this size both sides of a copy stay in the cache, and prefetching only takes time. (transposed copy)
pub(crate) const CACHED_BYTES: usize = 1 << 20;

/// Fewer columns are faster one by one than row by row. (sum over axis 0, 100000x4)
pub(crate) const FEWEST_SIDE_BY_SIDE: usize = 4;

/// A panel with fewer elements does not repay setting up a tile. (sum over axis 0, 37x41)
pub(crate) const WORTH_A_TILE: usize = 512;

/// Fewer short lanes are faster one by one. Plain sums need twice as many, or half as many if the lanes are
/// contiguous and longer. (variance along axis 1, 100000x3; sum over axis 1, 37x41)
pub(crate) const FEWEST_IN_A_BATCH: usize = 16;

/// Longer lanes repay a call each. (sum over axis 1, 3x100000)
pub(crate) const LONGEST_BATCHED_RUN: usize = 8192;

/// A search looks at this many bytes without stopping. (`any`)
pub(crate) const SOUGHT_BYTES: usize = 512;

/// Up to this many numbers sort fastest by exchanging neighbours. (`sort_axis`, Narrow)
pub(crate) const MOST_EXCHANGED: usize = 6;

/// Up to this many keys find their ranks fastest by counting those before each. (`argsort_axis`, Narrow)
#[cfg(feature = "std")]
pub(crate) const MOST_RANKED: usize = 8;

/// Fewer bytes do not repay a count for each of their 256 values. (`sort_axis`, u8)
pub(crate) const FEWEST_COUNTED: usize = 48;

/// Up to this many elements, the lengths and strides of a `DynRank` cost more to pass around than a new buffer does.
/// (`&d + &d`, Tiny)
#[cfg(feature = "alloc")]
pub(crate) const MOST_FLATTENED: usize = 512;

/// From this length on, a row of numbers is copied as bytes, which has no scalar remainder. (`assign` of a row)
pub(crate) const FEWEST_BYTES_MOVED: usize = 64;
