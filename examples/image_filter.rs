//! Blurs an image, finds its edges and halves its size. The image has a run-time size, and every window of
//! it a fixed one, so the loops inside a window unroll and need no bounds checks.

use rankwise::prelude::*;

type Kernel = Array<f32, Shape![3, 3]>;

const BLUR: Kernel = array![[0.0625, 0.125, 0.0625], [0.125, 0.25, 0.125], [0.0625, 0.125, 0.0625]];
const SOBEL: Kernel = array![[-1.0, 0.0, 1.0], [-2.0, 0.0, 2.0], [-1.0, 0.0, 1.0]];

/// The weighted sum around each pixel that has all eight neighbours.
fn filter(image: &Array2<f32>, kernel: &Kernel) -> Array2<f32> {
    // A window of any other size would not compile.
    Zip::from(image.windows(shape![3, 3])).map_collect(|window| {
        Zip::from(window).and(kernel).fold(0.0, |sum, pixel, weight| sum + pixel * weight)
    })
}

fn main() {
    let (height, width) = (36, 68);
    let disc = Array::from_shape_fn((height, width), |(row, column)| {
        let (y, x) = (row as f32 - 17.5, (column as f32 - 33.5) / 2.0);
        if x.hypot(y) < 11.0 { 1.0 } else { 0.0 }
    });

    let blurred = filter(&disc, &BLUR);
    let (across, down) = (filter(&blurred, &SOBEL), filter(&blurred, &SOBEL.reversed_axes()));
    let edges = Zip::from(&across).and(&down).map_collect(|x, y| x.hypot(*y));
    let small = Zip::from(edges.exact_chunks(shape![2, 2])).map_collect(|tile| tile.sum() / 4.0);

    for row in small.rows() {
        let line: String =
            row.iter().map(|&strength| [' ', '.', '+', '#'][(strength as usize).min(3)]).collect();
        println!("{}", line.trim_end());
    }
    // The inside of the disc is flat, and so is the background.
    assert_eq!((small[[8, 16]], small[[0, 0]]), (0.0, 0.0));
}
