use crate::results::{
    has_name_in, is_returned_as_typed, is_typed_by_place, lacks_result, report_missing_result, returns_const_assertion,
    returns_only_functions,
};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A function that does not say what it returns.

Under `useTypes`, the fix writes the type where that is a primitive or `void`.

## Example

Reported:

```ts
export function depth() { return 4; }
```

Accepted:

```ts
export function depth(): number { return 4; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ExplicitFunctionReturnType {
    /// Accept a function expression that is not the value of a variable or a field.
    allow_expressions: bool,
    /// Accept one that its place gives a type, as an annotation or a call does.
    allow_typed_function_expressions: bool,
    /// Accept one that only returns functions.
    allow_higher_order_functions: bool,
    /// Accept an arrow function whose body is `… as const`.
    allow_direct_const_assertion_in_arrow_functions: bool,
    /// Accept one whose body is `void …`.
    allow_concise_arrow_function_expressions_starting_with_void: bool,
    /// Accept one that is not generic.
    allow_functions_without_type_parameters: bool,
    /// Accept one that is called at once.
    #[serde(rename = "allowIIFEs")]
    allow_called: bool,
    /// The names to accept.
    allowed_names: Vec<String>,
}

impl Default for ExplicitFunctionReturnType {
    fn default() -> Self {
        ExplicitFunctionReturnType {
            allow_expressions: false,
            allow_typed_function_expressions: true,
            allow_higher_order_functions: true,
            allow_direct_const_assertion_in_arrow_functions: true,
            allow_concise_arrow_function_expressions_starting_with_void: false,
            allow_functions_without_type_parameters: false,
            allow_called: false,
            allowed_names: Vec::new(),
        }
    }
}

impl Rule for ExplicitFunctionReturnType {
    const META: Meta =
        Meta::untyped("explicit-function-return-type", Peer::TypeScript, DOCS).fix(Safety::Unsafe).may_use_types();
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if !function.is_function() || !lacks_result(function) {
            return;
        }
        let is_expression = function.is_function_value() || function.parent().is(Tag::Object);
        let is_named = matches!(function.holder().tag(), Tag::Variable | Tag::ExportValue)
            || function.holder().parent().is(Tag::Class);
        let is_allowed = (self.allow_functions_without_type_parameters && function.type_params().is_empty())
            || (self.allow_called && function.is_called())
            || (self.allow_expressions && is_expression && !is_named)
            || (self.allow_typed_function_expressions
                && is_expression
                && (is_typed_by_place(function) || is_returned_as_typed(function)))
            || (self.allow_higher_order_functions && returns_only_functions(function))
            || (self.allow_direct_const_assertion_in_arrow_functions && returns_const_assertion(function))
            || (self.allow_concise_arrow_function_expressions_starting_with_void
                && function.body().is_some_and(|it| it.operand_of(UnaryOp::Void).is_some()))
            || has_name_in(function, &self.allowed_names);
        if !is_allowed {
            report_missing_result(function, cx);
        }
    }
}
