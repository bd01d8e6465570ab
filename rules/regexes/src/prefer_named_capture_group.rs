use jslint_lint::prelude::*;
use jslint_lint::regex::{Group, Part, WrittenRegex};

const DOCS: &str = r#"
A capturing group with no name.

## Example

Reported:

```js
export const pattern = /(\d{4})-/;
```

Accepted:

```js
export const pattern = /(?<year>\d{4})-/;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferNamedCaptureGroup {}

impl Rule for PreferNamedCaptureGroup {
    const META: Meta = Meta::untyped("prefer-named-capture-group", Peer::Eslint, DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::Regex, Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((regex, tree)) = WrittenRegex::of(node)
            .filter(|it| it.pattern.contains('(') && !it.node.any_within(&mut |part| part.is(Tag::Ident)))
            .and_then(|regex| regex.tree().map(|tree| (regex, tree)))
        else {
            return;
        };
        for group in tree.all().filter(|term| matches!(term.part, Part::Group(Group::Capturing(None)))) {
            let open = regex.place_of(Span::new(group.span.start, group.span.start + 1));
            let insert = |text: &str| {
                (cx.text(open) == "(").then(|| Rewrite::reword(regex.node, [Edit::insert(open.end, text)]))
            };
            let name = (1..)
                .map(|number| format!("?<group{number}>"))
                .find(|name| !regex.pattern.contains(name))
                .unwrap_or_default();
            cx.report(node, format!("The group `{}` has no name.", excerpt(regex.text_of(group.span))))
                .suggest("Give it a name", || insert(&name))
                .suggest("Make it capture nothing", || insert("?:"));
        }
    }
}
