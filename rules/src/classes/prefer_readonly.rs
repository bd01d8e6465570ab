use jslint_lint::constants::member_name;
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety};
use jslint_model::Node;
use jslint_tree::{Flags, Form, Kind, Name, Span, Tag, UnaryOp};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A private field that only the constructor assigns, and that is not `readonly`.

In JavaScript the spelling is `@readonly`. A readonly field keeps a literal type, so the fix is a suggestion.

## Example

Reported:

```ts
export class Door { private width = 80; area = () => this.width * 200; }
```

Accepted:

```ts
export class Door { private readonly width = 80; area = () => this.width * 200; }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct PreferReadonly {
    /// Leave out fields that start with anything but an arrow function.
    only_inline_lambdas: bool,
}

impl Rule for PreferReadonly {
    const META: Meta = Meta::new("prefer-readonly", Preset::All, DOCS)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/prefer-readonly"]);
    const NODES: &[Tag] = &[Tag::Class];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let params = node
            .items()
            .iter()
            .filter(|member| member.form() == Some(Form::Constructor))
            .flat_map(|constructor| constructor.params().iter());
        let mut fields: Vec<_> = node
            .items()
            .iter()
            .filter(|member| matches!(member.kind(), Kind::Property { .. }))
            .chain(params)
            .filter(|&field| self.is_candidate(field))
            .collect();
        node.any_within(&mut |part| {
            if is_written(part) {
                fields.retain(|&field| !changes(part, field, node, cx));
            }
            fields.is_empty()
        });
        for (field, name) in fields.into_iter().filter_map(|field| Some((field, field.name_node()?))) {
            let rewrite =
                (!node.is_js()).then(|| Rewrite::within(field, [Edit::insert(name.span().start, "readonly ")]));
            cx.report(
                name.span(),
                format!(
                    "`{}` is never assigned again. Mark it `{}readonly`.",
                    name.text(),
                    if node.is_js() { "@" } else { "" }
                ),
            )
            .fix(Safety::Suggestion, "Add `readonly`", rewrite);
        }
    }
}

impl PreferReadonly {
    fn is_candidate(&self, field: Node) -> bool {
        let Some(key) = field.name_node().filter(|key| key.name().is_some()) else { return false };
        let is_computed = Span::new(field.span().start, key.span().start).text(&field.file.text).ends_with('[');
        let is_left_out =
            self.only_inline_lambdas && field.initializer().is_some_and(|value| value.form() != Some(Form::Arrow));
        (field.has(Flags::PRIVATE) || key.text().starts_with('#'))
            && !(is_computed || is_left_out || field.has(Flags::READONLY | Flags::ACCESSOR))
    }
}

fn is_written(access: Node) -> bool {
    access.object().is_some()
        && (access.has(Flags::TARGET)
            || matches!(
                access.with_parens().parent().kind(),
                Kind::Update { .. } | Kind::Unary { op: UnaryOp::Delete, .. }
            ))
}

/// Whether a write is to the field, at a place where a readonly one cannot be written.
fn changes<'p>(write: Node<'p>, field: Node<'p>, class: Node<'p>, cx: &Context<'p>) -> bool {
    if member_name(write) != field.name().map(Name::as_str) {
        return false;
    }
    let is_same = cx
        .accessed_property(write)
        .is_none_or(|property| property.parts().any(|part| part.declaration() == Some(field)));
    let is_constructing = write
        .enclosing_function()
        .is_some_and(|function| function.form() == Some(Form::Constructor) && function.parent() == class);
    is_same && (field.has(Flags::STATIC) || !is_constructing)
}
