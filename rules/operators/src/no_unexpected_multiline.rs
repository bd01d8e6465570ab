use jslint_lint::prelude::*;

const DOCS: &str = r#"
A line that goes on from the one before it, and looks like a new statement.

## Example

Reported:

```js
const depth = process.argv.length
(async () => depth)();
```

Accepted:

```js
const depth = process.argv.length;
(async () => depth)();
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnexpectedMultiline {}

impl Rule for NoUnexpectedMultiline {
    const META: Meta = Meta::untyped("no-unexpected-multiline", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call, Tag::Index, Tag::Tagged, Tag::Binary];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (before, sign) = match node.view() {
            _ if node.has(Flags::OPTIONAL) => return,
            View::Call { callee, args, .. } if !args.is_empty() => {
                (node.type_args().last().filter(|it| !it.has(Flags::FROM_DOC)).unwrap_or(callee), "(")
            }
            View::Index { object, .. } => (object, "["),
            View::Tagged { callee, type_args, .. } => (type_args.last().unwrap_or(callee), "`"),
            View::Binary { op: BinaryOp::Divide, left, right } if looks_like_flags(node, right) => match left.view() {
                View::Binary { op: BinaryOp::Divide, left, .. } => (left, "/"),
                _ => return,
            },
            _ => return,
        };
        let rest = Span::new(before.span().end, node.span().end);
        if cx.text(rest).starts_with(sign) {
            return;
        }
        let Some(place) = cx.source.find_token(rest, sign) else { return };
        let gap = cx.text(Span::new(rest.start, place.start));
        if gap.rsplit(['>', ')']).next().is_some_and(|last| last.contains('\n')) {
            cx.report(place, format!("This `{sign}` goes on from the line before, since that has no semicolon."));
        }
    }
}

/// As the `g` does in `a \n /b/g`.
fn looks_like_flags(division: Node, divisor: Node) -> bool {
    let word = divisor.text().split(|it: char| !it.is_alphanumeric()).next().unwrap_or_default();
    !word.is_empty()
        && word.chars().all(|flag| "dgimsuvy".contains(flag))
        && division.operator_span().end == divisor.span().start
}
