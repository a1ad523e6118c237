//! An allocator that measures each thread's use. Declaring this module installs it.
#![allow(dead_code, reason = "each program reads the figures that it needs")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy)]
pub struct Usage {
    /// The number of requests for memory.
    pub calls: usize,
    /// The sum of their sizes.
    pub bytes: usize,
    /// The most bytes held at once.
    pub peak: usize,
    held: isize,
}

const UNUSED: Usage = Usage { calls: 0, bytes: 0, peak: 0, held: 0 };

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(UNUSED) });

fn record(freed: usize, requested: usize) {
    let Usage { calls, bytes, peak, held } = USAGE.get();
    let held = held.saturating_add(requested as isize - freed as isize);
    USAGE.set(Usage {
        calls: calls + usize::from(requested > 0),
        bytes: bytes.saturating_add(requested),
        peak: peak.max(held.max(0) as usize),
        held,
    });
}

struct Meter;

// SAFETY: every call goes on to the system's allocator unchanged, and recording does not allocate.
unsafe impl GlobalAlloc for Meter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(0, layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        record(layout.size(), 0);
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(ptr, layout) }
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        record(layout.size(), size);
        // SAFETY: the caller's promise.
        unsafe { System.realloc(ptr, layout, size) }
    }
}

#[global_allocator]
static METER: Meter = Meter;

/// What `action` returns, and the memory that it asked for.
pub fn metered<R>(action: impl FnOnce() -> R) -> (R, Usage) {
    USAGE.set(UNUSED);
    let result = std::hint::black_box(action());
    (result, USAGE.get())
}

pub fn allocations<R>(action: impl FnOnce() -> R) -> usize {
    metered(action).1.calls
}
