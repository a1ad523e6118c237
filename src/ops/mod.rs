//! Operators, element-wise maths, reductions and products, built on `Zip` and the kernels.
#![forbid(unsafe_code)]

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
pub(crate) mod elementwise;
mod reduce;

mod gradient;
mod interp;
pub(crate) mod rearrange;

mod order;

pub mod linalg;

pub use elementwise::astype::AsType;
pub use elementwise::operand::{Operand, OperandFor};
pub(crate) use elementwise::operators::scalar_on_the_left;
pub use gradient::Spacing;
pub use order::search::{Side, Sought};
pub use rearrange::join::{ArrayList, concatenate, stack};
pub use rearrange::pad::PadMode;
pub use rearrange::select::IndexArg;
