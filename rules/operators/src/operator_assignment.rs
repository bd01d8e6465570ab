use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment such as `a = a + b` that has a short form, or the other way round.

## Example

Reported:

```js
let depth = 1; depth = depth + 2;
```

Accepted:

```js
let depth = 1; depth += 2;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct OperatorAssignment {
    /// `always` asks for the short form, and `never` for the long one.
    when: When,
}

impl Rule for OperatorAssignment {
    const META: Meta = Meta::untyped("operator-assignment", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Assign];

    fn read(array: OptionArray) -> OptionArray {
        array.value("when")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::Assign { op, target, value, .. } = node.plain() else { return };
        // Anything else may run a getter, or a key's `toString`, once more or once less.
        let is_plain = target.is(Tag::Ident)
            || (target.accessed_object().is_some_and(|it| matches!(it.tag(), Tag::Ident | Tag::This))
                && (target.is(Tag::Member) || target.static_name().is_some()));
        match (self.when, op, value.plain()) {
            (When::Always, None, View::Binary { op, left, right }) if op.computes() && !node.has(Flags::TARGET) => {
                let is_first = target.is_same_place(left) && target.tag() == left.tag();
                if is_first || (matches!(op.text(), "*" | "&" | "^" | "|") && target.is_same_place(right)) {
                    cx.report(node, format!("Write this with `{}=`.", op.text())).fix("Shorten it", || {
                        (
                            Safety::Safe,
                            (is_first && is_plain)
                                .then(|| {
                                    let (old, new) = (
                                        node.operator_span().through(value.operator_span()),
                                        format!("{}=", op.text()),
                                    );
                                    let rest = cx.text(Span::new(old.end, value.span().end));
                                    Rewrite::reshape(
                                        node,
                                        &format!("$0 {new} $1"),
                                        &[target, right],
                                        [Edit::replace(old.through(value.wrapped()), format!("{new}{rest}"))],
                                    )
                                })
                                .flatten(),
                        )
                    });
                }
            }
            (When::Never, Some(op), _) if op.computes() => {
                cx.report(node, format!("Write this without `{}=`.", op.text())).fix("Lengthen it", || {
                    (
                        Safety::Safe,
                        is_plain
                            .then(|| {
                                Rewrite::with_template(
                                    node,
                                    &format!("$0 = $0 {} $1", op.text()),
                                    &[target, value.wrapped()],
                                )
                            })
                            .flatten(),
                    )
                });
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum When {
    #[default]
    Always,
    Never,
}
