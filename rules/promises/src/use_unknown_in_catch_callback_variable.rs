use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;
use jslint_lint::promises::is_thenable;

const DOCS: &str = r#"
A rejection handler whose parameter is not `unknown`.

A promise can reject with anything, and the parameter is `any` unless it says otherwise.

## Example

Reported:

```ts
Promise.resolve().catch((error) => error);
```

Accepted:

```ts
Promise.resolve().catch((error: unknown) => error);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UseUnknownInCatchCallbackVariable {}

impl Rule for UseUnknownInCatchCallbackVariable {
    const META: Meta = Meta::typed("use-unknown-in-catch-callback-variable", DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/use-unknown-in-catch-callback-variable"]);
    const NODES: &[Tag] = &[Tag::Call];
    const NAMES: &[&str] = &["catch", "then"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node.invocation() else { return };
        let position = match member_name(callee.skip_parens()) {
            Some("catch") => 0,
            Some("then") => 1,
            _ => return,
        };
        let is_placed = !args.iter().take(position + 1).any(|argument| argument.is(Tag::Spread));
        if let Some(handler) = args.get(position).filter(|_| is_placed)
            && callee.skip_parens().object().is_some_and(|promise| is_thenable(cx.type_of(promise)))
        {
            check_handler(handler, cx);
        }
    }
}

fn check_handler<'p>(handler: Node<'p>, cx: &Context<'p>) {
    let handler = handler.skip_parens();
    match handler.view() {
        View::Binary { op: BinaryOp::Comma, right, .. } => check_handler(right, cx),
        View::Binary { op: BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce, left, right }
        | View::Conditional { then: left, otherwise: right, .. } => {
            [left, right].into_iter().for_each(|side| check_handler(side, cx))
        }
        View::Function { .. } => {
            let Some((param, ty)) = handler.params().get(0).zip(cx.signature_of(handler).param_type(0)) else { return };
            if !ty.is(TypeFlags::UNKNOWN | TypeFlags::NOT_KNOWN) {
                cx.report(param, format!("A promise can reject with anything, but this parameter is `{ty}`."))
                    .suggest("Declare it as `unknown`", || declare_unknown(param));
            }
        }
        _ => {}
    }
}

fn declare_unknown(param: Node) -> Option<Rewrite> {
    let name = param.name_node().filter(|name| name.is(Tag::Binding))?;
    let ty = if param.has(Flags::REST) { "[unknown]" } else { "unknown" };
    if let Some(written) = param.annotation() {
        return Rewrite::replace(written, Code::ty(ty, &[])?);
    }
    let is_bare = param.source().find_token(Span::new(param.parent().span().start, param.span().start), "(").is_none();
    let (open, close) = if is_bare { ("(", ")") } else { ("", "") };
    let (start, end) = (param.span().start, name.span().end + u32::from(param.has(Flags::OPTIONAL)));
    let (before, after) = match param.is_js() {
        true => (format!("{open}/** @type {{{ty}}} */ "), close.to_owned()),
        false => (open.to_owned(), format!(": {ty}{close}")),
    };
    Some(Rewrite::extend(param, [Edit::insert(start, before), Edit::insert(end, after)]))
}
