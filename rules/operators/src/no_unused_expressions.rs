use jslint_lint::prelude::*;

const DOCS: &str = r#"
A statement that works out a value and does nothing with it.

## Example

Reported:

```js
process.exitCode === 1;
```

Accepted:

```js
process.exitCode = 1;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoUnusedExpressions {
    /// Accept `a && go()`.
    allow_short_circuit: bool,
    /// Accept `a ? go() : stop()`.
    allow_ternary: bool,
    /// Accept a tagged template.
    allow_tagged_templates: bool,
    /// Also report an element.
    #[serde(rename = "enforceForJSX")]
    enforce_for_jsx: bool,
    /// Has no effect, since a directive is never reported.
    ignore_directives: bool,
}

impl Rule for NoUnusedExpressions {
    const META: Meta = Meta::untyped("no-unused-expressions", Peer::Both, DOCS);
    const NODES: &[Tag] = &[Tag::Statement];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Statement { expression, .. } = node.plain() else { return };
        let is_prologue = |it: Node| {
            it.is(Tag::Directive)
                || matches!(it.view(), View::Statement { expression, .. } if expression.is(Tag::String))
        };
        let is_directive = expression.is_quoted()
            && node.parent().is(Tag::Namespace)
            && node.parent().statements().take_while(|&it| is_prologue(it)).any(|it| it == node);
        let is_markup =
            cx.source.framework().is_some() && (!cx.source.is_code(node.span()) || node.parent().is(Tag::Labeled));
        if self.is_idle(expression) && !is_directive && !is_markup {
            cx.report(node, "This expression has no effect.");
        }
    }
}

impl NoUnusedExpressions {
    fn is_idle(&self, expression: Node) -> bool {
        match expression.plain() {
            View::Binary { op, right, .. } if op.is_logical() && self.allow_short_circuit => self.is_idle(right),
            View::Conditional { then, otherwise, .. } if self.allow_ternary => {
                self.is_idle(then) || self.is_idle(otherwise)
            }
            View::Cast { expression, .. } | View::NonNull { expression } | View::Instantiation { expression, .. } => {
                self.is_idle(expression)
            }
            View::Unary { op, .. } => !matches!(op, UnaryOp::Void | UnaryOp::Delete),
            View::Tagged { .. } => !self.allow_tagged_templates,
            View::Jsx { .. } => self.enforce_for_jsx,
            _ => !matches!(
                expression.tag(),
                Tag::Call
                    | Tag::New
                    | Tag::Assign
                    | Tag::Update
                    | Tag::Await
                    | Tag::Yield
                    | Tag::ImportCall
                    | Tag::Satisfies
            ),
        }
    }
}
