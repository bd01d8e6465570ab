//! Instantiation, and the type operators that wait for it.

pub(crate) mod conditional;
pub(crate) mod constraints;
pub(crate) mod indexed;
pub(crate) mod instantiate;
pub(crate) mod mapped;
pub(crate) mod template;
