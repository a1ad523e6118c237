//! A tour on real data: Michelson's 1879 measurements of the speed of light.
//!
//! The figures and the certified mean and deviation are the data set "Michelso" of NIST's Statistical
//! Reference Datasets, which is in the public domain.

use rankwise::prelude::*;

/// Five experiments of twenty runs each, in thousands of km/s.
#[rustfmt::skip]
const SPEEDS: Array<f64, Shape![5, 20]> = array![
    [
        299.85, 299.74, 299.90, 300.07, 299.93, 299.85, 299.95, 299.98, 299.98, 299.88,
        300.00, 299.98, 299.93, 299.65, 299.76, 299.81, 300.00, 300.00, 299.96, 299.96,
    ],
    [
        299.96, 299.94, 299.96, 299.94, 299.88, 299.80, 299.85, 299.88, 299.90, 299.84,
        299.83, 299.79, 299.81, 299.88, 299.88, 299.83, 299.80, 299.79, 299.76, 299.80,
    ],
    [
        299.88, 299.88, 299.88, 299.86, 299.72, 299.72, 299.62, 299.86, 299.97, 299.95,
        299.88, 299.91, 299.85, 299.87, 299.84, 299.84, 299.85, 299.84, 299.84, 299.84,
    ],
    [
        299.89, 299.81, 299.81, 299.82, 299.80, 299.77, 299.76, 299.74, 299.75, 299.76,
        299.91, 299.92, 299.89, 299.86, 299.88, 299.72, 299.84, 299.85, 299.85, 299.78,
    ],
    [
        299.89, 299.84, 299.78, 299.81, 299.76, 299.81, 299.79, 299.81, 299.82, 299.85,
        299.87, 299.87, 299.81, 299.74, 299.81, 299.94, 299.95, 299.80, 299.81, 299.87,
    ],
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // `Ax::<1>` is known at compile time, so the result keeps the other length in its type.
    let means: Array<f64, Shape![5]> = SPEEDS.mean_axis(Ax::<1>)?;
    println!("mean of each experiment: {means:.4}\n");

    println!("all 100 runs        rankwise       reference");
    for (name, computed, reference, source) in [
        ("mean", SPEEDS.mean()?, 299.8524, "certified"),
        ("deviation", SPEEDS.std(1.0)?, 0.079_010_547_819_051_8, "certified"),
        ("skewness", SPEEDS.skewness()?, -0.018_259_614_0, "exact, rounded"),
        ("kurtosis", SPEEDS.kurtosis()?, 3.263_530_532_3, "exact, rounded"),
    ] {
        println!("{name:<12}{computed:>16.10}{reference:>16.10}  {source}");
        assert!((computed - reference).abs() < 1e-10);
    }

    // The compiler checks that 5 × 20 is 5 × 2 × 10. Try `Shape![5, 2, 11]`.
    let halves = SPEEDS.reshape::<Shape![5, 2, 10]>();
    println!("\nmean of each experiment's first and last ten runs:\n{:.3}", halves.mean_axis(Ax::<2>)?);

    // Five rows zip with five means. Twenty `columns()` would not compile.
    let intervals = Zip::from(SPEEDS.rows()).and(&means).map_collect(|runs, &mean| {
        let standard_error = runs.std(1.0).expect("each experiment has runs") / 20_f64.sqrt();
        [mean - 2.0 * standard_error, mean + 2.0 * standard_error]
    });

    // Elements `[f64; 2]` become a last axis of length 2.
    let intervals: Array<f64, Shape![5, 2]> = intervals.unpack();
    println!("\ntwo standard errors around each mean:\n{intervals:.3}");
    Ok(())
}
