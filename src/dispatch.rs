//! Compiles a loop once per instruction set, and picks the widest one at run time.
//!
//! Kernels are plain loops over arrays of a fixed number of lanes, which the compiler vectorises. The
//! order of the arithmetic is in the source, so every instruction set gives the same bits.

/// An instruction set that this machine is known to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Isa(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    /// What the target always has: SSE2, NEON or nothing.
    Portable,
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    Avx2,
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    Avx512,
}

impl Isa {
    pub(crate) const PORTABLE: Self = Self(Level::Portable);

    /// The one that `vectorized` runs. It never changes, which unsafe code relies on.
    #[inline(always)]
    pub(crate) fn selected() -> Self {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        return x86::selected();
        #[cfg(not(all(feature = "std", target_arch = "x86_64")))]
        Self::PORTABLE
    }

    /// Whether `mul_add` is one instruction, and not a library call.
    #[inline(always)]
    pub(crate) fn has_fma(self) -> bool {
        self != Self::PORTABLE
            || cfg!(all(feature = "std", any(target_arch = "aarch64", target_feature = "fma")))
    }

    /// The width of a vector register.
    #[inline(always)]
    pub(crate) fn vector_bytes(self) -> usize {
        16 << self.0 as usize
    }
}

/// Runs `kernel` with the widest instructions that the machine has.
///
/// Only inlined code gains, so mark the closure and all it calls `#[inline(always)]`. Its argument is
/// then a constant.
#[inline(always)]
pub(crate) fn vectorized<R>(kernel: impl FnOnce(Isa) -> R) -> R {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    match x86::selected().0 {
        // SAFETY: `selected` returns a level only after detecting all of its features.
        Level::Avx512 => return unsafe { x86::with_avx512(kernel) },
        // SAFETY: as above.
        Level::Avx2 => return unsafe { x86::with_avx2(kernel) },
        Level::Portable => {}
    }
    kernel(Isa::PORTABLE)
}

/// [`vectorized`] for a user's closure, if `worthwhile`. It stops at 256 bits: a third copy of every such
/// loop would slow the user's build, and gains little on memory that is not aligned to it.
///
/// `state` is an argument of its own so that the compiler knows that nothing else writes to it.
#[inline(always)]
pub(crate) fn with_wide_vectors<State, R>(
    worthwhile: bool,
    state: &mut State,
    kernel: impl FnOnce(&mut State) -> R,
) -> R {
    #[cfg(all(feature = "std", target_arch = "x86_64", not(target_feature = "avx2")))]
    if worthwhile && has_wide_vectors() {
        // SAFETY: every level above the portable one was detected to have these features.
        return unsafe { x86::with_state_in_avx2(state, kernel) };
    }
    let _ = worthwhile;
    kernel(state)
}

/// Whether [`with_wide_vectors`] has two copies of a loop to choose from.
pub(crate) const CHOOSES_AT_RUN_TIME: bool =
    cfg!(all(feature = "std", target_arch = "x86_64", not(target_feature = "avx2")));

/// Whether the machine has the vectors of [`with_wide_vectors`]. Where nothing is chosen at run time, it does.
#[inline(always)]
pub(crate) fn has_wide_vectors() -> bool {
    !CHOOSES_AT_RUN_TIME || Isa::selected() != Isa::PORTABLE
}

