//! APIs that are going away, or that are not there everywhere.

pub(crate) mod no_deprecated;
pub(crate) mod no_unguarded_global;
