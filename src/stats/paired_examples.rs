//! The examples of the statistics of two arrays. They stand apart from the calls of `paired_statistic!`, because
//! a compile error quotes the whole call.

macro_rules! example {
    (of $method:ident) => {
        concat!(
            "\n```\nuse rankwise::prelude::*;\n\n",
            $crate::stats::paired_examples::example!($method),
            "# Ok::<(), rankwise::stats::MultiInputError>(())\n```"
        )
    };
    (count_eq) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![1.0, 5.0, 2.0]);
assert_eq!(a.count_eq(&b)?, 1);
"
    };
    (count_eq_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[1.0, 5.0, 2.0], [3.0, 5.0, 8.0]];
assert_eq!(a.count_eq_axis(Ax::<1>, &b)?, array![1, 2]);
"
    };
    (count_neq) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![1.0, 5.0, 2.0]);
assert_eq!(a.count_neq(&b)?, 2);
"
    };
    (count_neq_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[1.0, 5.0, 2.0], [3.0, 5.0, 8.0]];
assert_eq!(a.count_neq_axis(Ax::<1>, &b)?, array![2, 1]);
"
    };
    (sq_l2_dist) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![1.0, 5.0, 2.0]);
assert_eq!(a.sq_l2_dist(&b)?, 25.0);
"
    };
    (sq_l2_dist_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[1.0, 5.0, 2.0], [3.0, 5.0, 8.0]];
assert_eq!(a.sq_l2_dist_axis(Ax::<1>, &b)?, array![25.0, 1.0]);
"
    };
    (l2_dist) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![1.0, 5.0, 2.0]);
assert_eq!(a.l2_dist(&b)?, 5.0);
"
    };
    (l2_dist_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[1.0, 5.0, 2.0], [3.0, 5.0, 8.0]];
assert_eq!(a.l2_dist_axis(Ax::<1>, &b)?, array![5.0, 1.0]);
"
    };
    (l1_dist) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![1.0, 5.0, 2.0]);
assert_eq!(a.l1_dist(&b)?, 7.0);
"
    };
    (l1_dist_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[1.0, 5.0, 2.0], [3.0, 5.0, 8.0]];
assert_eq!(a.l1_dist_axis(Ax::<1>, &b)?, array![7.0, 1.0]);
"
    };
    (linf_dist) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![1.0, 5.0, 2.0]);
assert_eq!(a.linf_dist(&b)?, 4.0);
"
    };
    (linf_dist_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[1.0, 5.0, 2.0], [3.0, 5.0, 8.0]];
assert_eq!(a.linf_dist_axis(Ax::<1>, &b)?, array![4.0, 1.0]);
"
    };
    (mean_abs_err) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![2.0, 1.0, 11.0]);
assert_eq!(a.mean_abs_err(&b)?, 7.0 / 3.0);
"
    };
    (mean_abs_err_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[2.0, 1.0, 11.0], [5.0, 3.0, 9.0]];
assert_eq!(a.mean_abs_err_axis(Ax::<1>, &b)?, array![7.0 / 3.0, 2.0]);
"
    };
    (mean_sq_err) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![2.0, 1.0, 11.0]);
assert_eq!(a.mean_sq_err(&b)?, 9.0);
"
    };
    (mean_sq_err_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[2.0, 1.0, 11.0], [5.0, 3.0, 9.0]];
assert_eq!(a.mean_sq_err_axis(Ax::<1>, &b)?, array![9.0, 4.0]);
"
    };
    (root_mean_sq_err) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![2.0, 1.0, 11.0]);
assert_eq!(a.root_mean_sq_err(&b)?, 3.0);
"
    };
    (root_mean_sq_err_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let b = array![[2.0, 1.0, 11.0], [5.0, 3.0, 9.0]];
assert_eq!(a.root_mean_sq_err_axis(Ax::<1>, &b)?, array![3.0, 2.0]);
"
    };
    (peak_signal_to_noise_ratio) => {
        "\
let (a, b) = (array![1.0, 2.0, 6.0], array![2.0, 1.0, 11.0]);
assert!((a.peak_signal_to_noise_ratio(&b, 30.0)? - 20.0).abs() < 1e-12);
"
    };
    (peak_signal_to_noise_ratio_axis) => {
        "\
let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
let decibels = a.peak_signal_to_noise_ratio_axis(Ax::<1>, &(a + 1.0), 100.0)?;
assert!((decibels - 40.0).norm_max() < 1e-12);
"
    };
    (cross_entropy) => {
        "\
let (p, q) = (array![0.0, 1.0, 0.0], array![0.25, 0.5, 0.25]);
assert_eq!(p.cross_entropy(&q)?, std::f64::consts::LN_2);
"
    };
    (cross_entropy_axis) => {
        "\
let p = array![[0.0, 1.0, 0.0], [0.5, 0.5, 0.0]];
let q = array![[0.25, 0.5, 0.25], [0.5, 0.5, 0.0]];
assert_eq!(p.cross_entropy_axis(Ax::<1>, &q)?, array![std::f64::consts::LN_2; 2]);
"
    };
    (kl_divergence) => {
        "\
let (p, q) = (array![0.0, 1.0, 0.0], array![0.25, 0.5, 0.25]);
assert_eq!(p.kl_divergence(&q)?, std::f64::consts::LN_2);
assert_eq!(q.kl_divergence(&p)?, f64::INFINITY);
"
    };
    (kl_divergence_axis) => {
        "\
let p = array![[0.0, 1.0, 0.0], [0.5, 0.5, 0.0]];
let q = array![[0.25, 0.5, 0.25], [0.5, 0.5, 0.0]];
assert_eq!(p.kl_divergence_axis(Ax::<1>, &q)?, array![std::f64::consts::LN_2, 0.0]);
"
    };
}
pub(super) use example;
