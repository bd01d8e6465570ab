use jslint_lint::prelude::*;

const DOCS: &str = r#"
An annotation that only repeats what a literal value shows.

## Example

Reported:

```ts
export const depth: number = 4;
```

Accepted:

```ts
export const depth = 4;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoInferrableTypes {
    /// Accept one on a parameter.
    ignore_parameters: bool,
    /// Accept one on a field.
    ignore_properties: bool,
}

impl Rule for NoInferrableTypes {
    const META: Meta = Meta::untyped("no-inferrable-types", Peer::TypeScript, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::Variable, Tag::Param, Tag::Property];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (Some(ty), Some(value)) = (node.written_type(), node.initializer()) else { return };
        let is_ignored = match node.tag() {
            Tag::Param => self.ignore_parameters,
            Tag::Property => self.ignore_properties || node.has(Flags::READONLY | Flags::OPTIONAL),
            _ => false,
        };
        if is_ignored || kind_of(value.bare()) != Some(ty.bare().text()) {
            return;
        }
        cx.report(node, format!("The value shows that this is `{}`.", ty.text())).fix("Remove the annotation", || {
            let colon = cx.source.token_before(ty.span().start).span;
            let mark = Some(cx.source.token_before(colon.start)).filter(|it| it.is("?") || it.is("!"));
            // Without it, a constant has the type of its one value, and `null` widens.
            let keeps_type = !node.parent().has(Flags::CONST) && !value.is_nothing() && !node.has(Flags::READONLY);
            (
                Safety::Safe.only_if(keeps_type),
                Rewrite::rebuild(node, [value], [Edit::delete(mark.map_or(colon, Span::from).through(ty))]),
            )
        });
    }
}

fn kind_of(value: Node) -> Option<&'static str> {
    match value.plain() {
        View::Bool { .. } | View::Unary { op: UnaryOp::Not, .. } => Some("boolean"),
        View::String { .. } | View::Template { .. } => Some("string"),
        View::Number { .. } => Some("number"),
        View::BigInt { .. } => Some("bigint"),
        View::Null => Some("null"),
        View::Regex => Some("RegExp"),
        View::Unary { op: UnaryOp::Void, .. } => Some("undefined"),
        View::Unary { op: UnaryOp::Minus | UnaryOp::Plus, operand } => {
            kind_of(operand).filter(|&kind| matches!(kind, "number" | "bigint"))
        }
        View::Ident { name } => match name.as_str() {
            "NaN" | "Infinity" => Some("number"),
            "undefined" => Some("undefined"),
            _ => None,
        },
        View::New { callee, .. } => callee.is_name("RegExp").then_some("RegExp"),
        View::Call { callee, .. } => [
            ("BigInt", "bigint"),
            ("Boolean", "boolean"),
            ("Number", "number"),
            ("String", "string"),
            ("Symbol", "symbol"),
            ("RegExp", "RegExp"),
        ]
        .into_iter()
        .find(|it| callee.is_name(it.0))
        .map(|it| it.1),
        _ => None,
    }
}
