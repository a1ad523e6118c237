//! The solvers and decompositions, with no allocator. A wrong value panics.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;
use rankwise::prelude::*;

firmware::program!(run);

fn run() -> Option<()> {
    let a = black_box(array![[1.0_f32, 8.0], [3.0, 2.0], [3.0, 2.0], [9.0, 8.0]]);
    let (gram, x) = (a.t().dot(a), array![2.0, -1.0]);
    let (u, s, vt) = a.svd().ok()?;
    let (q, r) = a.qr().ok()?;
    let errors = array![
        (gram.solve(gram.dot(x)).ok()? - x).norm(),
        (gram.inv().ok()?.dot(gram.dot(x)) - x).norm(),
        (a.lstsq(a.dot(x)).ok()? - x).norm(),
        ((u * s).dot(vt) - a).norm(),
        (q.dot(r) - a).norm(),
        gram.eigh().ok()?.0.product() / gram.det().ok()? - 1.0,
    ];
    assert!(errors.norm_max() < 1e-5);
    assert_eq!(array![[1.0_f32, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 9.0]].det(), Ok(0.0));
    Some(())
}
