//! Each version of approx gives an array the verdict that it gives the elements.

macro_rules! version {
    ($feature:literal $test:ident $approx:ident) => {
        #[test]
        #[cfg(feature = $feature)]
        fn $test() {
            use ::$approx::{abs_diff_eq, assert_abs_diff_eq, assert_relative_ne, relative_eq, ulps_eq};
            use rankwise::prelude::*;

            // The versions differ on tiny numbers, by their default tolerances.
            let values = [0.0, 1e-310, 1e-20, 0.3, 0.1 + 0.2, 0.31, 1e20, f64::INFINITY, f64::NAN];
            for (x, y) in values.into_iter().flat_map(|x| values.map(|y| (x, y))) {
                let (a, b) = (array![[1.0, x]], arr2(&[[1.0], [y]]));
                assert_eq!(abs_diff_eq!(a, b.t()), abs_diff_eq!(x, y), "{x} {y}");
                assert_eq!(relative_eq!(a, b.t()), relative_eq!(x, y), "{x} {y}");
                assert_eq!(
                    relative_eq!(a, b.t(), max_relative = 0.1),
                    relative_eq!(x, y, max_relative = 0.1)
                );
                assert_eq!(ulps_eq!(a, b.t()), ulps_eq!(x, y), "{x} {y}");
            }
            assert_abs_diff_eq!(arr1(&[0.3_f32]).into_dyn(), array![0.31], epsilon = 0.02);
            assert_relative_ne!(arr1(&[0.3, 0.3]), array![0.3]);
        }
    };
}

version!("approx" version_0_5_compares_arrays_as_it_does_their_elements approx);
version!("approx-07" version_0_7_compares_arrays_as_it_does_their_elements approx_07);