/// [`with_wide_vectors`] without a second copy of the loop. Panics unless [`has_wide_vectors`].
#[inline(always)]
pub(crate) fn only_with_wide_vectors<State, R>(state: &mut State, kernel: impl FnOnce(&mut State) -> R) -> R {
    assert!(has_wide_vectors());
    // SAFETY: every level above the portable one was detected to have these features.
    #[cfg(all(feature = "std", target_arch = "x86_64", not(target_feature = "avx2")))]
    return unsafe { x86::with_state_in_avx2(state, kernel) };
    #[cfg(not(all(feature = "std", target_arch = "x86_64", not(target_feature = "avx2"))))]
    kernel(state)
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[inline(always)]
pub(crate) fn has_avx2() -> bool {
    Isa::selected() != Isa::PORTABLE
}

/// Runs a kernel that is written in the intrinsics of AVX2.
///
/// # Safety
/// The machine has AVX2, FMA and POPCNT, which is what [`has_avx2`] tells.
#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[target_feature(enable = "avx2,fma,popcnt")]
pub(crate) fn in_avx2<R>(kernel: impl FnOnce() -> R) -> R {
    kernel()
}

/// Runs `test` once for each instruction set that the machine has, the portable one first.
#[cfg(test)]
pub(crate) fn for_each_isa(mut test: impl FnMut(Isa)) {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    for isa in [Level::Portable, Level::Avx2, Level::Avx512].map(Isa) {
        if isa <= x86::detect() {
            x86::FORCED.set(Some(isa));
            test(isa);
            x86::FORCED.set(None);
        }
    }
    #[cfg(not(all(feature = "std", target_arch = "x86_64")))]
    test(Isa::PORTABLE);
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod x86 {
    use super::{Isa, Level};
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};
    use std::is_x86_feature_detected as has;

    static SELECTED: AtomicU8 = AtomicU8::new(u8::MAX);

    #[cfg(test)]
    std::thread_local!(pub(super) static FORCED: core::cell::Cell<Option<Isa>> = const { core::cell::Cell::new(None) });

    #[inline]
    pub(super) fn selected() -> Isa {
        #[cfg(test)]
        if let Some(isa) = FORCED.get() {
            return isa;
        }
        match SELECTED.load(Relaxed) {
            2 => Isa(Level::Avx512),
            1 => Isa(Level::Avx2),
            0 => Isa::PORTABLE,
            _ => crate::apart::apart!(select()),
        }
    }

    /// `RANKWISE_ISA` can lower the choice, to test or measure what an older machine would run.
    #[cold]
    fn select() -> Isa {
        let limit = match std::env::var("RANKWISE_ISA").as_deref() {
            Ok("portable") => Level::Portable,
            Ok("avx2") => Level::Avx2,
            _ => Level::Avx512,
        };
        settle_on(detect().min(Isa(limit)))
    }

    /// The first choice stands, even if a thread that races it reads another environment.
    pub(super) fn settle_on(isa: Isa) -> Isa {
        let _ = SELECTED.compare_exchange(u8::MAX, isa.0 as u8, Relaxed, Relaxed);
        selected()
    }

    pub(super) fn detect() -> Isa {
        if !(has!("avx2") && has!("fma") && has!("popcnt")) {
            Isa::PORTABLE
        } else if has!("avx512f") && has!("avx512vl") && has!("avx512dq") && has!("avx512bw") {
            Isa(Level::Avx512)
        } else {
            Isa(Level::Avx2)
        }
    }

    /// # Safety
    /// The machine has AVX2 and FMA.
    #[target_feature(enable = "avx2,fma")]
    pub(super) fn with_avx2<R>(kernel: impl FnOnce(Isa) -> R) -> R {
        kernel(Isa(Level::Avx2))
    }

    /// # Safety
    /// The machine has AVX2 and FMA.
    #[cfg(not(target_feature = "avx2"))]
    #[target_feature(enable = "avx2,fma")]
    pub(super) fn with_state_in_avx2<State, R>(state: &mut State, kernel: impl FnOnce(&mut State) -> R) -> R {
        kernel(state)
    }

    /// # Safety
    /// The machine has AVX2, FMA and AVX-512 F, VL, DQ and BW.
    #[target_feature(enable = "avx2,fma,avx512f,avx512vl,avx512dq,avx512bw")]
    pub(super) fn with_avx512<R>(kernel: impl FnOnce(Isa) -> R) -> R {
        kernel(Isa(Level::Avx512))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kernel_runs_on_each_instruction_set_in_turn() {
        for_each_isa(|isa| assert_eq!(vectorized(|running| running), isa));
    }

    #[test]
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    fn late_choice_does_not_replace_the_first() {
        let first = Isa::selected();
        for late in [Isa::PORTABLE, x86::detect()] {
            assert_eq!((x86::settle_on(late), Isa::selected()), (first, first));
        }
    }
}
