use jslint_lint::prelude::*;

const DOCS: &str = r#"
An optional chain in a place where the `undefined` that it may give throws.

## Example

Reported:

```js
export const count = (page) => (page?.rows).length;
```

Accepted:

```js
export const count = (page) => page?.rows.length;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnsafeOptionalChaining {
    /// Also report one in arithmetic, where it gives `NaN`.
    disallow_arithmetic_operators: bool,
}

impl Rule for NoUnsafeOptionalChaining {
    const META: Meta = Meta::untyped("no-unsafe-optional-chaining", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Member, Tag::Index, Tag::Call];

    fn check<'p>(&self, link: Node<'p>, cx: &Context<'p>) {
        let next = link.parent();
        let is_continued = |next: Node| {
            next.has(Flags::IN_CHAIN)
                && next.object().or(next.callee()).is_some_and(|it| it.span().start == link.span().start)
        };
        if !link.has(Flags::IN_CHAIN) || is_continued(next) || (next.is(Tag::NonNull) && is_continued(next.parent())) {
            return;
        }
        let mut value = if next.is(Tag::NonNull) { next } else { link };
        let chain = value;
        while passes_on(value) {
            value = value.holder();
        }
        if throws_on_undefined(value) {
            cx.report(chain, "If this chain stops short, its `undefined` throws a `TypeError` here.");
        } else if self.disallow_arithmetic_operators && is_arithmetic(value) {
            cx.report(chain, "If this chain stops short, the result here is `NaN`.");
        }
    }
}

fn passes_on(value: Node) -> bool {
    match value.holder().plain() {
        View::Binary { op: BinaryOp::Or | BinaryOp::Coalesce | BinaryOp::Comma, right, .. } => right == value,
        View::Binary { op: BinaryOp::And, .. } | View::Await { .. } => true,
        View::Conditional { test, .. } => test != value,
        _ => false,
    }
}

fn throws_on_undefined(value: Node) -> bool {
    let holder = value.holder();
    let is_pattern =
        |target: Node| matches!(target.tag(), Tag::ObjectPattern | Tag::ArrayPattern | Tag::Object | Tag::Array);
    match holder.plain() {
        View::Member { object, .. } | View::Index { object, .. } | View::Call { callee: object, .. } => {
            object == value && !holder.has(Flags::OPTIONAL)
        }
        View::New { callee: used, .. }
        | View::Tagged { callee: used, .. }
        | View::ForOf { right: used, .. }
        | View::With { object: used, .. }
        | View::Binary { op: BinaryOp::In | BinaryOp::Instanceof, right: used, .. } => used == value,
        View::Variable { target, init, .. } | View::Param { target, init, .. } | View::Element { target, init, .. } => {
            init == Some(value) && is_pattern(target)
        }
        View::Assign { target, .. } => is_pattern(target),
        View::Spread { .. } => !matches!(holder.parent().tag(), Tag::Object | Tag::Jsx),
        View::Instantiation { .. } => holder.parent().is(Tag::Class),
        View::Class { .. } => true,
        _ => false,
    }
}

fn is_arithmetic(value: Node) -> bool {
    match value.holder().plain() {
        View::Binary { op, .. } | View::Assign { op: Some(op), .. } => {
            matches!(op.text(), "+" | "-" | "*" | "/" | "%" | "**")
        }
        View::Unary { op, .. } => matches!(op, UnaryOp::Plus | UnaryOp::Minus),
        _ => false,
    }
}
