//! Operators, element-wise maths, reductions and products, built on `Zip` and the kernels.
#![forbid(unsafe_code)]

pub(crate) mod elementwise;
mod gradient;
mod interp;
pub mod linalg;
mod order;
pub(crate) mod rearrange;
mod reduce;

pub use elementwise::astype::AsType;
pub use elementwise::operand::{Operand, OperandFor};
pub(crate) use elementwise::operators::scalar_on_the_left;
pub use gradient::Spacing;
pub use order::search::{Side, Sought};
pub(crate) use order::sort::by_less;
pub use rearrange::join::{ArrayList, concatenate, stack};
pub use rearrange::pad::PadMode;
