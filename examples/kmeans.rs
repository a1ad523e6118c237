//! k-means on points in space. The number of points is a run-time length; the 3 and the k are in the types.

use rankwise::prelude::*;
use std::error::Error;

type Centres<const K: usize> = Array<f64, Shape![K, 3]>;

/// The number of the nearest centre, for each point.
fn nearest<const K: usize>(
    points: ArrayView<f64, Shape![_, 3]>,
    centres: &Centres<K>,
) -> Result<Array1<usize>, Box<dyn Error>> {
    let mut distances = Array::zeros(shape![points.nrows(), const K]);
    for (point, mut row) in points.rows().zip(distances.rows_mut()) {
        // K×3 less 3, summed to K. Every length is checked by the compiler, and nothing is allocated.
        row.assign((centres - point).pow2().sum_axis(Ax::<1>));
    }
    Ok(distances.argmin_axis(Ax::<1>)?)
}

/// Lloyd's algorithm: moves each centre to the mean of its points, until no point changes its centre.
fn kmeans<const K: usize>(
    points: ArrayView<f64, Shape![_, 3]>,
    mut centres: Centres<K>,
) -> Result<(Centres<K>, Array1<usize>), Box<dyn Error>> {
    let mut labels = nearest(points, &centres)?;
    loop {
        for (label, mut centre) in centres.rows_mut().enumerate() {
            // A centre with no points has no mean, and stays where it is.
            if let Ok(mean) = points.compress(labels.equal(label), Ax::<0>)?.mean_axis(Ax::<0>) {
                centre.assign(mean);
            }
        }
        let next = nearest(points, &centres)?;
        if next == labels {
            return Ok((centres, labels));
        }
        labels = next;
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut rng = fastrand::Rng::with_seed(1);
    let sources = array![[0.0, 0.0, 0.0], [4.0, 4.0, 0.0], [0.0, 4.0, 4.0], [4.0, 0.0, 4.0]];
    let mut points = sources.repeat([100, 200, 300, 400], Ax::<0>)?;
    points.map_inplace(|x| *x += 2.0 * rng.f64() - 1.0);

    let (centres, labels) = kmeans(points.view(), points.select(Ax::<0>, [0, 250, 500, 750]))?;
    for (label, centre) in centres.rows().enumerate() {
        println!("{} points around {centre:.2}", labels.equal(label).count_nonzero());
    }
    assert!((centres - sources).abs().less(0.2).all(), "the centres are near the sources");
    Ok(())
}
