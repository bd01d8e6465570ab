use jslint_jsdoc::TagKind;
use jslint_lint::tags::{described_function, docs};
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::Node;
use jslint_tree::{Flags, Form, Keyword, Kind, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
JSDoc that TypeScript 7 no longer reads.

That is `function(A): B`, a bare `?`, namepaths such as `module:a~B`, `@enum`, constructor functions, and `@overload`
on an arrow function. The fix is safe where another spelling means the same in versions 6 and 7.

## Example

Reported:

```js
/** @type {function(string): number} */
export const size = (text) => text.length;
```

Accepted:

```js
/** @type {(text: string) => number} */
export const size = (text) => text.length;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoLegacySyntax {}

impl Rule for NoLegacySyntax {
    const META: Meta = Meta::new("jsdoc/no-legacy-syntax", Preset::All, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File, Tag::Function, Tag::Keyword];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let report =
            |span, what: &str, help: &str| cx.report(span, format!("TypeScript 7 does not read {what}.")).help(help);
        match node.kind() {
            Kind::Function { .. } if node.has(Flags::LEGACY) => {
                report(node.span(), "`function(…)` types", "Write an arrow type.").fix("Use an arrow type", || {
                    (
                        Safety::Safe,
                        arrow_type(node).map(|text| Rewrite::of_comments([Edit::replace(node.span(), text)])),
                    )
                });
            }
            Kind::Function { .. }
                if !node.has(Flags::CONSTRUCTOR)
                    && node.is_constructor_function()
                    && node
                        .name()
                        .or(node.parent().name())
                        .is_some_and(|name| name.as_str().starts_with(char::is_uppercase)) =>
            {
                report(
                    node.name_node().map_or(Span::new(node.span().start, node.span().start + 8), Node::span),
                    "constructor functions",
                    "Write a class.",
                );
            }
            Kind::Keyword { which: Keyword::Any } if node.has(Flags::LEGACY) => {
                report(node.span(), "a bare `?`", "Write `any` or `unknown`.")
                    .fix("Use `any`", || (Safety::Safe, Rewrite::of_comments([Edit::replace(node.span(), "any")])));
            }
            Kind::Keyword { .. } if node.has(Flags::LEGACY) => {
                drop(report(node.span(), "namepaths", "Use `@import` or an `import()` type."))
            }
            Kind::File { .. } => {
                for (doc, tag) in docs(node).flat_map(|(doc, tags)| tags.iter().map(move |tag| (doc, tag))) {
                    let (what, help) = match tag.kind {
                        TagKind::Enum => ("`@enum`", "Use a `@typedef` beside the object."),
                        TagKind::Constructor
                            if node.at(tag.subject).form().is_some_and(|form| form != Form::Constructor) =>
                        {
                            ("constructor functions", "Write a class.")
                        }
                        TagKind::Overload
                            if described_function(node.at(doc.host)).and_then(Node::form) == Some(Form::Arrow) =>
                        {
                            ("`@overload` on an arrow function", "Give the variable a `@type` with several signatures.")
                        }
                        _ => continue,
                    };
                    report(tag.word, what, help);
                }
            }
            _ => {}
        }
    }
}

/// `None` where an arrow type would mean something else.
fn arrow_type(function: Node) -> Option<String> {
    let mut is_optional = false;
    let mut param = |node: Node| {
        let (name, written) = (node.name()?, node.annotation()?);
        is_optional |= node.has(Flags::OPTIONAL);
        match written.kind() {
            Kind::OptionalType { ty } if !matches!(node.at(ty).kind(), Kind::VariadicType { .. }) => {
                Some(format!("{name}?: {}", node.at(ty).text()))
            }
            Kind::VariadicType { ty }
                if function.params().last() == Some(node) && !node.at(ty).text().starts_with('.') =>
            {
                Some(format!("...{name}: Array<{}>", node.at(ty).text()))
            }
            Kind::OptionalType { .. } | Kind::VariadicType { .. } => None,
            _ => (!is_optional).then(|| format!("{name}: {}", written.text())),
        }
    };
    let params: Vec<_> =
        function.this_param().into_iter().chain(function.params().iter()).map(&mut param).collect::<Option<_>>()?;
    let keyword = if function.form() == Some(Form::ConstructorType) { "new " } else { "" };
    let arrow = format!("{keyword}({}) => {}", params.join(", "), function.annotation().map_or("any", Node::text));
    let follows_sign = Span::new(0, function.span().start).text(&function.file.text).ends_with('!');
    let is_operand = matches!(
        function.parent().kind(),
        Kind::UnionType { .. }
            | Kind::IntersectionType { .. }
            | Kind::ArrayType { .. }
            | Kind::NullableType { .. }
            | Kind::OptionalType { .. }
            | Kind::VariadicType { .. }
    );
    Some(if is_operand || follows_sign { format!("({arrow})") } else { arrow })
}
