//! Comparisons with a tolerance, for `approx`'s `assert_abs_diff_eq!` and its kin.
//!
//! Each version of approx has traits of its own, and a feature here. They share the impls through `include!`,
//! because a macro would show in the user's error messages.

#[cfg(feature = "approx")]
mod version_0_5 {
    use approx::{AbsDiffEq, RelativeEq, UlpsEq};

    macro_rules! relative_epsilon {
        () => {};
    }

    include!("impls.rs");
}

#[cfg(feature = "approx-07")]
mod version_0_7 {
    use approx_07::{AbsDiffEq, RelativeEq, UlpsEq};

    macro_rules! relative_epsilon {
        () => {
            fn default_relative_epsilon() -> T::Epsilon {
                T::default_relative_epsilon()
            }
        };
    }

    include!("impls.rs");
}
