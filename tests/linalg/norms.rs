use crate::support::{for_seeds, random_lens, scrambled, twin};
use rankwise::prelude::*;

#[test]
fn norms_of_integers_are_exact_in_every_layout_and_at_every_scale() {
    for_seeds(300, |rng| {
        let rank = rng.usize(1..4);
        let mut lens = random_lens(rng, rank);
        lens[rng.usize(..rank)] *= [1, 1, 40][rng.usize(..3)];
        let scale = [1.0, 2_f64.powi(900), 2_f64.powi(-900)][rng.usize(..3)];
        let a = scrambled(rng, &lens, |rng| f64::from(rng.i8(..)) * scale);
        let plain = twin(&a) / scale;
        assert_eq!(a.norm(), plain.pow2().sum().sqrt() * scale);
        assert_eq!(a.norm_l1(), plain.abs().sum() * scale);
        assert_eq!(a.norm_max(), plain.fold(0.0, |most, x| x.abs().max(most)) * scale);
        let axis = rng.usize(..rank);
        assert_eq!(twin(&a.norm_axis(Axis(axis))), plain.pow2().sum_axis(ndarray::Axis(axis)).sqrt() * scale);
    });
}

#[test]
fn special_values_pass_through() {
    let least = f32::from_bits(1);
    assert_eq!(array![3.0 * least, -4.0 * least].norm(), 5.0 * least);
    assert_eq!(array![f32::MAX, 0.0].norm(), f32::MAX);
    assert_eq!(array![f32::MAX, f32::MAX].norm(), f32::INFINITY);
    for len in [2, 100, 3000] {
        let mut a = Array1::<f64>::ones(len);
        a[1] = f64::NEG_INFINITY;
        assert_eq!([a.norm(), a.norm_l1(), a.norm_max()], [f64::INFINITY; 3]);
        a[0] = f64::NAN;
        assert!(
            [a.norm(), a.norm_l1(), a.norm_max(), a.norm_axis(Ax::<0>)[()]].iter().all(|norm| norm.is_nan())
        );
    }
}

#[test]
fn a_long_norm_does_not_drift() {
    let tenth = array![0.1_f32];
    let norm = tenth.broadcast(1_000_000).unwrap().norm();
    assert!((norm - 100.0).abs() <= 100.0 * 2.0 * f32::EPSILON, "{norm}");
}
