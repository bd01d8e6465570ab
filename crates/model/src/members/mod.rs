//! The properties, signatures and index signatures of types.

pub(crate) mod census;
pub(crate) mod combined;
pub(crate) mod found;
mod indexes;
mod listing;
pub(crate) mod lookup;
pub(crate) mod property;
mod results;
pub(crate) mod signature;
pub(crate) mod signature_lists;
pub(crate) mod table;
