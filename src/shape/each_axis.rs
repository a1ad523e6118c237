//! Loops over axes that fold away when the lengths are constants.

/// A `for` loop over a few axes or operands, without `break` or `continue`.
///
/// rustc unrolls nothing when it optimises for size, and a loop that stays hides constant lengths from the
/// optimiser, so that checks, messages and panics reach a firmware. Without `std`, the first eight rounds
/// are therefore written out. It is not a range, which a debug build would call.
macro_rules! each_axis {
    (for $index:ident in 0..$count:tt $body:block) => {{
        let (count, mut next): (usize, usize) = ($count, 0);
        #[cfg(not(feature = "std"))]
        $crate::shape::each_axis!(@written_out $index, count, next, $body, 0 1 2 3 4 5 6 7);
        while next < count {
            let $index = next;
            $body
            next += 1;
        }
    }};
    (@written_out $index:ident, $count:ident, $next:ident, $body:block, $($round:literal)*) => {$(
        if $round < $count {
            let $index: usize = $round;
            $body
        }
        $next += 1;
    )*};
}
pub(crate) use each_axis;
