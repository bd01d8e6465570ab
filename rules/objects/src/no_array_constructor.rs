use jslint_lint::prelude::*;

const DOCS: &str = r#"
`Array(…)` with anything but one argument, where a literal would do.

## Example

Reported:

```js
export const depths = new Array(4, 6);
```

Accepted:

```js
export const depths = [4, 6];
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoArrayConstructor {
    #[serde(skip)]
    is_eslints: bool,
}

impl Rule for NoArrayConstructor {
    const META: Meta = Meta::untyped("no-array-constructor", Peer::Both, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::New, Tag::Call];
    const NAMES: &[&str] = &["Array"];

    fn into_eslints(self) -> Self {
        Self { is_eslints: true }
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) =
            node.call_parts().filter(|(callee, _)| callee.is_name("Array") && node.type_args().is_empty())
        else {
            return;
        };
        let is_length = args.only().is_some_and(|it| !self.is_eslints || !it.is(Tag::Spread));
        if is_length || (self.is_eslints && !cx.is_global_name(callee, "Array")) {
            return;
        }
        let may_be_length =
            args.iter().any(|it| it.is(Tag::Spread)) && args.iter().filter(|it| !it.is(Tag::Spread)).count() < 2;
        let literal = || {
            let open = cx.source.find_token(Span::new(callee.wrapped().span().end, node.span().end), "(");
            let items = open.map_or("", |open| cx.text(Span::new(open.end, node.span().end - 1)));
            let moved = cx
                .source
                .comments_as_prefix(Span::new(node.span().start, open.map_or(node.span().end, |open| open.start)));
            Rewrite::retype(node, args.iter(), format!("{moved}[{items}]"))
        };
        let report = cx.report(node, "Write an array as `[…]`.");
        if may_be_length || callee.is_local() {
            report.suggest("Write a literal", literal)
        } else {
            report.fix("Write a literal", || {
                (Safety::Safe.only_if(compiles_as_literal(node, args.is_empty())), literal())
            })
        };
    }
}

/// The compiler refuses a test of a literal. `Array()` holds anything, and `[]` needs a type from its place.
fn compiles_as_literal(call: Node, is_empty: bool) -> bool {
    let has_type = call.holder().annotation().is_some() || call.passed_to().is_some() || call.holder().is(Tag::Assign);
    !jslint_lint::uses::is_tested(call) && (!is_empty || has_type)
}
