use crate::prelude::*;

const DOCS: &str = r#"
A cast to a type whose discriminant has been ruled out, or a guard whose type argument contradicts its kind argument.

The compiler accepts both, and the code then reads properties that are not there.

## Example

Reported:

```ts
interface Word { kind: 'word'; text: string }
interface Node { kind: 'word' | 'pair' }
export const textOf = (node: Node) => (node.kind === 'pair' ? (node as Word).text : '');
```

Accepted:

```ts
interface Word { kind: 'word'; text: string }
interface Node { kind: 'word' | 'pair' }
export const textOf = (node: Node) => (node.kind === 'word' ? (node as Word).text : '');
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoContradictoryCast {}

impl Rule for NoContradictoryCast {
    const META: Meta = Meta::new("no-contradictory-cast", Recommended, DOCS);
    const NODES: &[Tag] = &[Tag::Cast, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'_, 'p>) {
        match node.kind() {
            Kind::Cast { expression, ty } if ty.is_some() => {
                check_cast(node, node.at(expression).skip_parens(), node.at(ty), cx)
            }
            Kind::Call { type_args, .. } if type_args.is_some() => check_guard(node, cx),
            _ => {}
        }
    }
}

/// A set of strings or enum members, as tags are.
fn is_tag(ty: Ty) -> bool {
    ty.every(|it| it.is(T::STRING_LITERAL | T::NUMBER_LITERAL | T::ENUM))
}

fn check_cast<'p>(cast: Node<'p>, value: Node<'p>, written: Node<'p>, cx: &Context<'_, 'p>) {
    let Some(declared) = cx.unnarrowed_type_of(value) else { return };
    let target = cx.written_type(written);
    for name in cx.tested_properties(value) {
        let Some(claimed) = cx.type_of_name(target, name).filter(|&it| is_tag(it)) else { continue };
        let (before, now) = (cx.type_of_name(cx.non_nullish(declared), name), cx.narrowed_property(value, name));
        if let Some(now) = now.filter(|&now| {
            is_tag(now) && !cx.overlaps(now, claimed) && before.is_some_and(|it| cx.overlaps(it, claimed))
        }) {
            let message = format!(
                "Here `{}.{name}` is `{}`, but in `{}` it is `{}`.",
                excerpt(value.text()),
                cx.display(now),
                excerpt(written.text()),
                cx.display(claimed)
            );
            cx.report(cast.span(), message)
                .origin(cx.property(target, name).and_then(|it| it.declaration), "the cast claims this")
                .help("Correct the cast or the test before it.");
            return;
        }
    }
}

fn check_guard<'p>(call: Node<'p>, cx: &Context<'_, 'p>) {
    let signature = cx.resolved_signature(call);
    let Some((predicate, (_, args))) = cx.predicate(signature).zip(call.invocation()) else { return };
    let Some((guarded, subject)) = predicate.ty.zip(predicate.param.and_then(|at| cx.param_at(signature, at))) else {
        return;
    };
    for (position, argument) in args.iter().enumerate().filter(|(at, _)| Some(*at) != predicate.param) {
        // The parameter stands for a property if it has that property's type.
        let (given, wanted) = (cx.type_of(argument), cx.param_at(signature, position));
        let tags = cx
            .properties(cx.non_nullish(subject))
            .iter()
            .filter(|&&it| is_tag(given) && wanted == Some(cx.type_of_property(it)));
        let claims: Vec<_> = tags
            .filter_map(|it| Some((it.name, cx.type_of_name(guarded, it.name).filter(|&it| is_tag(it))?)))
            .collect();
        if let Some(&(name, claimed)) = claims.first().filter(|_| claims.iter().all(|it| !cx.overlaps(it.1, given))) {
            cx.report(
                call.span(),
                format!(
                    "This tests for `{}`, but claims `{}`, whose `{name}` is `{}`.",
                    cx.display(given),
                    cx.display(guarded),
                    cx.display(claimed)
                ),
            )
            .help("Make the type argument and the kind agree.");
        }
    }
}
