//! What both sides of the sweep share: the cases, their data, and the form of a row.

mod case;
mod outcome;
mod row;

pub use case::{Case, Data, Element, Region};
pub use outcome::Absent;
pub use row::{Row, Runner};
