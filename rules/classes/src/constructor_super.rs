use crate::super_calls::{SuperCalls, base_for, is_super_call};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A constructor of a subclass that does not call `super()` exactly once, or that has nothing to call.

## Example

Reported:

```js
export class Pier extends Map { constructor() {} }
```

Accepted:

```js
export class Pier extends Map { constructor() { super(); } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConstructorSuper {}

impl Rule for ConstructorSuper {
    const META: Meta = Meta::untyped("constructor-super", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, constructor: Node<'p>, cx: &Context<'p>) {
        let Some(base) = base_for(constructor) else { return };
        let (path, can_construct) = (cx.path_of(constructor), may_be_constructor(base));
        let calls = SuperCalls::of(&path, cx);
        let mut has_call = false;
        for (position, segment) in path.segments.iter().enumerate() {
            let mut is_called = calls.maybe_before[position];
            for call in segment.nodes.iter().map(|&id| cx.source.node(id)).filter(|&it| is_super_call(it)) {
                if is_called {
                    cx.report(call, "`super()` may have been called already.");
                } else if !can_construct {
                    cx.report(call, "`super()` throws here, since the class extends no constructor.");
                }
                is_called = can_construct;
                has_call = true;
            }
        }
        let returns_value = |id: &NodeId| matches!(cx.source.node(*id).view(), View::Return { value: Some(_) });
        let is_done = |&end: &usize| calls.surely_after[end] || path.segments[end].nodes.iter().any(returns_value);
        if !path.returning.iter().all(is_done) {
            cx.report(
                constructor,
                if has_call {
                    "Not every path of this constructor calls `super()`."
                } else {
                    "This constructor has to call `super()`."
                },
            );
        }
    }
}

fn may_be_constructor(base: Node) -> bool {
    match base.plain() {
        View::Assign { op: None | Some(BinaryOp::And), value, .. }
        | View::Binary { op: BinaryOp::And | BinaryOp::Comma, right: value, .. } => may_be_constructor(value),
        View::Assign { op: Some(op), target: left, value: right, .. } | View::Binary { op, left, right } => {
            op.is_logical() && (may_be_constructor(left) || may_be_constructor(right))
        }
        View::Conditional { then, otherwise, .. } => may_be_constructor(then) || may_be_constructor(otherwise),
        View::Unary { .. } | View::Update { .. } | View::Array { .. } | View::Object { .. } => false,
        _ => !base.is_literal() && !base.is_text() && !base.is_arrow() && !base.is_name("undefined"),
    }
}
