//! Heat spreads through a plate whose edges keep their temperatures. The stencil is written in slices, as in NumPy.
//! Their lengths are in the types, so the sums need no allocator, and slices that differ do not compile.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;
use firmware::{check, expected};
use rankwise::Matrix;
use rankwise::prelude::*;

firmware::program!(run);

type Plate = Matrix<f32, 12, 16>;

/// The diffusivity times the time step, over the square of the spacing. The steps are stable up to 0.25.
const RATE: f32 = 0.2;

fn step(plate: &mut Plate) {
    let neighbours = plate.slice(s![const ..-2, const 1..-1])
        + plate.slice(s![const 2.., const 1..-1])
        + plate.slice(s![const 1..-1, const ..-2])
        + plate.slice(s![const 1..-1, const 2..]);
    let mut inside = plate.slice_mut(s![const 1..-1, const 1..-1]);
    inside += (neighbours - &inside * 4.0) * RATE;
}

fn run() -> Option<()> {
    let mut plate = Plate::ONES * 20.0;
    plate.slice_mut(s![const 0, const 3..9]).fill(100.0);
    plate.slice_mut(s![.., const -1]).fill(-5.0);
    for _ in 0..50 {
        step(black_box(&mut plate));
    }
    check(c"heat", plate.row(3).as_slice()?, &expected::HEAT);
    Some(())
}
