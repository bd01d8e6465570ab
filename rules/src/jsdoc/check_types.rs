use jslint_jsdoc::{DocTag, TagKind};
use jslint_lint::tags::tag_of;
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::Node;
use jslint_tree::{Flags, Kind, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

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
    const META: Meta =
        Meta::new("jsdoc/check-types", Preset::Strict, DOCS).fix(Safety::Safe).counterparts(&["jsdoc/check-types"]);
    const NODES: &[Tag] = &[Tag::TypeRef];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Kind::TypeRef { name, args } = node.kind() else { return };
        let Kind::Ident { name, symbol, .. } = node.at(name).kind() else { return };
        if !node.has(Flags::FROM_DOC)
            || args.is_some()
            || symbol.is_some()
            || matches!(node.parent().kind(), Kind::Class { .. } | Kind::IndexedType { .. } | Kind::KeyofType { .. })
        {
            return;
        }
        // Where tags spell out its properties, `Object` is only a placeholder.
        let is_placeholder = || {
            tag_of(node).is_some_and(|tag| {
                node.at(tag.subject).annotation() != Some(node)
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
        cx.report(node.span(), format!("Write `{primitive}`, not `{name}`.")).fix(format!("Use `{primitive}`"), || {
            (safety, Rewrite::of_comments([Edit::replace(node.span(), primitive.as_str())]))
        });
    }
}

fn is_described(node: Node, tag: &DocTag) -> bool {
    let (Kind::TypeAlias { ty, .. } | Kind::Param { ty, .. }) = node.at(tag.subject).kind() else { return false };
    matches!(node.at(ty).kind(), Kind::TypeLiteral { .. })
}
