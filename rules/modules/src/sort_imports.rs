use jslint_lint::prelude::*;

const DOCS: &str = r#"
Imports, or the names in one, that are not in order.

## Example

Reported:

```js
import { sep, join } from "node:path";
```

Accepted:

```js
import { join, sep } from "node:path";
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct SortImports {
    /// Sort without regard to case.
    ignore_case: bool,
    /// Leave the order of the statements alone.
    ignore_declaration_sort: bool,
    /// Leave the order of the names alone.
    ignore_member_sort: bool,
    /// The order of the kinds of import.
    member_syntax_sort_order: Vec<Syntax>,
    /// Start afresh after a line that is no import.
    allow_separated_groups: bool,
}

impl Default for SortImports {
    fn default() -> Self {
        SortImports {
            ignore_case: false,
            ignore_declaration_sort: false,
            ignore_member_sort: false,
            member_syntax_sort_order: vec![Syntax::None, Syntax::All, Syntax::Multiple, Syntax::Single],
            allow_separated_groups: false,
        }
    }
}

impl Rule for SortImports {
    const META: Meta = Meta::untyped("sort-imports", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let mut previous: Option<Node> = None;
        for import in file.statements().filter(|it| it.is(Tag::Import)) {
            let before = previous
                .replace(import)
                .filter(|it| !self.allow_separated_groups || cx.source.line_breaks_in(it.span().until(import)) < 2);
            if before.is_some_and(|before| !self.ignore_declaration_sort && self.is_out_of_order(before, import)) {
                cx.report(import, "This import belongs before the one above it.");
            }
            if !self.ignore_member_sort {
                self.check_names(import, cx);
            }
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Syntax {
    #[default]
    None,
    All,
    Multiple,
    Single,
}
impl SortImports {
    fn name_of(&self, specifier: Node) -> Option<String> {
        specifier
            .name_node()
            .map(|name| if self.ignore_case { name.text().to_lowercase() } else { name.text().to_owned() })
    }

    fn is_out_of_order(&self, earlier: Node, later: Node) -> bool {
        let rank = |import: Node| {
            let syntax = match import.items().first().map(Node::view) {
                None => Syntax::None,
                Some(View::ImportSpecifier { imported, .. }) if imported.as_str() == "*" => Syntax::All,
                _ => {
                    if import.items().len() == 1 {
                        Syntax::Single
                    } else {
                        Syntax::Multiple
                    }
                }
            };
            (
                self.member_syntax_sort_order.iter().position(|&it| it == syntax),
                import.items().first().and_then(|it| self.name_of(it)),
            )
        };
        rank(later) < rank(earlier)
    }

    fn check_names(&self, import: Node, cx: &Context) {
        let named: Vec<_> = import.items().iter().filter(|it| it.has(Flags::BRACED)).collect();
        let Some(pair) = named.windows(2).find(|pair| self.name_of(pair[0]) > self.name_of(pair[1])) else { return };
        cx.report(pair[1], format!("`{}` belongs before `{}`.", pair[1].text(), pair[0].text())).fix(
            "Sort the names",
            || {
                let mut sorted = named.clone();
                sorted.sort_by_key(|&it| self.name_of(it));
                let edits = named.iter().zip(sorted).map(|(old, new)| Edit::replace(old.span(), new.text()));
                (Safety::Safe, (!import.has_comments()).then(|| Rewrite::rebuild(import, import.items().iter(), edits)))
            },
        );
    }
}
