//! The reads and the null tests of a function, and whether one contradicts another.

pub(crate) mod events;
pub(crate) mod interference;
pub(crate) mod order;
pub(crate) mod outcome;
