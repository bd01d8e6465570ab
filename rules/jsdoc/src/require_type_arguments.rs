use jslint_lint::prelude::*;

const DOCS: &str = r#"
A generic typedef or callback with too few or too many type arguments.

The whole type then silently becomes `any`.

## Example

Reported:

```js
/** @template T @typedef {{ value: T }} Box */
/** @param {Box} box */
export const open = (box) => box.value;
```

Accepted:

```js
/** @template T @typedef {{ value: T }} Box */
/** @param {Box<string>} box */
export const open = (box) => box.value;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireTypeArguments {}

impl Rule for RequireTypeArguments {
    const META: Meta = Meta::typed("jsdoc/require-type-arguments", DOCS).fix(Safety::Suggestion);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::ImportType];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let (View::TypeRef { args, .. } | View::ImportType { args, .. }) = node.view() else { return };
        if !node.has(Flags::FROM_DOC) || node.has(Flags::TYPEOF) || cx.is_doc_keyword(node) {
            return;
        }
        let Some(alias) = cx.symbol_at(node).and_then(|symbol| symbol.resolve(SymbolFlags::TYPE)).filter(|symbol| {
            symbol.is(SymbolFlags::TYPE_ALIAS) && !symbol.is(SymbolFlags::CLASS | SymbolFlags::INTERFACE)
        }) else {
            return;
        };
        let (least, most) = alias.type_argument_counts().into_inner();
        if (least..=most).contains(&args.len()) {
            return;
        }
        let filler = vec!["unknown"; least.saturating_sub(args.len())].join(", ");
        let edit = match (args.last(), most.checked_sub(1).and_then(|last| args.get(last))) {
            (None, _) => Some(Edit::insert(node.span().end, format!("<{filler}>"))),
            (Some(last), _) if args.len() < least => Some(Edit::insert(last.span().end, format!(", {filler}"))),
            (Some(last), kept) => kept.map(|kept| Edit::delete(Span::new(kept.span().end, last.span().end))),
        };
        let wanted = if least == most { least.to_string() } else { format!("{least} to {most}") };
        cx.report(
            node,
            format!(
                "`{}` takes {wanted} type argument{}, and is given {}.",
                alias.name(),
                if wanted == "1" { "" } else { "s" },
                args.len()
            ),
        )
        .origin(alias.declaration().and_then(Node::name_node), "it is declared here")
        .suggest("Correct their number", || Rewrite::of_comments(edit));
    }
}
