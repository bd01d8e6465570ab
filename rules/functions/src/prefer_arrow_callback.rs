use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `function` expression as a callback, where an arrow function would do.

## Example

Reported:

```js
setTimeout(function () { console.log("late"); });
```

Accepted:

```js
setTimeout(() => { console.log("late"); });
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferArrowCallback {
    /// Accept one that has a name.
    allow_named_functions: bool,
    /// Accept one that uses `this` and is not bound.
    allow_unbound_this: bool,
}

impl Default for PreferArrowCallback {
    fn default() -> Self {
        PreferArrowCallback { allow_named_functions: false, allow_unbound_this: true }
    }
}

impl Rule for PreferArrowCallback {
    const META: Meta =
        Meta::untyped("prefer-arrow-callback", Peer::Eslint, DOCS).needs(Needs::SCOPES).fix(Safety::Unsafe);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'p>) {
        if function.form() != Some(Form::Expression) || function.has(Flags::GENERATOR) {
            return;
        }
        let Some(binding) = callback_binding(function) else { return };
        let name = function.name_node();
        if name.is_some_and(|name| {
            self.allow_named_functions || name.variable().is_some_and(|it| it.references().len() > 0)
        }) {
            return;
        }
        let uses =
            |test: fn(Node) -> bool| function.any_within(&mut |part| test(part) && part.this_owner() == function);
        let is_unbound = binding.is_none() && uses(|part| part.is(Tag::This));
        if uses(|part| part.is(Tag::NewTarget) || part.is_free_name("arguments"))
            || (is_unbound && self.allow_unbound_this)
        {
            return;
        }
        cx.report(function, "Write this callback as an arrow function.").fix("Make it an arrow function", || {
            // Its caller may use `new`, which an arrow function refuses.
            (
                Safety::Unsafe,
                (!is_unbound && function.this_param().is_none()).then(|| as_arrow(function, binding)).flatten(),
            )
        });
    }
}

/// `None` if the function is no argument. Otherwise the `.bind(this)` around it, if there is one.
fn callback_binding(function: Node<'_>) -> Option<Option<Node<'_>>> {
    let (mut value, mut first_binding) = (function, None);
    loop {
        let holder = value.holder();
        value = match holder.plain() {
            View::Binary { op, .. } if op.is_logical() => holder,
            View::Conditional { .. } => holder,
            View::Member { name, .. } if name.as_str() == "bind" && holder.is_called() => {
                first_binding.get_or_insert(holder.holder());
                holder.holder()
            }
            _ => break,
        };
    }
    let binds_this =
        |call: &Node| call.call_parts().and_then(|(_, args)| args.only()).is_some_and(|it| it.is(Tag::This));
    value.passed_to().map(|_| first_binding.filter(binds_this))
}

fn as_arrow<'p>(function: Node<'p>, binding: Option<Node<'p>>) -> Option<Rewrite> {
    let (source, body, place) = (function.source(), function.body()?, binding.unwrap_or(function));
    if binding.is_some_and(|call| call != function.holder().holder()) {
        return None;
    }
    let keyword = source.find_token(function, "function")?;
    let head = Span::new(
        function.name_node().map_or(keyword.end, |name| name.span().end),
        source.token_before(body.span().start).span.end,
    );
    let prefix = if function.has(Flags::ASYNC) { "async " } else { "" };
    let arrow = format!(
        "{prefix}{} =>{}",
        source.slice(head).trim_start(),
        source.slice(Span::new(head.end, function.span().end))
    );
    let is_bare = place.is_parenthesized() || place.passed_to().is_some() || place.holder().is(Tag::Conditional);
    Rewrite::retype(place, function.params().iter().chain([body]), if is_bare { arrow } else { format!("({arrow})") })
}
