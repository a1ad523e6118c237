//! `azip!`.
#![forbid(unsafe_code)]

/// [`Zip`](crate::Zip) with each pattern beside its producer. A first entry `index pattern` adds indices.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (a, b) = (array![[1, 2], [3, 4]], array![[10, 20], [30, 40]]);
/// let mut c = Array2::zeros((2, 2));
/// azip!((c in &mut c, &a in &a, &b in &b) *c = a + b);
/// azip!((index (i, j), c in &mut c) *c += 100 * (i + j));
/// assert_eq!(c, array![[11, 122], [133, 244]]);
/// ```
///
/// # Panics
/// If a length that is known only at run time differs.
#[macro_export]
macro_rules! azip {
    ($($input:tt)*) => { $crate::__azip!(for_each $($input)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __azip {
    ($run:ident (index $index:pat_param, $first:pat_param in $producer:expr $(, $item:pat_param in $more:expr)* $(,)?) $body:expr) => {
        $crate::Zip::indexed($producer)$(.and($more))*.$run(|$index, $first $(, $item)*| $body)
    };
    ($run:ident ($first:pat_param in $producer:expr $(, $item:pat_param in $more:expr)* $(,)?) $body:expr) => {
        $crate::Zip::from($producer)$(.and($more))*.$run(|$first $(, $item)*| $body)
    };
}
