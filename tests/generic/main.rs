//! Code as a downstream author writes it. That it compiles with these bounds is half of each test.

mod arguments;
mod inference;
mod promises;
mod realistic;
