use jslint_lint::source::find_token;
use jslint_lint::{Context, Edit, Meta, Preset, Rewrite, Rule, Safety, excerpt};
use jslint_model::{Node, Signature, Symbol};
use jslint_summary::SymbolFlags;
use jslint_tree::{Form, Kind, Span, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
A last type argument that is its parameter's default.

Without it, a call infers the argument, which may give another type. So the fix is a suggestion.

## Example

Reported:

```ts
type Box<T = string> = { value: T };
export type Label = Box<string>;
```

Accepted:

```ts
type Box<T = string> = { value: T };
export type Label = Box;
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryTypeArguments {}

impl Rule for NoUnnecessaryTypeArguments {
    const META: Meta = Meta::new("no-unnecessary-type-arguments", Preset::All, DOCS)
        .type_checked(Preset::StrictTypeChecked)
        .fix(Safety::Suggestion)
        .counterparts(&["@typescript-eslint/no-unnecessary-type-arguments"]);
    const NODES: &[Tag] = &[Tag::TypeRef, Tag::Call, Tag::New, Tag::Tagged, Tag::Instantiation];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let args = node.type_args();
        let Some((last, param)) = args
            .last()
            .and_then(|last| Some((last, generic_declaration(node, cx)?.type_params().get(args.len() - 1)?)))
        else {
            return;
        };
        let Kind::TypeParam { default, .. } = param.kind() else { return };
        let Some(default) = param.get(default) else { return };
        let ty = cx.written_type(last);
        if ty.is_wholly_known() && ty == cx.written_type(default) {
            cx.report(last.span(), format!("`{}` is the default of this type parameter.", excerpt(last.text())))
                .origin(Some(default), "the default")
                .fix(Safety::Suggestion, "Remove it", removal(node, last));
        }
    }
}

/// The declaration whose type parameters the node gives arguments for.
fn generic_declaration<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    // A class and an interface may merge, and each has defaults of its own.
    let with_params = |symbol: Symbol<'p>| {
        let generic = symbol.declarations().iter().copied().filter(|declaration| !declaration.type_params().is_empty());
        generic.min_by_key(|declaration| {
            matches!(declaration.kind(), Kind::Class { .. }) == matches!(node.kind(), Kind::TypeRef { .. })
        })
    };
    let of_signature = |signature: Signature<'p>| {
        signature.declaration().map(|own| if own.form() == Some(Form::Constructor) { own.parent() } else { own })
    };
    let of_class = |class: Node<'p>| with_params(cx.type_of(class).symbol()?);
    match node.kind() {
        Kind::TypeRef { .. } => with_params(cx.symbol_at(node)?.resolve(SymbolFlags::TYPE)?),
        Kind::Instantiation { expression, .. } => match node.parent().kind() {
            Kind::Class { .. } => of_class(node.at(expression))
                .or_else(|| of_signature(cx.type_of(node.at(expression)).construct_signatures().next()?)),
            Kind::Jsx { .. } => of_signature(cx.resolved_signature(node.parent())),
            _ => None,
        },
        _ => of_signature(cx.resolved_signature(node)).or_else(|| of_class(node.callee()?)),
    }
}

fn removal(node: Node, last: Node) -> Option<Rewrite> {
    let args = node.type_args();
    let span = match args.len().checked_sub(2).and_then(|position| args.get(position)) {
        Some(before) => Span::new(before.span().end, last.span().end),
        None => {
            let open = Span::new(node.span().start, last.span().start).text(&node.file.text).rfind('<')? as u32;
            Span::new(
                node.span().start + open,
                find_token(node.file, Span::new(last.span().end, node.span().end), ">")?.end,
            )
        }
    };
    (!node.is_js()).then(|| Rewrite::within(node, [Edit::delete(span)]))
}
