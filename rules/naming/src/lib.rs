//! Naming.

mod convention;
mod formats;
mod naming_convention;
mod subject;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family =
    Family { title: "Naming", rules: &[Definition::of::<naming_convention::NamingConvention>()] };
