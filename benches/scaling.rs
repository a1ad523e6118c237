//! Time and peak memory at a usual size and at ten times that: `cargo bench --bench scaling`.

use rankwise::prelude::*;
use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

// SAFETY: every call goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(ptr, layout) }
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        HELD.fetch_sub(layout.size(), Relaxed);
        PEAK.fetch_max(HELD.fetch_add(size, Relaxed) + size, Relaxed);
        // SAFETY: the caller's promise.
        unsafe { System.realloc(ptr, layout, size) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

type Table = Array<f64, Shape![_, 8]>;
type Operation = fn(&Table);

/// The best time in seconds, and the most bytes held beyond the input.
fn measure(table: &Table, operation: Operation) -> (f64, usize) {
    let before = HELD.load(Relaxed);
    PEAK.store(before, Relaxed);
    let seconds = (0..25).map(|_| {
        let start = Instant::now();
        operation(black_box(table));
        start.elapsed().as_secs_f64()
    });
    (seconds.fold(f64::INFINITY, f64::min), PEAK.load(Relaxed) - before)
}

fn keep<R>(result: R) {
    black_box(result);
}

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let tables = [32_768, 327_680].map(|rows| Table::from_shape_simple_fn(shape![rows, 8], || rng.f64()));
    let operations: [(&str, Operation); 11] = [
        ("`slice`, `t`", |a| keep(a.slice(s![1.., ..;2]).t())),
        ("`reshape`", |a| keep(a.reshape::<Shape![_, 2, 4]>())),
        ("`pack`, `unpack`", |a| keep(a.view().pack().map(|runs| runs.unpack()))),
        ("`sum`", |a| keep(a.sum())),
        ("`kurtosis`", |a| keep(a.kurtosis())),
        ("`median`", |a| keep(a.median())),
        ("`var_axis`, 8 results", |a| keep(a.var_axis(Axis(0), 1.0))),
        ("`var_axis`, one per row", |a| keep(a.var_axis(Axis(1), 1.0))),
        ("`a + b`", |a| keep(a + a)),
        ("`push_row` of every row", |a| {
            let mut grown = Table::default();
            a.rows().for_each(|row| grown.push_row(row).expect("the rows have one length"));
            keep(grown);
        }),
        ("the same on a plain `Vec`", |a| {
            let mut grown = Vec::new();
            a.rows().for_each(|row| grown.extend_from_slice(row.as_slice().expect("a row has no gaps")));
            keep(grown);
        }),
    ];
    println!(
        "| Operation | Bytes held, 2 MiB input | Bytes held, 20 MiB input | Time grows by |\n|---|--:|--:|--:|"
    );
    for (name, operation) in operations {
        let [(short, few), (long, many)] = tables.each_ref().map(|table| measure(table, operation));
        println!("| {name} | {few} | {many} | {:.1} |", long / short);
    }
}
