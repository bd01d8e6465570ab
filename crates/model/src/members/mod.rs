//! The properties, signatures and index signatures of types.

mod combined;
pub(crate) mod found;
mod lookup;
pub(crate) mod property;
pub(crate) mod signature;
mod signature_lists;
pub(crate) mod table;
