//! Arrays.

pub(crate) mod no_array_delete;
pub(crate) mod no_for_in_array;
pub(crate) mod prefer_find;
pub(crate) mod prefer_includes;
pub(crate) mod prefer_reduce_type_parameter;
pub(crate) mod require_array_sort_compare;
