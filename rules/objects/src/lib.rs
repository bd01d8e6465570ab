//! Objects and arrays.

mod dot_notation;
mod eslint_dot_notation;
mod eslint_prefer_destructuring;
mod no_array_constructor;
mod no_array_delete;
mod no_dupe_keys;
mod no_dynamic_delete;
mod no_empty_pattern;
mod no_extend_native;
mod no_for_in_array;
mod no_iterator;
mod no_new;
mod no_new_native_nonconstructor;
mod no_new_wrappers;
mod no_obj_calls;
mod no_object_constructor;
mod no_proto;
mod no_prototype_builtins;
mod no_sparse_arrays;
mod no_useless_computed_key;
mod object_shorthand;
mod prefer_destructuring;
mod prefer_find;
mod prefer_includes;
mod prefer_object_has_own;
mod prefer_object_spread;
mod prefer_reduce_type_parameter;
mod require_array_sort_compare;
mod sort_keys;
mod symbol_description;

use jslint_lint::{Definition, Family};

pub static FAMILY: Family = Family {
    title: "Objects and arrays",
    rules: &[
        Definition::of::<no_for_in_array::NoForInArray>(),
        Definition::of::<no_array_delete::NoArrayDelete>(),
        Definition::of::<require_array_sort_compare::RequireArraySortCompare>(),
        Definition::of::<prefer_find::PreferFind>(),
        Definition::of::<prefer_includes::PreferIncludes>(),
        Definition::of::<prefer_reduce_type_parameter::PreferReduceTypeParameter>(),
        Definition::of::<dot_notation::DotNotation>(),
        Definition::of::<prefer_destructuring::PreferDestructuring>(),
        Definition::of::<eslint_dot_notation::EslintDotNotation>(),
        Definition::of::<eslint_prefer_destructuring::EslintPreferDestructuring>(),
        Definition::of::<no_array_constructor::NoArrayConstructor>(),
        Definition::of::<no_dupe_keys::NoDupeKeys>(),
        Definition::of::<no_empty_pattern::NoEmptyPattern>(),
        Definition::of::<no_extend_native::NoExtendNative>(),
        Definition::of::<no_iterator::NoIterator>(),
        Definition::of::<no_new::NoNew>(),
        Definition::of::<no_new_native_nonconstructor::NoNewNativeNonconstructor>(),
        Definition::of::<no_new_wrappers::NoNewWrappers>(),
        Definition::of::<no_obj_calls::NoObjCalls>(),
        Definition::of::<no_object_constructor::NoObjectConstructor>(),
        Definition::of::<no_proto::NoProto>(),
        Definition::of::<no_prototype_builtins::NoPrototypeBuiltins>(),
        Definition::of::<no_sparse_arrays::NoSparseArrays>(),
        Definition::of::<no_useless_computed_key::NoUselessComputedKey>(),
        Definition::of::<object_shorthand::ObjectShorthand>(),
        Definition::of::<prefer_object_has_own::PreferObjectHasOwn>(),
        Definition::of::<prefer_object_spread::PreferObjectSpread>(),
        Definition::of::<sort_keys::SortKeys>(),
        Definition::of::<symbol_description::SymbolDescription>(),
        Definition::of::<no_dynamic_delete::NoDynamicDelete>(),
    ],
};
