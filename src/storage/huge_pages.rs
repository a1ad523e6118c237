//! Most of the time of filling a large new buffer goes to page faults, and huge pages have 512 times fewer.

use crate::apart::apart;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A smaller buffer may not hold one whole, aligned huge page.
const LEAST_BYTES: usize = 4 << 20;

static ENABLED: LazyLock<AtomicBool> = LazyLock::new(|| {
    AtomicBool::new(std::env::var_os("RANKWISE_HUGE_PAGES").is_none_or(|value| value != "0"))
});

/// Sets whether new buffers of 4 MiB and more ask Linux for transparent huge pages, and returns the setting
/// that it replaces. It holds for all threads, and has no effect on other systems.
///
/// Huge pages make a large array faster to fill. But one write then takes 2 MiB of memory and not 4 KiB, so
/// switch them off for a large [`zeros`](crate::ArrayBase::zeros) of which you use little.
///
/// They start switched on, unless the environment has `RANKWISE_HUGE_PAGES=0`. Switching them off leaves the
/// choice to the system, which may be set to use them always.
///
/// ```
/// use rankwise::prelude::*;
///
/// let before = rankwise::set_huge_pages(false);
/// let mut counts = Array2::<u32>::zeros((4096, 4096));
/// rankwise::set_huge_pages(before);
///
/// counts.diag_mut().fill(1); // takes a page for each row, and not 64 MiB
/// ```
pub fn set_huge_pages(enabled: bool) -> bool {
    ENABLED.swap(enabled, Relaxed)
}

#[inline]
pub(super) fn advise(start: *const u8, bytes: usize) {
    if bytes >= LEAST_BYTES {
        apart!(advise_large(start, bytes));
    }
}

fn advise_large(start: *const u8, bytes: usize) {
    #[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
    if ENABLED.load(Relaxed) {
        use core::ffi::{c_int, c_void};
        unsafe extern "C" {
            fn madvise(address: *mut c_void, len: usize, advice: c_int) -> c_int;
        }
        const MADV_HUGEPAGE: c_int = 14;
        let page = if cfg!(target_arch = "aarch64") { 1 << 16 } else { 1 << 12 };
        // The partial pages at both ends are included. Leaving them out would split the allocator's
        // mapping in three, and it could then not grow the buffer by remapping it.
        let lead = start.addr() % page;
        // SAFETY: the advice changes how pages are backed, never their contents or their access. If it
        // is refused, nothing happens.
        unsafe { madvise(start.wrapping_sub(lead).cast_mut().cast(), lead + bytes, MADV_HUGEPAGE) };
    }
    let _ = (start, bytes);
}
