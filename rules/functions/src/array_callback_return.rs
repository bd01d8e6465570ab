use jslint_lint::prelude::*;

const DOCS: &str = r#"
A callback of `map`, `filter` and their kin that does not always return a value.

Under `useTypes`, a call that returns `never` and an exhaustive `switch` end a path, and a method that only has the name
of an array's is left alone.

## Example

Reported:

```js
export const doubled = [1, 2].map((size) => { size * 2; });
```

Accepted:

```js
export const doubled = [1, 2].map((size) => size * 2);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ArrayCallbackReturn {
    /// Accept a `return` with no value.
    allow_implicit: bool,
    /// Also report a callback of `forEach` that does return a value.
    check_for_each: bool,
    /// With `checkForEach`, accept `void …` as that value.
    allow_void: bool,
}

impl Rule for ArrayCallbackReturn {
    const META: Meta =
        Meta::untyped("array-callback-return", Peer::Eslint, DOCS).fix(Safety::Suggestion).may_use_types();
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        let Some((callee, method)) = (function.is_function_value() && !function.has(Flags::GENERATOR))
            .then(|| method_taking(function))
            .flatten()
        else {
            return;
        };
        let is_foreign = || jslint_lint::with_types::is_own_method(callee, cx);
        let returns = jslint_lint::syntax::return_statements(function);
        let expression = function.body().filter(|body| !body.is(Tag::Block));
        if method == "forEach" {
            let values = returns
                .iter()
                .filter_map(|it| Some((it.span(), it.children().first().copied()?)))
                .chain(expression.map(|it| (function.head_span(), it)));
            for (place, value) in values.filter(|(_, value)| {
                self.check_for_each && !(self.allow_void && value.operand_of(UnaryOp::Void).is_some())
            }) {
                cx.report(place, "`forEach` ignores what its callback returns.")
                    .excused_if(is_foreign)
                    .suggest("Discard it with `void`", || {
                        self.allow_void.then(|| Rewrite::with_template(value, "void $0", &[value]))?
                    })
                    .suggest("Put the body in braces", || expression.and_then(jslint_lint::syntax::body_in_braces));
            }
            return;
        }
        for bare in
            returns.iter().filter(|it| !self.allow_implicit && matches!(it.view(), View::Return { value: None }))
        {
            cx.report(*bare, format!("`{method}` needs a value from its callback.")).excused_if(is_foreign);
        }
        if expression.is_none() && cx.path_of(function).runs_off_end() {
            cx.report(
                function.head_span(),
                format!("`{method}` needs a value from its callback, which can end without one."),
            )
            .excused_if(|| is_foreign() || !cx.path_with_types(function).runs_off_end());
        }
    }
}

const METHODS: [&str; 14] = [
    "every",
    "filter",
    "find",
    "findIndex",
    "findLast",
    "findLastIndex",
    "flatMap",
    "forEach",
    "map",
    "reduce",
    "reduceRight",
    "some",
    "sort",
    "toSorted",
];

/// The callee that gets the function as its callback, and the method's name.
fn method_taking(function: Node<'_>) -> Option<(Node<'_>, &'static str)> {
    let mut value = function;
    loop {
        let holder = value.holder();
        value = match holder.plain() {
            View::Binary { op, .. } if op.is_logical() => holder,
            View::Conditional { .. } => holder,
            View::Return { .. } => holder.enclosing_function().filter(|maker| maker.is_called())?.holder(),
            _ => break,
        };
    }
    let (call, position) = value.passed_to()?;
    let (object, method, _) = call.method_parts()?;
    let is_callback = match method {
        "fromAsync" => position == 1 && object.is_name("Array"),
        _ if function.has(Flags::ASYNC) => false,
        "from" => position == 1 && object.plain_name().is_some_and(|name| name.ends_with("Array")),
        _ => position == 0 && METHODS.contains(&method),
    };
    is_callback.then_some((call.callee()?, method))
}
