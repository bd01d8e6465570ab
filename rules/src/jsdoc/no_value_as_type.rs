use crate::prelude::*;

const DOCS: &str = r#"
A constant or another value that is used as a type.

TypeScript 6 reads it as `typeof` that value, and TypeScript 7 rejects it.

## Example

Reported:

```js
const ON = Symbol('on');
/** @param {ON} state */
export function set(state) {}
```

Accepted:

```js
const ON = Symbol('on');
/** @param {typeof ON} state */
export function set(state) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoValueAsType {}

impl Rule for NoValueAsType {
    const META: Meta = Meta::new("jsdoc/no-value-as-type", Recommended, DOCS).fix(Safe);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::ImportType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'_, 'p>) {
        let (Kind::TypeRef { args, .. } | Kind::ImportType { args, .. }) = node.kind() else { return };
        if !node.has(Flags::FROM_DOC)
            || node.has(Flags::TYPEOF)
            || matches!(node.parent().kind(), Kind::Class { .. })
            || cx.doc_spelling(node).is_some()
        {
            return;
        }
        let Some(symbol) = cx.referenced_symbol(node).filter(|&it| cx.resolve(it, S::TYPE).is_none()) else { return };
        let Some(value) = cx.resolve(symbol, S::VARIABLE | S::FUNCTION | S::PROPERTY) else { return };
        let ty = cx.type_of_symbol(value);
        // A constructor stands for its instances, and a parameter's name in its own type is some other slip.
        if ty.is(T::ANY) || !cx.construct_signatures(ty).is_empty() || value.is(S::PARAM) {
            return;
        }
        let is_same = cx.written_type(node) == cx.regular(ty) && args.is_none() && source::is_identifier(node.text());
        cx.report(node.span(), format!("`{}` is a value, not a type.", excerpt(node.text())))
            .origin(value.declaration().and_then(Node::name_node), "it is declared here")
            .help("Put `typeof` before it.")
            .fix(if is_same { Safe } else { Unsafe }, "Add `typeof`", [Edit::insert(node.span().start, "typeof ")]);
    }
}
