use jslint_lint::platform::is_platform_name;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that nothing declares.

With `env` in the config, the globals are ECMAScript's, those sets and `globals`. With no `env`, they are those that
the project's types declare, so no list is needed. Where the platform's types are not installed, its names are
accepted. A `/* global name */` comment counts in both cases.

## Example

Reported:

```js
export const area = (radius) => Math.PI * raduis ** 2;
```

Accepted:

```js
export const area = (radius) => Math.PI * radius ** 2;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct NoUndef {
    /// Also report the operand of `typeof`.
    r#typeof: bool,
}

impl Rule for NoUndef {
    const META: Meta = Meta::untyped("no-undef", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn needs(&self, environment: &Environment) -> Needs {
        if environment.sets.is_some() { Needs::SCOPES } else { Needs::SCOPES | Needs::TYPES }
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        for reference in cx.source.unresolved() {
            let is_probe = matches!(reference.node().holder().view(), View::Unary { op: UnaryOp::Typeof, .. });
            if (self.r#typeof || !is_probe) && !is_declared_by_framework(reference) && !is_global(reference, cx) {
                cx.report(reference.node(), format!("`{}` is not defined.", reference.name().as_str()));
            }
        }
    }
}

/// In Svelte, `$: total = a + b` declares `total`, and `$count` reads the store `count`.
fn is_declared_by_framework(reference: Reference) -> bool {
    let name = reference.node();
    name.is_set_by_framework() || name.source().is_store(reference.name())
}

fn is_global<'p>(reference: Reference<'p>, cx: &Context<'p>) -> bool {
    let name = reference.name();
    match cx.globals().access(name) {
        Some(access) => access != Access::Off,
        // The sets hold values, and `Partial` or `NodeJS` is none.
        None if cx.environment().sets.is_some() => reference.is_type() && is_platform_name(name.as_str()),
        None => {
            let meaning = if reference.is_type() { SymbolFlags::all() } else { SymbolFlags::VALUE };
            cx.global(name).is_some_and(|symbol| symbol.is(meaning | SymbolFlags::ALIAS)) || may_be_unseen(name, cx)
        }
    }
}

/// A package that is not installed may declare any name, and TypeScript's own files those of a platform.
fn may_be_unseen(name: Name, cx: &Context) -> bool {
    let object = cx.global(known::OBJECT).and_then(Symbol::declaration);
    let lacks_typescript = object.is_none_or(|declaration| declaration.source().origin() == Origin::Embedded);
    cx.lacks_packages() || (lacks_typescript && is_platform_name(name.as_str()))
}
