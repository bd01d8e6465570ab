use jslint_lint::prelude::*;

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
    const META: Meta = Meta::typed("jsdoc/require-exported-types", DOCS);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        if file.is_js() && cx.source.is_module() {
            cx.source.exported_declarations().for_each(|declaration| check_exported(declaration, 0, cx));
        }
    }
}

fn check_exported<'p>(node: Node<'p>, depth: u32, cx: &Context<'p>) {
    let is_hidden = node.has(Flags::PRIVATE) || node.name().is_some_and(|name| name.as_str().starts_with('#'));
    if depth > 8 || is_hidden || (node.form().is_none() && node.annotation().is_some()) {
        return;
    }
    let follow = |inner| check_exported(inner, depth + 1, cx);
    match node.view() {
        View::Function { .. } if !node.has(Flags::DOC_SIGNATURE) => {
            node.params().iter().for_each(|param| check_untyped(param, cx))
        }
        View::Class { .. } | View::Object { .. } => node.items().iter().for_each(follow),
        View::ExportSpecifier { local: inner, .. } | View::Paren { inner } => follow(inner),
        View::Ident { .. } => node.local_declaration().into_iter().for_each(follow),
        View::Variable { .. } | View::Property { .. } if node.initializer().is_none() => check_untyped(node, cx),
        _ => node.initializer().into_iter().for_each(follow),
    }
}

fn check_untyped<'p>(declaration: Node<'p>, cx: &Context<'p>) {
    let is_any = |ty: Type<'p>| ty.is(TypeFlags::ANY);
    let ty = cx.declared_type(declaration);
    let is_bare_pattern = declaration.name().is_none() && ty.properties().any(|property| is_any(property.ty()));
    if declaration.annotation().is_none() && (is_any(ty) || ty.array_element().is_some_and(is_any) || is_bare_pattern) {
        let name = declaration.name_node().unwrap_or(declaration);
        let tag = if declaration.is(Tag::Param) { "@param" } else { "@type" };
        cx.report(name, format!("`{}` is exported with the type `any`.", excerpt(name.text())))
            .help(format!("Give it a `{tag}`."));
    }
}
