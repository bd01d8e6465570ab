use jslint_lint::prelude::*;

const DOCS: &str = r#"
A name that a script adds to the global scope, by a declaration or by an assignment.

## Example

Reported:

```js
total = 0;
```

Accepted:

```js
globalThis.total = 0;
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoImplicitGlobals {
    /// Also report `let`, `const` and `class` at the top of a script.
    lexical_bindings: bool,
}

impl Rule for NoImplicitGlobals {
    const META: Meta = Meta::untyped("no-implicit-globals", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let globals = cx.source.variables().filter(|variable| cx.is_global_scope(variable.scope()));
        for variable in globals.filter(|it| {
            cx.globals().access(it.name()) != Some(Access::Writable) && !cx.globals().is_exported(it.name())
        }) {
            for declaration in variable.bindings().map(|binding| binding.parent().root_declaration()) {
                let is_lexical =
                    declaration.is(Tag::Class) || (declaration.is(Tag::Variable) && !declaration.parent().is_var());
                if matches!(declaration.tag(), Tag::Function | Tag::Class | Tag::Variable)
                    && (self.lexical_bindings || !is_lexical)
                {
                    cx.report(
                        declaration,
                        format!(
                            "`{}` is declared in the global scope, where other scripts may have it too.",
                            variable.name()
                        ),
                    );
                }
            }
        }
        for write in cx.source.unresolved().filter(|used| used.is_write() && !used.is_read()) {
            let fault = match cx.globals().access(write.name()) {
                Some(Access::Readonly) => "a read-only global",
                None | Some(Access::Off) if !cx.is_strict(write.scope()) => "not declared, so this makes it a global",
                _ => continue,
            };
            let is_writing = |outer: &Node| {
                matches!(outer.tag(), Tag::ForIn | Tag::ForOf) || (outer.is(Tag::Assign) && !outer.has(Flags::TARGET))
            };
            cx.report(
                write.node().ancestors().find(is_writing).unwrap_or(write.node()),
                format!("`{}` is {fault}.", write.name()),
            );
        }
    }
}
