use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `for` loop whose counter only serves to index one list.

## Example

Reported:

```ts
const rows = [1]; for (let at = 0; at < rows.length; at++) console.log(rows[at]);
```

Accepted:

```ts
const rows = [1]; for (const row of rows) console.log(row);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferForOf {}

impl Rule for PreferForOf {
    const META: Meta = Meta::untyped("prefer-for-of", Peer::TypeScript, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::For];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::For { init: Some(init), test: Some(test), update: Some(update), body } = node.plain() else { return };
        let Some(counter) = init
            .items()
            .only()
            .filter(|it| {
                init.is(Tag::Variables)
                    && !init.has(Flags::CONST)
                    && it.initializer().and_then(Expressions::number_value) == Some(0.0)
            })
            .and_then(|it| it.name_node()?.variable())
        else {
            return;
        };
        let name = counter.name().as_str();
        let View::Binary { op: BinaryOp::Less, left, right } = test.plain() else { return };
        let Some(list) = right.accessed_object().filter(|_| {
            left.is_name(name)
                && right.static_name() == Some("length")
                && !right.has(Flags::IN_CHAIN)
                && counts_up(update, name)
        }) else {
            return;
        };
        let only_indexes = |used: Node| {
            matches!(used.holder().plain(), View::Index { object, index } if index == used && object.text() == list.text() && !object.is(Tag::This))
                && !is_changed(used.holder())
        };
        if counter.references().map(Reference::node).filter(|used| body.span().contains(used.span())).all(only_indexes)
        {
            cx.report(node, "This loop could be a `for…of`.");
        }
    }
}

fn counts_up(update: Node, name: &str) -> bool {
    let is_one = |it: Node| it.number_value() == Some(1.0);
    match update.plain() {
        View::Update { op, operand } => op == UpdateOp::Increment && operand.is_name(name),
        View::Assign { op: Some(BinaryOp::Add), target, value, .. } => target.is_name(name) && is_one(value),
        View::Assign { op: None, target, value, .. } => {
            target.is_name(name)
                && matches!(value.plain(), View::Binary { op: BinaryOp::Add, left, right } if (left.is_name(name) && is_one(right)) || (is_one(left) && right.is_name(name)))
        }
        _ => false,
    }
}

fn is_changed(item: Node) -> bool {
    let user = item.ancestors().find(|it| !matches!(it.tag(), Tag::Paren | Tag::Cast | Tag::NonNull | Tag::Satisfies));
    item.has(Flags::TARGET) || user.is_some_and(|it| it.is(Tag::Update) || it.operand_of(UnaryOp::Delete).is_some())
}
