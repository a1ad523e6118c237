//! An image pipeline on a full-HD frame. Every length is in the types from the first line to the last, so a slice
//! that is one pixel short, or a reshape that does not divide, is an error of the compiler.

use rankwise::prelude::*;
use rankwise::stats::EmptyInput;
use rankwise::{Matrix, ShapeError, Vector};
use std::error::Error;

/// `box` keeps the elements on the heap, and those of whatever is computed from them.
type Frame = Array<f32, Shape![box [1080, 1920, 3]]>;
type Grey<const HEIGHT: usize, const WIDTH: usize> = Array<f32, Shape![box [HEIGHT, WIDTH]]>;
type Crops = Array<f32, Shape![box [_, 3, 224, 224]]>;

const LUMA: Vector<f32, 3> = array![0.299, 0.587, 0.114];
const SOBEL: Matrix<f32, 3, 3> = array![[-1.0, 0.0, 1.0], [-2.0, 0.0, 2.0], [-1.0, 0.0, 1.0]];

/// Weights of 1, 2 and 1 down and across, which cost one pixel on each side.
fn blur(image: &Grey<1080, 1920>) -> Grey<1078, 1918> {
    let down = image.slice(s![const ..-2, ..])
        + image.slice(s![const 1..-1, ..]) * 2.0
        + image.slice(s![const 2.., ..]);
    (down.slice(s![.., const ..-2]) + down.slice(s![.., const 1..-1]) * 2.0 + down.slice(s![.., const 2..]))
        / 16.0
}

/// The mean of each 2×2 tile.
fn pool(image: &Grey<1078, 1918>) -> Result<Grey<539, 959>, EmptyInput> {
    image.reshape::<Shape![box [539, 2, 959, 2]]>().over((Ax::<1>, Ax::<3>)).mean()
}

/// The strength of the upright edges. Each window has a fixed size, so the loop inside it unrolls.
fn edges(image: &Grey<539, 959>) -> Array2<f32> {
    Zip::from(image.windows(shape![3, 3])).map_collect(|window| (window * SOBEL).sum().abs())
}

/// Squares of 224 pixels at corners that are known only at run time, with the channels first.
fn crops(frame: &Frame, corners: &[(usize, usize)]) -> Result<Crops, ShapeError> {
    let planes = frame.view().permuted((Ax::<2>, Ax::<0>, Ax::<1>));
    let crop = |&(y, x): &(usize, usize)| planes.block([0, y, x], shape![box [3, 224, 224]]);
    Array::from_rows(corners.iter().map(crop))
}

fn main() -> Result<(), Box<dyn Error>> {
    let frame = Frame::from_shape_fn(shape![box [1080, 1920, 3]], |(y, x, channel)| {
        ((x * x / 97 + y * (channel + 2) + x * y / 211) % 256) as f32 / 255.0
    });

    let grey = einsum!(frame[y, x, c], LUMA[c] => [y, x]);
    let small = pool(&blur(&grey))?;
    let batch = crops(&frame, &[(0, 0), (428, 848), (856, 1696)])?;
    let rows = batch.reshape::<Shape![_, 150528]>();

    let found = array![
        small.mean()?,
        small[[100, 700]],
        small[[538, 958]],
        edges(&small).mean()?,
        rows.row(1).mean()?,
        rows[[2, 100_000]],
    ];
    println!("{found:.6}");
    // From NumPy in float64: see `reference.py`.
    let expected = array![0.4998976, 0.6757534, 0.5231461, 0.6690794, 0.4999796, 0.7137255];
    assert!((found - expected).abs().max()? < 1e-6);
    Ok(())
}
