use jslint_lint::prelude::*;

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
    const META: Meta = Meta::typed("no-unnecessary-type-arguments", DOCS)
        .fix(Safety::Safe)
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
        let View::TypeParam { default, .. } = param.view() else { return };
        // The embedded declarations give some defaults that the compiler's do not, in place of overloads.
        let is_embedded_call = node.invocation().is_some() && param.source().origin() == Origin::Embedded;
        let Some(default) = default.filter(|_| !is_embedded_call) else { return };
        let ty = cx.written_type(last);
        if ty.is_wholly_known() && ty == cx.written_type(default) {
            cx.report(last, format!("`{}` is the default of this type parameter.", excerpt(last.text())))
                .origin(Some(default), "the default")
                .fix("Remove it", || (Safety::Safe.only_if(!starts_inference(node)), removal(node, last)));
        }
    }
}

/// The declaration whose type parameters the node gives arguments for.
fn generic_declaration<'p>(node: Node<'p>, cx: &Context<'p>) -> Option<Node<'p>> {
    // A class and an interface may merge, and each has defaults of its own.
    let with_params = |symbol: Symbol<'p>| {
        let generic = symbol.declarations().iter().copied().filter(|declaration| !declaration.type_params().is_empty());
        generic.min_by_key(|declaration| declaration.is(Tag::Class) == node.is(Tag::TypeRef))
    };
    let of_signature = |signature: Signature<'p>| {
        signature.declaration().map(|own| if own.form() == Some(Form::Constructor) { own.parent() } else { own })
    };
    let of_class = |class: Node<'p>| with_params(cx.type_of(class).symbol()?);
    match node.view() {
        View::TypeRef { .. } => with_params(cx.symbol_at(node)?.resolve(SymbolFlags::TYPE)?),
        View::Instantiation { expression, .. } => match node.parent().view() {
            View::Class { .. } => {
                of_class(expression).or_else(|| of_signature(cx.type_of(expression).construct_signatures().next()?))
            }
            View::Jsx { .. } => of_signature(cx.resolved_signature(node.parent())),
            _ => None,
        },
        _ => {
            let declaration_of = |signature| of_signature(signature).or_else(|| of_class(node.callee()?));
            let has_default = |generic: Node| {
                let param = generic.type_params().get(node.type_args().len() - 1);
                param.is_some_and(|param| matches!(param.view(), View::TypeParam { default: Some(_), .. }))
            };
            // Resolving the call costs far more than a look at its candidates.
            let candidates = cx.candidate_signatures(node);
            let may_have_default = candidates.len() == 0 || candidates.filter_map(declaration_of).any(has_default);
            may_have_default.then(|| declaration_of(cx.resolved_signature(node)))?
        }
    }
}

/// With no type argument left, a call infers them, and may come to others than the defaults.
fn starts_inference(node: Node) -> bool {
    let is_call = node.invocation().is_some() || node.parent().is(Tag::Jsx);
    // In JSDoc, a type with no arguments has `any` for them.
    (is_call || node.is_js()) && node.type_args().len() == 1
}

fn removal(node: Node, last: Node) -> Option<Rewrite> {
    let args = node.type_args();
    let span = match args.len().checked_sub(2).and_then(|position| args.get(position)) {
        Some(before) => Span::new(before.span().end, last.span().end),
        None => {
            let name_end = node.callee().map_or(node.span().start, |callee| callee.span().end);
            let open = node.source().find_token(Span::new(name_end, last.span().start), "<")?.start;
            Span::new(open, node.source().find_token(Span::new(last.span().end, node.span().end), ">")?.end)
        }
    };
    let edits = [Edit::delete(span)];
    match node.view() {
        // Without its arguments it is a plain name. The base of a class stays what it is.
        View::Instantiation { expression, .. } if args.len() == 1 && node.parent().base() != Some(node) => {
            Rewrite::reshape(node, "$0", &[expression], edits)
        }
        // Closure's `Name.<T>` would keep its dot.
        _ => (!node.has(Flags::LEGACY)).then(|| Rewrite::remove(last, edits)),
    }
}
