//! Calls that an optimised build of this crate does not look through.

/// Calls a function that is never inlined, through its address. The machine code is the same.
///
/// Before rustc inlines anything into a function, it walks all that the function can reach, to look for a cycle.
/// From every method to the depths of the kernels, that would be a quarter of this crate's build.
macro_rules! apart {
    (unsafe $($path:ident)::+($($argument:expr),* $(,)?)) => {{
        let function: unsafe fn($($crate::apart::apart!(@any $argument)),*) -> _ = $($path)::+;
        function($($argument),*)
    }};
    ($($path:ident)::+($($argument:expr),* $(,)?)) => {{
        let function: fn($($crate::apart::apart!(@any $argument)),*) -> _ = $($path)::+;
        function($($argument),*)
    }};
    (@any $argument:expr) => { _ };
}
pub(crate) use apart;
