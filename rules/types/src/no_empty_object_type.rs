use jslint_lint::prelude::*;

const DOCS: &str = r#"
`{}` as a type, or an empty interface. Both take any value but `null` and `undefined`.

## Example

Reported:

```ts
export const describe = (berth: {}) => berth;
```

Accepted:

```ts
export const describe = (berth: object) => berth;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoEmptyObjectType {
    /// `never`, `always`, or `with-single-extends`.
    allow_interfaces: Interfaces,
    /// `never` or `always`.
    allow_object_types: ObjectTypes,
    /// Accept an interface or an alias whose name matches.
    allow_with_name: Option<Pattern>,
    /// Also check the types in JSDoc.
    jsdoc: bool,
}

impl Rule for NoEmptyObjectType {
    const META: Meta = Meta::untyped("no-empty-object-type", Peer::TypeScript, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::TypeLiteral, Tag::Interface];

    fn sees_jsdoc(&self) -> bool {
        self.jsdoc
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if !node.items().is_empty() {
            return;
        }
        let declaration = if node.is(Tag::Interface) { node } else { node.holder() };
        let name = declaration.name_node().filter(|_| matches!(declaration.tag(), Tag::Interface | Tag::TypeAlias));
        let is_allowed = match (node.tag(), node.interfaces().len()) {
            (Tag::TypeLiteral, _) => {
                self.allow_object_types == ObjectTypes::Always || declaration.is(Tag::IntersectionType)
            }
            (_, bases) => {
                self.allow_interfaces == Interfaces::Always
                    || bases > 1
                    || (bases == 1 && self.allow_interfaces == Interfaces::WithSingleExtends)
            }
        };
        if is_allowed
            || self.allow_with_name.as_ref().zip(name).is_some_and(|(pattern, name)| pattern.is_match(name.text()))
        {
            return;
        }
        let Some(name) = name.filter(|_| node.is(Tag::Interface)) else {
            let write = |word| Rewrite::retype(node, [], word);
            cx.report(node, "`{}` takes any value but `null` and `undefined`.")
                .suggest("Write `object`", || write("object"))
                .suggest("Write `unknown`", || write("unknown"));
            return;
        };
        let base = node.interfaces().first();
        cx.report(
            name,
            if base.is_some() {
                "This interface adds nothing to its base."
            } else {
                "An empty interface takes any value but `null` and `undefined`."
            },
        )
        .suggest("Write an alias", || {
            let end = cx
                .source
                .token_before(
                    base.map_or(node.braces_span().start, |base| cx.source.token_before(base.span().start).span.start),
                )
                .span
                .end;
            let text =
                format!("type {} = {};", cx.text(Span::new(name.span().start, end)), base.map_or("object", Node::text));
            (!name.local_declarations().iter().any(|it| it.is(Tag::Class))).then(|| Rewrite::retype(node, [], text))?
        });
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Interfaces {
    #[default]
    Never,
    Always,
    WithSingleExtends,
}
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum ObjectTypes {
    #[default]
    Never,
    Always,
}
