//! Instantiation, and the type operators that wait for it.

mod conditional;
mod constraints;
mod indexed;
pub(crate) mod instantiate;
mod mapped;
mod template;
