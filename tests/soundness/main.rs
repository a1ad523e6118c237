//! What the unsafe code relies on: a model test, injected panics, dishonest callers and hostile numbers.

#[path = "../support/mod.rs"]
mod support;

mod elements;
mod fickle;
mod hostile;
mod model;
mod naive;
mod panics;
