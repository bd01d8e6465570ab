use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
`this.name = name` for a parameter that declares its field and is assigned anyway.

## Example

Reported:

```ts
export class Berth { constructor(readonly depth: number) { this.depth = depth; } }
```

Accepted:

```ts
export class Berth { constructor(readonly depth: number) {} }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoUnnecessaryParameterPropertyAssignment {}

impl Rule for NoUnnecessaryParameterPropertyAssignment {
    const META: Meta = Meta::untyped("no-unnecessary-parameter-property-assignment", Peer::TypeScript, DOCS);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, constructor: Node<'p>, cx: &Context<'p>) {
        if !constructor.params().iter().any(|param| param.has(Flags::FIELD)) {
            return;
        }
        // The values of fields are worked out before the constructor's body runs.
        let owners = constructor.parent().members().filter(|it| it.is(Tag::Property)).chain([constructor]);
        let mut changed = FxHashSet::default();
        for (assignment, name, op, value) in owners.flat_map(own_assignments) {
            let declaration = value.skip_wrappers().local_declaration().filter(|_| value.skip_wrappers().is_name(name));
            if !op.is_none_or(BinaryOp::is_logical) || !constructor.span().contains(assignment.span()) {
                changed.insert(name);
            } else if declaration.is_some_and(|it| it.has(Flags::FIELD) && it.parent() == constructor)
                && !changed.contains(name)
            {
                cx.report(assignment, format!("The parameter `{name}` has set this field already."));
            }
        }
    }
}

/// The assignments to members of `this` that run with a member, in their order.
fn own_assignments(owner: Node<'_>) -> Vec<(Node<'_>, &'static str, Option<BinaryOp>, Node<'_>)> {
    let mut found = Vec::new();
    owner.any_within(&mut |part| {
        let runs_now = part
            .ancestors()
            .take_while(|&it| it != owner)
            .all(|it| !it.is(Tag::Class) && (!it.is(Tag::Function) || (it.is_arrow() && it.is_called())));
        if let View::Assign { op, target, value, .. } = part.view()
            && runs_now
            && target.accessed_object().is_some_and(|it| it.is(Tag::This))
        {
            found.extend(target.static_name().map(|name| (part, name, op, value)));
        }
        false
    });
    found
}
