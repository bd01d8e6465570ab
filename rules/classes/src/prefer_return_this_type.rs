use jslint_lint::prelude::*;
use jslint_lint::syntax::is_private_name;
use jslint_lint::syntax::returned_values;

const DOCS: &str = r#"
A method that always returns `this`, and declares its class as the result.

A subclass then loses its own type in a chain of calls.

## Example

Reported:

```ts
export class Query { sorted(): Query { return this; } }
```

Accepted:

```ts
export class Query { sorted(): this { return this; } }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreferReturnThisType {}

impl Rule for PreferReturnThisType {
    const META: Meta = Meta::typed("prefer-return-this-type", DOCS)
        .fix(Safety::Safe)
        .counterparts(&["@typescript-eslint/prefer-return-this-type"]);
    const NODES: &[Tag] = &[Tag::Function];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let class = if node.parent().is(Tag::Property) { node.parent().parent() } else { node.parent() };
        let Some(written) = node
            .annotation()
            .filter(|_| class.is(Tag::Class) && node.this_param().is_none())
            .and_then(|written| mention(written, class))
        else {
            return;
        };
        let (instance, results) = (cx.declared_type(class), returned_values(node));
        let is_this = |&value: &Node<'p>| value.skip_parens().is(Tag::This) || cx.type_of(value).is_this_type();
        if results.iter().any(is_this)
            && !results.iter().any(|value| {
                !is_this(value) && cx.type_of(*value).some(|member| member == instance || !member.is_known())
            })
        {
            // A subclass that overrides the method may return another instance, which `this` does not take.
            let is_private = node.has(Flags::PRIVATE) || node.name_node().is_some_and(is_private_name);
            let is_unextended =
                !class.has(Flags::EXPORT) && class.name_node().is_some_and(|name| name.uses().all(cannot_extend));
            cx.report(written, "This method returns `this`, so declare that as its result.").fix("Use `this`", || {
                let safety = Safety::Safe.only_if((is_private || is_unextended) && !node.has(Flags::STATIC));
                (safety, Code::ty("this", &[]).and_then(|code| Rewrite::replace(written, code)))
            });
        }
    }
}

/// Any other use may hand the class to code that extends it, as `module.exports = Class` does.
fn cannot_extend(name: Node) -> bool {
    let is_base = matches!(name.parent().parent().tag(), Tag::Class | Tag::Interface);
    !is_base && (name.is_in_type() || name.parent().callee() == Some(name) || name.parent().object() == Some(name))
}

/// The class's name in a written type, or in a member of a union.
fn mention<'p>(written: Node<'p>, class: Node<'p>) -> Option<Node<'p>> {
    match written.skip_parens().view() {
        View::TypeRef { name, .. } => (name.is(Tag::Ident) && name.name() == class.name()).then_some(written),
        View::UnionType { types } => types.iter().find_map(|member| mention(member, class)),
        _ => None,
    }
}
