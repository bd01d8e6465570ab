//! Size and complexity.

mod complexity;
mod lines;
mod max_classes_per_file;
mod max_depth;
mod max_lines;
mod max_lines_per_function;
mod max_nested_callbacks;
mod max_params;
mod max_statements;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Size and complexity",
    rules: &[
        Definition::of::<complexity::Complexity>(),
        Definition::of::<max_classes_per_file::MaxClassesPerFile>(),
        Definition::of::<max_depth::MaxDepth>(),
        Definition::of::<max_lines::MaxLines>(),
        Definition::of::<max_lines_per_function::MaxLinesPerFunction>(),
        Definition::of::<max_nested_callbacks::MaxNestedCallbacks>(),
        Definition::of::<max_params::MaxParams>(),
        Definition::of::<max_statements::MaxStatements>(),
    ],
};
