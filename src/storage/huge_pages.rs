//! Most of the time of filling a large new buffer goes to page faults. Huge pages have 512 times fewer, and memory
//! that the allocator has kept has none.

use crate::apart::apart;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// A smaller buffer may not hold one whole, aligned huge page.
const LEAST_BYTES: usize = 4 << 20;

/// From this size on, two temporaries are more than glibc keeps at first.
const LEAST_KEPT_BYTES: usize = 64 << 10;

static ENABLED: LazyLock<AtomicBool> = LazyLock::new(|| {
    AtomicBool::new(std::env::var_os("RANKWISE_HUGE_PAGES").is_none_or(|value| value != "0"))
});

/// Sets whether new buffers of 4 MiB and more ask Linux for transparent huge pages, and returns the setting
/// that it replaces. It holds for all threads, and has no effect on other systems.
///
/// Huge pages make a large array faster to fill. But one write then takes 2 MiB of memory and not 4 KiB, so
/// switch them off for a large [`zeros`](crate::ArrayBase::zeros) of which you use little.
///
/// With glibc, the same switch covers one more saving. After a buffer of 64 KiB or more, the allocator is led to keep
/// up to 16 times that much freed memory, 64 MiB at most, as it would by itself after freeing a larger block. The
/// temporaries of an expression then reuse their pages. Its own settings, such as `MALLOC_TRIM_THRESHOLD_`, prevail.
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
    if bytes >= LEAST_KEPT_BYTES {
        apart!(advise_large(start, bytes));
    }
}

fn advise_large(start: *const u8, bytes: usize) {
    if ENABLED.load(Relaxed) {
        keep_freed_memory(bytes);
        if bytes >= LEAST_BYTES {
            ask_for_huge_pages(start, bytes);
        }
    }
}

/// glibc returns the end of its heap to the system when that exceeds twice the largest mapping freed so far. A
/// statement with three temporaries therefore pays for fresh pages every time. This frees a larger mapping, untouched.
fn keep_freed_memory(bytes: usize) {
    #[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64", not(miri)))]
    {
        use std::alloc::{GlobalAlloc, Layout, System};
        use std::sync::atomic::AtomicUsize;
        /// glibc takes no notice of a mapping of 32 MiB.
        const MOST: usize = 31 << 20;
        static FREED: AtomicUsize = AtomicUsize::new(0);

        let size = MOST.min(8 << bytes.min(MOST).ilog2());
        if size > FREED.load(Relaxed)
            && let Ok(layout) = Layout::array::<u8>(size)
        {
            FREED.store(size, Relaxed);
            // SAFETY: the size is not zero, and the block goes back with its own layout.
            unsafe {
                let block = core::hint::black_box(System.alloc(layout));
                if !block.is_null() {
                    System.dealloc(block, layout);
                }
            }
        }
    }
    let _ = bytes;
}

fn ask_for_huge_pages(start: *const u8, bytes: usize) {
    #[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
    {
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
