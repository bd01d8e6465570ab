use crate::results::{
    has_name_in, is_returned_as_typed, is_typed_by_place, lacks_result, report_missing_result, returns_const_assertion,
    returns_only_functions,
};
use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
An exported function, or a public method of an exported class, that does not say what it takes and returns.

Under `useTypes`, the fix writes the result's type where that is a primitive or `void`.

## Example

Reported:

```ts
export function double(size) { return size * 2; }
```

Accepted:

```ts
export function double(size: number): number { return size * 2; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ExplicitModuleBoundaryTypes {
    /// Accept a parameter of type `any`.
    allow_arguments_explicitly_typed_as_any: bool,
    /// Accept a function that its place gives a type.
    allow_typed_function_expressions: bool,
    /// Accept the missing result of one that only returns functions.
    allow_higher_order_functions: bool,
    /// Accept that of an arrow function whose body is `… as const`.
    allow_direct_const_assertion_in_arrow_functions: bool,
    /// Accept that of a function with overloads.
    allow_overload_functions: bool,
    /// The names to accept.
    allowed_names: Vec<String>,
}

impl Default for ExplicitModuleBoundaryTypes {
    fn default() -> Self {
        ExplicitModuleBoundaryTypes {
            allow_arguments_explicitly_typed_as_any: false,
            allow_typed_function_expressions: true,
            allow_higher_order_functions: true,
            allow_direct_const_assertion_in_arrow_functions: true,
            allow_overload_functions: false,
            allowed_names: Vec::new(),
        }
    }
}

impl Rule for ExplicitModuleBoundaryTypes {
    const META: Meta = Meta::untyped("explicit-module-boundary-types", Peer::TypeScript, DOCS)
        .needs(Needs::SCOPES)
        .fix(Safety::Unsafe)
        .may_use_types();
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let is_export = |it: &Node| {
            !it.has(Flags::FROM_DOC)
                && (it.is(Tag::ExportValue)
                    || it.is(Tag::ExportSpecifier)
                    || (it.has(Flags::EXPORT) && it.parent().lists_statements()))
        };
        let (mut waiting, mut seen): (Vec<_>, _) =
            (cx.source.nodes().filter(is_export).collect(), FxHashSet::default());
        while let Some(next) = waiting.pop().map(Node::bare) {
            if !seen.insert(next) {
                continue;
            }
            let is_private = next.name_node().is_some_and(|key| key.text().starts_with('#'))
                || (next.has(Flags::PRIVATE) && !next.is_js());
            match next.plain() {
                _ if is_private => {}
                View::ExportValue { expression: value, .. } | View::ExportSpecifier { local: value, .. } => {
                    waiting.push(value)
                }
                View::Variables { declarations: parts }
                | View::Array { elements: parts }
                | View::Object { members: parts }
                | View::Class { members: parts, .. } => waiting.extend(parts.iter()),
                View::Variable { .. } | View::Property { .. } => waiting.extend(next.initializer()),
                View::Ident { .. } => {
                    let assigned = |write: Reference<'p>| {
                        if let View::Assign { value, .. } = write.node().holder().plain() { Some(value) } else { None }
                    };
                    waiting.extend(
                        next.variable()
                            .into_iter()
                            .flat_map(Variable::writes)
                            .filter_map(assigned)
                            .chain(next.local_declarations().iter()),
                    );
                }
                View::Function { form, .. } if form != Form::StaticBlock => {
                    self.check_function(next, cx);
                    if returns_only_functions(next) {
                        waiting.extend(jslint_lint::syntax::returned_values(next));
                    }
                }
                _ => {}
            }
        }
    }
}

impl ExplicitModuleBoundaryTypes {
    fn check_function<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let is_typed =
            (self.allow_typed_function_expressions && is_typed_by_place(function)) || is_returned_as_typed(function);
        if is_typed
            || has_name_in(function, &self.allowed_names)
            || (function.body().is_none() && !function.is_method_like())
        {
            return;
        }
        let is_excused = (self.allow_higher_order_functions && returns_only_functions(function))
            || (self.allow_direct_const_assertion_in_arrow_functions && returns_const_assertion(function))
            || (self.allow_overload_functions && jslint_lint::members::has_overloads(function));
        if lacks_result(function) && !is_excused {
            report_missing_result(function, cx);
        }
        for param in function.written_params().filter(|it| it.initializer().is_none()) {
            match param.written_type().map(Node::text) {
                None => drop(cx.report(param, "This parameter of an export has no type.")),
                Some("any") if !self.allow_arguments_explicitly_typed_as_any => {
                    drop(cx.report(param, "This parameter of an export is `any`."))
                }
                _ => {}
            }
        }
    }
}
