use jslint_blocks::prelude::*;
use jslint_blocks::vocabulary::{is_among, meaning_of};
use jslint_lint::prelude::*;
use std::collections::HashSet;

const DOCS: &str = r#"
A `@template` whose name nothing uses.

A use is in the comment's types, in those of a class's members, or among the type parameters that TypeScript declares.

## Example

Reported:

```js
/**
 * @template Item
 * @typedef {string[]} List
 */
```

Accepted:

```js
/**
 * @template Item
 * @typedef {Item[]} List
 */
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckTemplateNames {}

impl Rule for CheckTemplateNames {
    const META: Meta = Meta::untyped("jsdoc/check-template-names", Peer::Plugin, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for block in blocks(cx).filter(|block| block.has("template") && block.tags_called("typedef").count() < 2) {
            let (tags, mut used) = (block.tags_for("template", cx), HashSet::new());
            add_names(&block, &mut used);
            let declaration = Subject::after(&block, cx).map(|subject| subject.node);
            let declares_type = block.has_any(&["typedef", "callback", "function"]);
            let generic = declaration.filter(|node| {
                matches!(node.tag(), Tag::Class | Tag::Interface | Tag::TypeAlias)
                    || node.form() == Some(Form::Declaration)
            });
            if let Some(generic) = generic {
                let written = generic.type_params().iter().filter(|param| !param.has(Flags::FROM_DOC));
                used.extend(written.filter_map(|param| Some(param.name()?.to_string())));
                let members = generic.members().filter(|_| generic.is(Tag::Class));
                let subjects = members.map(|node| Subject { node, kind: "", span: node.span() });
                subjects.filter_map(|member| member.comment(cx)).for_each(|of_member| add_names(&of_member, &mut used));
            } else if !declares_type {
                continue;
            }
            for tag in tags {
                for name in tag.template_names().into_iter().filter(|&name| !used.contains(name)) {
                    cx.report(tag.word_span, format!("Nothing uses the type parameter `{name}`."));
                }
            }
        }
    }
}

fn add_names(block: &Block, used: &mut HashSet<String>) {
    let counts = |tag: &BlockTag| {
        is_among(meaning_of(&tag.word), "augments implements param property returns this type typedef yields")
    };
    for (_, ty) in block.types().filter(|(tag, _)| counts(tag)) {
        used.extend(ty.names().into_iter().map(|name| name.text().to_owned()));
    }
}
