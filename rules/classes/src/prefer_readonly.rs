use jslint_lint::constants::member_name;
use jslint_lint::prelude::*;
use jslint_lint::syntax::{is_private_name, key_start};
use jslint_lint::tags::doc_before;
use rustc_hash::FxHashMap;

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
    const META: Meta =
        Meta::typed("prefer-readonly", DOCS).fix(Safety::Safe).counterparts(&["@typescript-eslint/prefer-readonly"]);
    const NODES: &[Tag] = &[Tag::Class];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let params = node
            .items()
            .iter()
            .filter(|member| member.form() == Some(Form::Constructor))
            .flat_map(|constructor| constructor.params().iter());
        let fields: Vec<_> = node
            .items()
            .iter()
            .filter(|member| member.is(Tag::Property))
            .chain(params)
            .filter(|&field| self.is_candidate(field))
            .collect();
        let mut writes = FxHashMap::<&str, Vec<Node>>::default();
        if !fields.is_empty() {
            node.any_within(&mut |part| {
                if let Some(name) = is_written(part).then(|| member_name(part)).flatten() {
                    writes.entry(name).or_default().push(part);
                }
                false
            });
        }
        for (field, name) in fields.into_iter().filter_map(|field| Some((field, field.name_node()?))) {
            let own_writes = field.name().and_then(|name| writes.get(name.as_str())).map_or(&[][..], Vec::as_slice);
            if own_writes.iter().any(|&write| changes(write, field, node, cx)) {
                continue;
            }
            cx.report(
                name,
                format!(
                    "`{}` is never assigned again. Mark it `{}readonly`.",
                    name.text(),
                    if node.is_js() { "@" } else { "" }
                ),
            )
            .fix("Add `readonly`", || if node.is_js() { tagged(field, cx) } else { marked(field, name, cx) });
        }
    }
}

impl PreferReadonly {
    fn is_candidate(&self, field: Node) -> bool {
        let Some(key) = field.name_node().filter(|key| key.name().is_some()) else { return false };
        let is_computed = key_start(key) != key.span().start;
        let is_left_out =
            self.only_inline_lambdas && field.initializer().is_some_and(|value| value.form() != Some(Form::Arrow));
        (field.has(Flags::PRIVATE) || is_private_name(key))
            && !(is_computed || is_left_out || field.has(Flags::READONLY | Flags::ACCESSOR))
    }
}

/// Whether `readonly` would narrow a field to the literal that it starts with.
fn would_narrow<'p>(field: Node<'p>, cx: &Context<'p>) -> bool {
    let value = field.initializer().filter(|_| field.annotation().is_none() && !field.has(Flags::FIELD));
    value.is_some_and(|value| cx.type_of(value).may_be(TypeFlags::LITERAL | TypeFlags::UNIQUE_SYMBOL))
}

fn marked<'p>(field: Node<'p>, name: Node<'p>, cx: &Context<'p>) -> (Safety, Option<Rewrite>) {
    let rewrite = Rewrite::add_modifier(field, Flags::READONLY, [Edit::insert(name.span().start, "readonly ")]);
    if !would_narrow(field, cx) {
        return (Safety::Safe, Some(rewrite));
    }
    let ty = cx.declared_type(field);
    let is_keyword =
        matches!(ty.to_string().as_str(), "string" | "number" | "boolean" | "bigint") && !field.has(Flags::OPTIONAL);
    (
        Safety::Safe,
        is_keyword.then(|| rewrite.and(Rewrite::extend(field, [Edit::insert(name.span().end, format!(": {ty}"))]))),
    )
}

fn tagged<'p>(field: Node<'p>, cx: &Context<'p>) -> (Safety, Option<Rewrite>) {
    let ty = would_narrow(field, cx).then(|| format!(" @type {{{}}}", cx.declared_type(field)));
    let tags = format!("@readonly{}", ty.as_deref().unwrap_or_default());
    let (start, file) = (field.span().start, cx.source);
    let new_line = format!("{}{}", file.line_end(start), file.indentation(start));
    let edit = match doc_before(field).map(|doc| doc.span) {
        None => Edit::insert(start, format!("/** {tags} */{new_line}")),
        Some(comment) => {
            let end = comment.start + cx.text(comment).trim_end_matches(['/', '*']).trim_end().len() as u32;
            let gap = if cx.text(comment).contains('\n') { format!("{new_line} * ") } else { " ".to_owned() };
            Edit::insert(end, gap + &tags)
        }
    };
    (
        Safety::Safe.only_if(!cx.declared_type(field).may_be(TypeFlags::ENUM) || ty.is_none()),
        Some(Rewrite::of_comments([edit])),
    )
}

fn is_written(access: Node) -> bool {
    access.object().is_some()
        && (access.has(Flags::TARGET)
            || matches!(
                access.with_parens().parent().view(),
                View::Update { .. } | View::Unary { op: UnaryOp::Delete, .. }
            ))
}

/// Whether a write is to the field, at a place where a readonly one cannot be written.
fn changes<'p>(write: Node<'p>, field: Node<'p>, class: Node<'p>, cx: &Context<'p>) -> bool {
    let is_same = cx
        .accessed_property(write)
        .is_none_or(|property| property.parts().any(|part| part.declaration() == Some(field)));
    let is_constructing = write
        .enclosing_function()
        .is_some_and(|function| function.form() == Some(Form::Constructor) && function.parent() == class);
    is_same && (field.has(Flags::STATIC) || !is_constructing)
}
