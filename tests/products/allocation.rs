use crate::meter::allocations;
use rankwise::linalg::general_mat_mul;
use rankwise::prelude::*;

#[test]
fn product_with_an_inline_result_never_allocates() {
    let samples = Array::<f64, _>::ones(shape![100 + 100, 40]);
    // The first kernel to run reads an environment variable.
    assert_eq!(samples.row(0).dot(samples.row(1)), 40.0);
    let count = allocations(|| {
        let mut gram = samples.t().dot(&samples);
        assert_eq!(gram.dot(gram.t())[[39, 39]], 200.0 * 200.0 * 40.0);
        general_mat_mul(1.0, samples.t(), &samples, 1.0, &mut gram.slice_mut(s![.., ..]));
        assert_eq!(gram.trace(), 400.0 * 40.0);
    });
    assert_eq!(count, 0);
    assert_eq!(allocations(|| drop(samples.dot([1.0; 40]))), 1);
}
