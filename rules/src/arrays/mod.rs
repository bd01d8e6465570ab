//! Arrays.

pub(crate) mod no_for_in_array;
