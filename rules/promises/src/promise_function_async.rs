use jslint_lint::prelude::*;
use jslint_lint::syntax::{function_head, key_start};

const DOCS: &str = r#"
A function that returns a promise and is not `async`.

Such a function can fail in two ways, by throwing and by rejecting. Adding `async` takes the first away, so the fix is a
suggestion.

## Example

Reported:

```ts
export const load = () => Promise.resolve(1);
```

Accepted:

```ts
export const load = async () => Promise.resolve(1);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PromiseFunctionAsync {
    /// Accept a function that returns `any` or `unknown`.
    allow_any: bool,
    /// Other types to take for promises.
    allowed_promise_names: Vec<String>,
    /// Check arrow functions.
    check_arrow_functions: bool,
    /// Check function declarations.
    check_function_declarations: bool,
    /// Check function expressions.
    check_function_expressions: bool,
    /// Check methods.
    check_method_declarations: bool,
}

impl Default for PromiseFunctionAsync {
    fn default() -> Self {
        Self {
            allow_any: true,
            allowed_promise_names: Vec::new(),
            check_arrow_functions: true,
            check_function_declarations: true,
            check_function_expressions: true,
            check_method_declarations: true,
        }
    }
}

impl Rule for PromiseFunctionAsync {
    const META: Meta = Meta::typed("promise-function-async", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/promise-function-async"]);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let is_checked = match node.form() {
            Some(Form::Arrow) => self.check_arrow_functions,
            Some(Form::Declaration) => self.check_function_declarations,
            Some(Form::Expression) => self.check_function_expressions,
            Some(Form::Method) => self.check_method_declarations,
            _ => false,
        };
        if !is_checked || node.has(Flags::ASYNC) || node.body().is_none() {
            return;
        }
        let overloads: Vec<_> = cx
            .symbol_of(node)
            .declarations()
            .iter()
            .filter(|other| other.form().is_some() && other.body().is_none())
            .copied()
            .collect();
        let results: Vec<_> = if overloads.is_empty() { vec![node] } else { overloads }
            .into_iter()
            .map(|function| cx.signature_of(function).return_type())
            .collect();
        if !self.allow_any && results.iter().any(|result| result.is(TypeFlags::ANY | TypeFlags::UNKNOWN)) {
            cx.report(function_head(node), "This function may return a promise, and is not `async`.");
        } else if results.iter().all(|&result| self.is_promise(result, node.annotation().is_none(), 0)) {
            // What it throws now becomes a rejection, and its callers get another promise.
            cx.report(function_head(node), "This function returns a promise, and is not `async`.")
                .fix("Add `async`", || (Safety::Suggestion, with_async(node)));
        }
    }
}

fn with_async(function: Node) -> Option<Rewrite> {
    let start = match function.name_node().filter(|_| function.form() == Some(Form::Method)) {
        Some(key) => key_start(key),
        None => function.span().start,
    };
    (!function.has(Flags::GENERATOR))
        .then(|| Rewrite::add_modifier(function, Flags::ASYNC, [Edit::insert(start, "async ")]))
}

impl PromiseFunctionAsync {
    /// A declared union with a promise in it is meant that way, and an inferred one is not.
    fn is_promise(&self, ty: Type, is_inferred: bool, depth: u32) -> bool {
        if ty.name().is_some_and(|name| {
            name.as_str() == "Promise" || self.allowed_promise_names.iter().any(|other| other == name.as_str())
        }) {
            return true;
        }
        let inner: Vec<_> = if ty.is(TypeFlags::UNION) {
            ty.members().collect()
        } else if ty.is(TypeFlags::INTERSECTION) {
            ty.parts().collect()
        } else {
            ty.bases().collect()
        };
        let promises =
            inner.iter().filter(|&&part| depth < MAX_DEPTH && self.is_promise(part, is_inferred, depth + 1)).count();
        promises > 0 && (is_inferred || promises == inner.len())
    }
}

/// How far bases are followed.
const MAX_DEPTH: u32 = 8;
