//! Rounding to whole numbers. Each is an instruction or a few, but not among those that every x86-64 has.
#![forbid(unsafe_code)]

/// Formulas of one step.
macro_rules! one_step {
    ($($(#[$attribute:meta])* $name:ident: |$x:ident| $result:expr;)*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy)]
        pub(crate) struct $name;

        impl super::driver::Formula for $name {
            #[inline(always)]
            fn last<F: super::format::Format>(self, ($x, _): (F, F), _: (F, F), _: (F, F)) -> F {
                $result
            }
        }
    )*};
}
pub(super) use one_step;

one_step! {
    Floor: |x| x.floor();
    Ceil: |x| x.ceil();
    Round: |x| x.round();
    Trunc: |x| x.trunc();
    Fract: |x| x.fract();
}
