use crate::support::{assert_same, for_seeds, random_lens, scrambled, twin};
use num_complex::{Complex, Complex64};
use rankwise::prelude::*;

fn random(rng: &mut fastrand::Rng, lens: &[usize]) -> ArrayD<Complex64> {
    scrambled(rng, lens, |rng| Complex::new(rng.i8(1..).into(), rng.i8(..).into()))
}

#[test]
fn parts_are_views_of_any_layout() {
    for_seeds(200, |rng| {
        let rank = rng.usize(..4);
        let lens = random_lens(rng, rank);
        let mut ours = random(rng, &lens);
        let theirs = twin(&ours);
        assert_same(&ours.real(), &theirs.map(|z| z.re));
        assert_same(&ours.imag(), &theirs.map(|z| z.im));
        assert_same(&ours.conj(), &theirs.map(Complex::conj));
        assert!(ours.is_empty() || ours.real().as_ptr() == ours.as_ptr().cast());

        let Complex { re, im } = ours.view_mut().split_complex();
        Zip::from(re).and(im).for_each(std::mem::swap);
        ours.imag_mut().mapv_inplace(|im| -im);
        assert_same(&ours, &theirs.map(|z| Complex::new(z.im, -z.re)));
    });
}

#[test]
fn parts_keep_fixed_lengths_and_broadcasts() {
    let z = array![Complex::new(1, 2), Complex::new(3, 4)];
    let rows = z.broadcast(shape![2, 2]).unwrap();
    let imaginary: ArrayView<i32, Shape![2, 2]> = rows.imag();
    assert_eq!(imaginary, array![[2, 4], [2, 4]]);
}

#[test]
fn complex_scalars_work_on_both_sides() {
    let (ours, w) = (random(&mut fastrand::Rng::with_seed(1), &[3, 4]), Complex::new(2.0, -3.0));
    let theirs = twin(&ours);
    macro_rules! check {
        ($($operator:tt $assign:tt)*) => {$(
            assert_same(&(&ours $operator w), &theirs.map(|z| z $operator w));
            assert_same(&(w $operator ours.clone()), &theirs.map(|z| w $operator z));
            let mut changed = ours.clone();
            changed $assign w;
            assert_same(&changed, &theirs.map(|z| z $operator w));
        )*};
    }
    check!(+ += - -= * *= / /=);
    assert_eq!(Complex::<f32>::I * array![Complex::new(1.0_f32, 2.0)], array![Complex::new(-2.0, 1.0)]);
}

#[test]
fn the_feature_leaves_inference_from_a_real_scalar_alone() {
    let mut inferred = Array2::zeros((1, 1));
    inferred += 1.0;
    assert_eq!(inferred, array![[1.0]]);
}

#[test]
fn products_sums_and_means_match_ndarray() {
    for_seeds(30, |rng| {
        let [m, k, n] = [(); 3].map(|()| 1 << rng.u32(..5));
        let mut matrix = |lens: [usize; 2]| random(rng, &lens).into_dimensionality::<Shape![_, _]>().unwrap();
        let (a, b) = (matrix([m, k]), matrix([k, n]));
        let [x, y] = [&a, &b].map(|ours| twin(ours).into_dimensionality::<ndarray::Ix2>().unwrap());
        assert_same(&a.dot(&b), &x.dot(&y));
        assert_same(&(&a * &a.conj()), &x.map(|z| Complex::from(z.norm_sqr())));
        assert_eq!(a.mean(), Ok(x.sum() / (m * k) as f64));
        assert_same(&a.mean_axis(Axis(0)).unwrap(), &x.sum_axis(ndarray::Axis(0)).map(|z| z / m as f64));
    });
}

#[test]
fn the_polar_form_holds_over_the_whole_range() {
    use rankwise::ComplexExt;
    use std::f64::consts::{FRAC_PI_2, PI};

    for exponent in [-1070, -600, -520, 0, 509, 510, 1020] {
        let unit = 2_f64.powi(exponent / 2) * 2_f64.powi(exponent - exponent / 2);
        assert_eq!(array![Complex::new(-3.0 * unit, 4.0 * unit)].abs()[0], 5.0 * unit);
    }
    assert_eq!(
        array![[Complex::new(3e30_f32, 0.0)], [Complex::new(0.0, -0.0)]].t().abs(),
        array![[3e30, 0.0]]
    );
    // NumPy's results.
    let z = array![[f64::INFINITY, f64::NAN], [-1.0, -0.0], [-0.0, 0.0], [0.0, 2.0], [f64::NAN, 1.0]];
    let z = z.map_axis(Ax::<1>, |parts| Complex::new(parts[0], parts[1]));
    assert_eq!(z.abs().to_string(), "[inf, 1, 0, 2, NaN]");
    assert_eq!(z.arg().slice(s![1..4]), array![-PI, PI, FRAC_PI_2]);
}

#[test]
fn an_extreme_part_is_printed_with_an_exponent() {
    assert_eq!(
        array![Complex::new(1.5, -2.0), Complex::new(1.0, 1e-200)].to_string(),
        "[1.5-2i, 1e0+1e-200i]"
    );
}
