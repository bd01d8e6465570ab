use crate::prelude::*;

const DOCS: &str = r#"
A callback or method that requires a value which its caller may leave out or pass as `undefined`.

The compiler lets this pass for methods, and for parameters that are optional in the callback's type.

## Example

Reported:

```ts
declare function each(visit: (name: string, note?: string) => void): void;
each((name: string, note: string) => note.length);
```

Accepted:

```ts
declare function each(visit: (name: string, note?: string) => void): void;
each((name: string, note?: string) => note?.length);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnsafeCallbackParam {}

impl Rule for NoUnsafeCallbackParam {
    const META: Meta = Meta::new("no-unsafe-callback-param", Recommended, DOCS).fix(Suggestion);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, function: Node<'p>, cx: &Context<'_, 'p>) {
        let Some((param, theirs)) = unsafe_param(function, cx) else { return };
        let widened = param.annotation().map(|written| match written.kind() {
            Kind::Function { .. } | Kind::ConditionalType { .. } => {
                Edit::replace(written.span(), format!("({}) | undefined", written.text()))
            }
            _ => Edit::insert(written.span().end, " | undefined"),
        });
        let name = param.name_node().unwrap_or(param);
        cx.report(
            name.span(),
            format!("`{}` is required here, but the caller may give `undefined` for it.", excerpt(name.text())),
        )
        .origin(theirs, "this is what the caller promises")
        .help("Accept `undefined`, or give it a default.")
        .fix(Suggestion, "Accept `undefined`", widened);
    }
}

/// The signatures through which a function will be called.
fn promised<'p>(function: Node<'p>, cx: &Context<'_, 'p>) -> Vec<Sig<'p>> {
    let class = function.parent();
    let (Kind::Class { .. }, Some(name)) = (class.kind(), function.name()) else {
        return cx.contextual_signature(function).into_iter().collect();
    };
    let implemented = class.list(class.head().interfaces).iter().map(|it| cx.written_type(it));
    let bases = cx.bases_of(cx.declared_type(cx.symbol_of(class))).into_iter().chain(implemented);
    let is_method = function.form() == Some(Form::Method) && !function.has(Flags::STATIC);
    bases
        .filter(|_| is_method)
        .filter_map(|base| cx.single_call_signature(cx.non_nullish(cx.type_of_name(base, name)?)))
        .collect()
}

/// The first parameter that may get `undefined` and does not take it, with the one that it answers to.
pub(crate) fn unsafe_param<'p>(function: Node<'p>, cx: &Context<'_, 'p>) -> Option<(Node<'p>, Option<Node<'p>>)> {
    let is_required =
        |it: &Node| it.annotation().is_some() && it.initializer().is_none() && !it.has(Flags::OPTIONAL | Flags::REST);
    if function.body().is_none() || !function.params().iter().any(|it| is_required(&it)) {
        return None;
    }
    let promised = promised(function, cx);
    function.params().iter().enumerate().filter(|(_, it)| is_required(it)).find_map(|(position, param)| {
        let may_be_undefined = |it: &&Sig<'p>| cx.param_at(**it, position).is_some_and(|it| it.may_be(T::UNDEFINED));
        let signature = promised.iter().find(may_be_undefined)?;
        let own = cx.base_constraint(cx.type_of_variable(param))?;
        (cx.surely_assignable(cx.t.undefined, own) == Some(false)).then(|| (param, signature.param_node(position)))
    })
}
