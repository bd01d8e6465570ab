use jslint_lint::prelude::*;
use jslint_lint::tags::tag_of;

const DOCS: &str = r#"
`String`, `Number`, `Boolean` and the like, where the primitive is meant.

The fix is safe where the compiler reads both spellings alike. It does not for `Symbol`, nor for an `Object` that no
`@property` describes, so those are suggestions. `Object<K, V>` is left alone.

## Example

Reported:

```js
/** @param {String} label */
export function show(label) {}
```

Accepted:

```js
/** @param {string} label */
export function show(label) {}
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckTypes {}

impl Rule for CheckTypes {
    const META: Meta = Meta::typed("jsdoc/check-types", DOCS).fix(Safety::Safe).counterparts(&["jsdoc/check-types"]);
    const NODES: &[Tag] = &[Tag::TypeRef];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::TypeRef { name, args } = node.view() else { return };
        let (View::Ident { name }, false) = (name.view(), name.is_local()) else { return };
        if !node.has(Flags::FROM_DOC)
            || !args.is_empty()
            || matches!(node.parent().tag(), Tag::Class | Tag::IndexedType | Tag::KeyofType)
        {
            return;
        }
        // Where tags spell out its properties, `Object` is only a placeholder.
        let is_placeholder = || {
            tag_of(node).is_some_and(|tag| {
                node.source().node(tag.subject).annotation() != Some(node)
                    && matches!(tag.kind, TagKind::Typedef | TagKind::Param)
                    && is_described(node, tag)
            })
        };
        let safety = match name.as_str() {
            "String" | "Number" | "Boolean" | "BigInt" | "Undefined" | "Null" | "Void" => Safety::Safe,
            "Object" if is_placeholder() => Safety::Safe,
            "Object" | "Symbol" => Safety::Suggestion,
            _ => return,
        };
        let primitive = name.as_str().to_lowercase();
        cx.report(node, format!("Write `{primitive}`, not `{name}`.")).fix(format!("Use `{primitive}`"), || {
            (safety, Rewrite::of_comments([Edit::replace(node.span(), primitive.as_str())]))
        });
    }
}

fn is_described(node: Node, tag: &DocTag) -> bool {
    let (View::TypeAlias { ty, .. } | View::Param { ty: Some(ty), .. }) = node.source().node(tag.subject).view() else {
        return false;
    };
    ty.is(Tag::TypeLiteral)
}
