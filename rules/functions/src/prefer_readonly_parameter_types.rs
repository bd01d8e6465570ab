use jslint_lint::options::specifier::Specifier;
use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A parameter whose type lets the function change the argument, at any depth.

## Example

Reported:

```ts
export const first = (rows: string[]) => rows[0];
```

Accepted:

```ts
export const first = (rows: readonly string[]) => rows[0];
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferReadonlyParameterTypes {
    /// Types to take as readonly: names, or `{ from, name }`.
    allow: Vec<Specifier>,
    /// Check a constructor's parameters that declare fields.
    check_parameter_properties: bool,
    /// Accept a parameter that has no type written on it.
    ignore_inferred_types: bool,
    /// Take methods as readonly, so that `ReadonlyMap` and its like pass.
    treat_methods_as_readonly: bool,
}

impl Default for PreferReadonlyParameterTypes {
    fn default() -> Self {
        Self {
            allow: Vec::new(),
            check_parameter_properties: true,
            ignore_inferred_types: false,
            treat_methods_as_readonly: false,
        }
    }
}

impl Rule for PreferReadonlyParameterTypes {
    const META: Meta = Meta::typed("prefer-readonly-parameter-types", DOCS)
        .counterparts(&["@typescript-eslint/prefer-readonly-parameter-types"]);
    const NODES: &[Tag] = &[Tag::Param];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let function = node.parent();
        // A function type in a comment declares no code.
        let is_code = function.form().is_some_and(|form| form != Form::ConstructorType)
            && !(node.is_js() && function.body().is_none())
            && !node.has(Flags::FROM_DOC);
        if !is_code
            || (node.has(Flags::FIELD) && !self.check_parameter_properties)
            || (self.ignore_inferred_types && node.annotation().is_none())
        {
            return;
        }
        let ty = cx.declared_type(node);
        let is_allowed = || {
            self.allow
                .iter()
                .any(|specifier| node.annotation().is_some_and(|written| specifier.matches_annotation(written, cx)))
        };
        if !ty.every(|member| member.may_be(TypeFlags::PRIMITIVE))
            && !is_allowed()
            && self.is_mutable(ty, &mut FxHashSet::default())
        {
            cx.report(node, format!("`{ty}` lets this function change its argument. Make it readonly."));
        }
    }
}

impl PreferReadonlyParameterTypes {
    fn is_mutable<'p>(&self, ty: Type<'p>, seen: &mut FxHashSet<Type<'p>>) -> bool {
        if !ty.is(TypeFlags::STRUCTURED | TypeFlags::CONDITIONAL)
            || seen.len() > MAX_TYPES
            || !seen.insert(ty)
            || self.allow.iter().any(|specifier| specifier.matches_type(ty))
        {
            return false;
        }
        if ty.is(TypeFlags::CONDITIONAL) {
            return ty.branches().into_iter().any(|branch| self.is_mutable(branch, seen));
        }
        if ty.is_array_or_tuple() && !ty.is_readonly_array() {
            return true;
        }
        if ty.is(TypeFlags::UNION) || ty.parts().any(Type::is_array_or_tuple) {
            return ty.components().any(|part| self.is_mutable(part, seen));
        }
        let properties = || ty.properties().filter(|property| !property.name().as_str().starts_with('#'));
        let is_method = |property: Property| {
            property.declaration().is_some_and(|declaration| declaration.form() == Some(Form::Method))
        };
        properties()
            .any(|property| !(property.is_readonly() || (self.treat_methods_as_readonly && is_method(property))))
            || ty.index_signatures().any(|index| !index.is_readonly)
            || properties()
                .map(Property::ty)
                .chain(ty.index_signatures().map(|index| index.value))
                .any(|inner| self.is_mutable(inner, seen))
    }
}

/// A type may expand without end.
const MAX_TYPES: usize = 1_000;
