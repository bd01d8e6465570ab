use jslint_lint::{Context, Meta, Preset, Rule, excerpt};
use jslint_model::{Node, Type, TypeFlags};
use jslint_tree::{Flags, Kind, Tag};
use schemars::JsonSchema;
use serde::Deserialize;

const DOCS: &str = r#"
An export whose generated declaration would hold an implicit `any`.

It covers the parameters of exported functions, the public members of exported classes and objects, and variables
with no value to take a type from.

## Example

Reported:

```js
export function square(n) { return n * n; }
```

Accepted:

```js
/** @param {number} n */
export function square(n) { return n * n; }
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RequireExportedTypes {}

impl Rule for RequireExportedTypes {
    const META: Meta = Meta::new("jsdoc/require-exported-types", Preset::All, DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        for &(_, symbol) in cx.file.containers[0].exports.iter().filter(|_| file.is_js() && cx.file.is_module) {
            cx.file.symbol(symbol).declarations.iter().for_each(|&id| check_exported(file.at(id), 0, cx));
        }
    }
}

fn check_exported<'p>(node: Node<'p>, depth: u32, cx: &Context<'p>) {
    let is_hidden = node.has(Flags::PRIVATE) || node.name().is_some_and(|name| name.as_str().starts_with('#'));
    if depth > 8 || is_hidden || (node.form().is_none() && node.annotation().is_some()) {
        return;
    }
    let follow = |inner| check_exported(inner, depth + 1, cx);
    match node.kind() {
        Kind::Function { .. } if !node.has(Flags::DOC_SIGNATURE) => {
            node.params().iter().for_each(|param| check_untyped(param, cx))
        }
        Kind::Class { .. } | Kind::Object { .. } => node.items().iter().for_each(follow),
        Kind::ExportSpecifier { local: inner, .. } | Kind::Paren { inner } => follow(node.at(inner)),
        Kind::Ident { .. } => node.local_declaration().into_iter().for_each(follow),
        Kind::Variable { .. } | Kind::Property { .. } if node.initializer().is_none() => check_untyped(node, cx),
        _ => node.initializer().into_iter().for_each(follow),
    }
}

fn check_untyped<'p>(declaration: Node<'p>, cx: &Context<'p>) {
    let is_any = |ty: Type<'p>| ty.is(TypeFlags::ANY);
    let ty = cx.declared_type(declaration);
    let is_bare_pattern = declaration.name().is_none() && ty.properties().any(|property| is_any(property.ty()));
    if declaration.annotation().is_none() && (is_any(ty) || ty.array_element().is_some_and(is_any) || is_bare_pattern) {
        let name = declaration.name_node().unwrap_or(declaration);
        let tag = if matches!(declaration.kind(), Kind::Param { .. }) { "@param" } else { "@type" };
        cx.report(name.span(), format!("`{}` is exported with the type `any`.", excerpt(name.text())))
            .help(format!("Give it a `{tag}`."));
    }
}
