//! Norms, solvers and decompositions. The methods check shapes and make the arrays that the kernels work in.

/// Calls a kernel, with its `HEAP` set by where an array of this shape lives.
macro_rules! homed {
    ($shape:ty, $($function:ident)::+($($argument:expr),*)) => {
        if const { crate::shape::is_inline::<$shape>() } {
            $($function)::+::<_, false>($($argument),*)
        } else {
            $($function)::+::<_, true>($($argument),*)
        }
    };
    ($shape:ty, $receiver:ident.$method:ident($($argument:expr),*)) => {
        if const { crate::shape::is_inline::<$shape>() } {
            $receiver.$method::<false>($($argument),*)
        } else {
            $receiver.$method::<true>($($argument),*)
        }
    };
}

mod cholesky;
mod error;
mod lu;
mod operands;

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
mod norm;
mod square;
mod stack;

mod least_squares;
mod orthogonal;

pub use cholesky::Cholesky;
pub use error::LinalgError;
pub use lu::Lu;
