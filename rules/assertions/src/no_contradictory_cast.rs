use jslint_lint::prelude::*;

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
    const META: Meta = Meta::typed("no-contradictory-cast", DOCS);
    const NODES: &[Tag] = &[Tag::Cast, Tag::Call];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        match node.view() {
            View::Cast { expression, ty: Some(ty) } => check_cast(node, expression.skip_parens(), ty, cx),
            View::Call { type_args, .. } if !type_args.is_empty() => check_guard(node, cx),
            _ => {}
        }
    }
}

/// A set of strings or enum members, as tags are.
fn is_tag(ty: Type) -> bool {
    ty.every(|member| member.is(TypeFlags::STRING_LITERAL | TypeFlags::NUMBER_LITERAL | TypeFlags::ENUM))
}

fn check_cast<'p>(cast: Node<'p>, value: Node<'p>, written: Node<'p>, cx: &Context<'p>) {
    let Some(declared) = cx.unnarrowed_type_of(value) else { return };
    let target = cx.written_type(written);
    for name in cx.tested_properties(value) {
        let Some(claimed) = target.property_type(name).filter(|&ty| is_tag(ty)) else { continue };
        let (before, now) = (declared.non_nullish().property_type(name), cx.narrowed_property(value, name));
        if let Some(now) = now
            .filter(|&now| is_tag(now) && !now.may_overlap(claimed) && before.is_some_and(|ty| ty.may_overlap(claimed)))
        {
            let message = format!(
                "Here `{}.{name}` is `{}`, but in `{}` it is `{}`.",
                excerpt(value.text()),
                now,
                excerpt(written.text()),
                claimed
            );
            cx.report(cast, message)
                .origin(target.property(name).and_then(|property| property.declaration()), "the cast claims this")
                .help("Correct the cast or the test before it.");
            return;
        }
    }
}

fn check_guard<'p>(call: Node<'p>, cx: &Context<'p>) {
    let signature = cx.resolved_signature(call);
    let Some((predicate, (_, args))) = signature.guard().zip(call.invocation()) else { return };
    let Some((guarded, subject)) = predicate.ty.zip(predicate.param.and_then(|at| signature.param_type(at))) else {
        return;
    };
    for (position, argument) in args.iter().enumerate().filter(|(at, _)| Some(*at) != predicate.param) {
        // The parameter stands for a property if it has that property's type.
        let (given, wanted) = (cx.type_of(argument), signature.param_type(position));
        let tags =
            subject.non_nullish().properties().filter(|&property| is_tag(given) && wanted == Some(property.ty()));
        let claims: Vec<_> = tags
            .filter_map(|property| {
                Some((property.name(), guarded.property_type(property.name()).filter(|&ty| is_tag(ty))?))
            })
            .collect();
        if let Some(&(name, claimed)) = claims.first().filter(|_| claims.iter().all(|it| !it.1.may_overlap(given))) {
            cx.report(
                call,
                format!("This tests for `{}`, but claims `{}`, whose `{name}` is `{}`.", given, guarded, claimed),
            )
            .help("Make the type argument and the kind agree.");
        }
    }
}
