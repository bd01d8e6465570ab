//! The properties, signatures and index signatures of types.

mod combined;
mod lookup;
pub(crate) mod property;
pub(crate) mod signature;
mod signature_lists;
pub(crate) mod table;
