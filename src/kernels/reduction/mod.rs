//! What a reduction is, and the driver that runs one along an axis.

pub(crate) mod axis;
pub(crate) mod folds;
#[cfg(test)]
mod tests;
