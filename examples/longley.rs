//! Principal components and a regression on six economic series that nearly depend on each other.
//!
//! ```text
//! cargo run --example longley
//! ```
//!
//! The table is from J. W. Longley, "An Appraisal of Least Squares Programs for the Electronic Computer from the
//! Point of View of the User", Journal of the American Statistical Association 62 (1967). It is in the public
//! domain. The certified values are those of NIST's Statistical Reference Datasets.

use rankwise::prelude::*;
use rankwise::{Matrix, Vector};

const NAMES: [&str; 7] = ["constant", "prices", "GNP", "unemployed", "armed forces", "population", "year"];

/// Employment in the United States, and then the six series.
const TABLE: Matrix<f64, 16, 7> = array![
    [60323.0, 83.0, 234289.0, 2356.0, 1590.0, 107608.0, 1947.0],
    [61122.0, 88.5, 259426.0, 2325.0, 1456.0, 108632.0, 1948.0],
    [60171.0, 88.2, 258054.0, 3682.0, 1616.0, 109773.0, 1949.0],
    [61187.0, 89.5, 284599.0, 3351.0, 1650.0, 110929.0, 1950.0],
    [63221.0, 96.2, 328975.0, 2099.0, 3099.0, 112075.0, 1951.0],
    [63639.0, 98.1, 346999.0, 1932.0, 3594.0, 113270.0, 1952.0],
    [64989.0, 99.0, 365385.0, 1870.0, 3547.0, 115094.0, 1953.0],
    [63761.0, 100.0, 363112.0, 3578.0, 3350.0, 116219.0, 1954.0],
    [66019.0, 101.2, 397469.0, 2904.0, 3048.0, 117388.0, 1955.0],
    [67857.0, 104.6, 419180.0, 2822.0, 2857.0, 118734.0, 1956.0],
    [68169.0, 108.4, 442769.0, 2936.0, 2798.0, 120445.0, 1957.0],
    [66513.0, 110.8, 444546.0, 4681.0, 2637.0, 121950.0, 1958.0],
    [68655.0, 112.6, 482704.0, 3813.0, 2552.0, 123366.0, 1959.0],
    [69564.0, 114.2, 502601.0, 3931.0, 2514.0, 125368.0, 1960.0],
    [69331.0, 115.7, 518173.0, 4806.0, 2572.0, 127852.0, 1961.0],
    [70551.0, 116.9, 554894.0, 4007.0, 2827.0, 130081.0, 1962.0],
];

/// Each coefficient and its standard error.
const CERTIFIED: Matrix<f64, 7, 2> = array![
    [-3482258.63459582, 890420.383607373],
    [15.0618722713733, 84.9149257747669],
    [-0.035819179292591, 0.0334910077722432],
    [-2.02022980381683, 0.488399681651699],
    [-1.03322686717359, 0.214274163161675],
    [-0.0511041056535807, 0.22607320006937],
    [1829.15146461355, 455.478499142212],
];

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    principal_components()?;
    regression()
}

fn principal_components() -> Outcome {
    let series = TABLE.slice(s![.., const 1..]);
    let standard = (series - series.mean_axis(Ax::<0>)?) / series.std_axis(Ax::<0>, 1.0)?;
    let (u, s, directions) = standard.svd()?;
    let variances: Vector<f64, 6> = s * s / (series.nrows() - 1) as f64;
    println!("share of the variance {:.4}", variances / variances.sum());
    println!("first direction       {:.3}", directions.row(0));
    println!("1947 on the first two {:.3}", (u * s).slice(s![0, ..2]));

    // The same variances are the eigenvalues of the correlation matrix.
    let (rising, _) = series.t().pearson_correlation()?.eigh()?;
    assert!((rising.flip(Ax::<0>) - variances).norm_max() < 1e-13);
    Ok(())
}

fn regression() -> Outcome {
    let (employed, mut design) = (TABLE.column(0), TABLE);
    design.column_mut(0).fill(1.0);
    let coefficients: Vector<f64, 7> = design.lstsq(employed)?;

    let freedom = (design.nrows() - design.ncols()) as f64;
    let noise = (employed - design.dot(coefficients)).norm() / freedom.sqrt();
    let errors = design.pinv()?.norm_axis(Ax::<1>) * noise;
    println!("\n{:12} {:>15} {:>15}", "", "coefficient", "standard error");
    for (k, name) in NAMES.iter().enumerate() {
        println!("{name:12} {:15.4} {:15.4}", coefficients[k], errors[k]);
    }

    let digits = |found: Vector<f64, 7>, column| -(found / CERTIFIED.column(column) - 1.0).norm_max().log10();
    let digits = array![digits(coefficients, 0), digits(errors, 1)];
    println!("{:12} {:15.1} {:15.1}", "right digits", digits[0], digits[1]);
    assert!(digits.iter().all(|&digits| digits > 11.0));
    Ok(())
}
