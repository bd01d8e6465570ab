use jslint_lint::prelude::*;
use jslint_lint::tags::{described_function, docs};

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
    const META: Meta = Meta::typed("jsdoc/no-legacy-syntax", DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File, Tag::Function, Tag::Keyword];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let report =
            |span, what: &str, help: &str| cx.report(span, format!("TypeScript 7 does not read {what}.")).help(help);
        match node.view() {
            View::Function { .. } if node.has(Flags::LEGACY) => {
                report(node.span(), "`function(…)` types", "Write an arrow type.").fix("Use an arrow type", || {
                    (
                        Safety::Safe,
                        arrow_type(node).map(|text| Rewrite::of_comments([Edit::replace(node.span(), text)])),
                    )
                });
            }
            View::Function { .. }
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
            View::Keyword { which: Keyword::Any } if node.has(Flags::LEGACY) => {
                report(node.span(), "a bare `?`", "Write `any` or `unknown`.")
                    .fix("Use `any`", || (Safety::Safe, Rewrite::of_comments([Edit::replace(node.span(), "any")])));
            }
            View::Keyword { .. } if node.has(Flags::LEGACY) => {
                drop(report(node.span(), "namepaths", "Use `@import` or an `import()` type."))
            }
            View::File { .. } => {
                for (doc, tag) in docs(node).flat_map(|(doc, tags)| tags.iter().map(move |tag| (doc, tag))) {
                    let (what, help) = match tag.kind {
                        TagKind::Enum => ("`@enum`", "Use a `@typedef` beside the object."),
                        TagKind::Constructor
                            if node.source().node(tag.subject).form().is_some_and(|form| form != Form::Constructor) =>
                        {
                            ("constructor functions", "Write a class.")
                        }
                        TagKind::Overload
                            if described_function(node.source().node(doc.host)).and_then(Node::form)
                                == Some(Form::Arrow) =>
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
        match written.view() {
            View::OptionalType { ty } if !ty.is(Tag::VariadicType) => Some(format!("{name}?: {}", ty.text())),
            View::VariadicType { ty } if function.params().last() == Some(node) && !ty.text().starts_with('.') => {
                Some(format!("...{name}: Array<{}>", ty.text()))
            }
            View::OptionalType { .. } | View::VariadicType { .. } => None,
            _ => (!is_optional).then(|| format!("{name}: {}", written.text())),
        }
    };
    let params: Vec<_> =
        function.this_param().into_iter().chain(function.params().iter()).map(&mut param).collect::<Option<_>>()?;
    let keyword = if function.form() == Some(Form::ConstructorType) { "new " } else { "" };
    let arrow = format!("{keyword}({}) => {}", params.join(", "), function.annotation().map_or("any", Node::text));
    let follows_sign = Span::new(0, function.span().start).text(function.source().text()).ends_with('!');
    let is_operand = matches!(
        function.parent().tag(),
        Tag::UnionType
            | Tag::IntersectionType
            | Tag::ArrayType
            | Tag::NullableType
            | Tag::OptionalType
            | Tag::VariadicType
    );
    Some(if is_operand || follows_sign { format!("({arrow})") } else { arrow })
}
