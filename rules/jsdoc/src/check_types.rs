use crate::preferred_types;
use jslint_blocks::prelude::*;
use jslint_blocks::settings::Preference;
use jslint_lint::prelude::*;
use jslint_lint::tags::tag_of;

const DOCS: &str = r#"
`String`, `Number`, `Boolean` and the like, where the primitive is meant.

The fix is safe where the compiler reads both spellings alike. It does not for `Symbol`, nor for an `Object` that no
`@property` describes, so those are suggestions. `Object<K, V>` is left alone.

`settings.jsdoc.preferredTypes` names more types to replace or to forbid, in TypeScript files too. Its keys may be a name,
`*`, or a form: `[]`, `<>` and `.<>`, alone or after a name.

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

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(untagged)]
enum Exempt {
    All(bool),
    Listed(Vec<String>),
}

#[derive(Deserialize, Serialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct TagContext {
    tag: String,
    types: Exempt,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct CheckTypes {
    /// Report only what `preferredTypes` names.
    no_defaults: bool,
    /// The tags that may have any type, or the types that are listed.
    exempt_tag_contexts: Vec<TagContext>,
    /// A bare name in `preferredTypes` also holds where that name has type arguments.
    unify_parent_and_child_type_checks: bool,
}

impl Rule for CheckTypes {
    const META: Meta = Meta::typed("jsdoc/check-types", DOCS).fix(Safety::Safe).counterparts(&["jsdoc/check-types"]);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::File];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let View::TypeRef { name, args } = node.view() else { return self.check_preferred(cx) };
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
        if self.leaves_alone(node, cx) {
            return;
        }
        let primitive = name.as_str().to_lowercase();
        cx.report(node, format!("Write `{primitive}`, not `{name}`.")).fix(format!("Use `{primitive}`"), || {
            (safety, Rewrite::of_comments([Edit::replace(node.span(), primitive.as_str())]))
        });
    }
}

impl CheckTypes {
    fn is_exempt(&self, tag: &BlockTag) -> bool {
        self.exempt_tag_contexts.iter().filter(|context| context.tag == tag.word).any(|context| match &context.types {
            Exempt::All(is_exempt) => *is_exempt,
            Exempt::Listed(types) => types.contains(&tag.ty),
        })
    }

    /// Whether the config has its own word on a name that the rule would report.
    fn leaves_alone(&self, name: Node, cx: &Context) -> bool {
        let Some(block) = Block::around(name.span(), cx) else { return self.no_defaults };
        let is_named = |(key, preference): (&String, &Preference)| {
            key == name.text() || preference.replacement.as_deref() == Some(name.text())
        };
        self.no_defaults
            || block.is_ignored()
            || block.settings.preferred_types.iter().any(is_named)
            || block.tags.iter().any(|tag| tag.span().contains(name.span()) && self.is_exempt(tag))
    }

    fn check_preferred(&self, cx: &Context) {
        if Settings::of(cx).preferred_types.is_empty() {
            return;
        }
        for block in blocks(cx) {
            for (tag, ty) in block.types().filter(|(tag, _)| !self.is_exempt(tag)) {
                preferred_types::check(&block, tag, &ty, self.unify_parent_and_child_type_checks, cx);
            }
        }
    }
}

fn is_described(node: Node, tag: &DocTag) -> bool {
    let (View::TypeAlias { ty, .. } | View::Param { ty: Some(ty), .. }) = node.source().node(tag.subject).view() else {
        return false;
    };
    ty.is(Tag::TypeLiteral)
}
