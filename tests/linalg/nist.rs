//! The certified polynomial fits of NIST's Statistical Reference Datasets.

use rankwise::prelude::*;

#[test]
fn lstsq_gives_the_certified_digits_in_any_order_of_the_rows() {
    let Some(directory) = std::env::var_os("RANKWISE_NIST_DIR") else {
        assert_ne!(std::env::var("CI").as_deref(), Ok("true"), "CI must set RANKWISE_NIST_DIR");
        return eprintln!("RANKWISE_NIST_DIR is not set, so NIST's files were not checked");
    };
    let numbers =
        |text: &str| text.split_whitespace().map(|word| word.parse().unwrap()).collect::<Vec<f64>>();
    for (name, least) in [("Filip", 7.0), ("Pontius", 11.0), ("Wampler4", 7.0)] {
        let path = std::path::Path::new(&directory).join(name).with_extension("txt");
        let text =
            std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let (header, data): (Vec<_>, Vec<_>) = text.lines().partition(|line| line.starts_with('#'));
        let certified = header.iter().find(|line| line.contains("certified")).unwrap();
        let certified = Array::from_vec(numbers(certified.rsplit(':').next().unwrap()));
        let mut rows: Vec<_> = data.into_iter().map(numbers).collect();
        let mut found = vec![];
        for seed in 0..50 {
            let design =
                Array::from_shape_fn((rows.len(), certified.len()), |(i, k)| rows[i][1].powf(k as f64));
            let fitted = design.lstsq(rows.iter().map(|row| row[0]).collect::<Vec<_>>()).unwrap();
            found.push(-((fitted - &certified) / &certified).norm_max().log10());
            fastrand::Rng::with_seed(seed).shuffle(&mut rows);
        }
        let worst = found.iter().copied().fold(f64::INFINITY, f64::min);
        println!("{name}: {:.1} digits, and {worst:.1} in the worst order", found[0]);
        assert!(worst >= least, "{name} has only {worst} digits");
    }
}
