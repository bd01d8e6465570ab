//! Look-ups in maps.

pub(crate) mod no_map_get_assertion;
pub(crate) mod no_unchecked_map_get;
pub(crate) mod prefer_single_map_lookup;
pub(crate) mod wording;
