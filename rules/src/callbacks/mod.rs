//! The parameters of callbacks.

pub(crate) mod no_optional_callback_param;
pub(crate) mod no_unsafe_callback_param;
