use jslint_lint::prelude::*;
use rustc_hash::FxHashSet;

const DOCS: &str = r#"
A name that is declared twice in one scope.

typescript-eslint's twin knows which declarations merge.

## Example

Reported:

```js
var depth = 1; var depth = 2; console.log(depth);
```

Accepted:

```js
var depth = 1; depth = 2; console.log(depth);
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoRedeclare {
    /// Also report a global's name at the top of a script, or in a `/* global */` comment.
    builtin_globals: bool,
    /// Accept the declarations that TypeScript merges. ESLint's twin never does.
    ignore_declaration_merge: bool,
    #[serde(skip)]
    is_eslints: bool,
}

impl Default for NoRedeclare {
    fn default() -> Self {
        NoRedeclare { builtin_globals: true, ignore_declaration_merge: true, is_eslints: false }
    }
}

impl Rule for NoRedeclare {
    const META: Meta = Meta::untyped("no-redeclare", Peer::Both, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::File];

    fn into_eslints(self) -> Self {
        Self { is_eslints: true, ..self }
    }

    fn check<'p>(&self, _: Node<'p>, cx: &Context<'p>) {
        let is_built_in =
            |name: Name| self.builtin_globals && cx.globals().configured(name).is_some_and(|it| it != Access::Off);
        let mut globals = FxHashSet::default();
        for variable in cx.source.variables() {
            let is_global = cx.is_global_scope(variable.scope());
            globals.extend(is_global.then_some(variable.name()));
            let is_taken = is_global && is_built_in(variable.name());
            if variable.bindings().len() > 1 || is_taken {
                for binding in self.rivals(variable).into_iter().skip(usize::from(!is_taken)) {
                    cx.report(
                        binding,
                        format!(
                            "`{}` is already declared{}.",
                            variable.name(),
                            if is_taken { ", as a global" } else { "" }
                        ),
                    );
                }
            }
        }
        for commented in cx.globals().commented().iter().filter(|it| it.access != Access::Off) {
            if !globals.insert(commented.name) || is_built_in(commented.name) {
                cx.report(commented.span, format!("`{}` is already declared.", commented.name));
            }
        }
    }
}

impl NoRedeclare {
    /// The declarations that do not merge with each other.
    fn rivals<'p>(&self, variable: Variable<'p>) -> Vec<Node<'p>> {
        let mut bindings: Vec<_> = variable.bindings().collect();
        if self.is_eslints {
            return bindings;
        }
        bindings.retain(|binding| !binding.parent().is(Tag::Function) || binding.parent().body().is_some());
        let are_all = |kinds: &[Tag]| bindings.iter().all(|binding| kinds.contains(&binding.parent().tag()));
        let merging = [
            &[Tag::Class, Tag::Interface, Tag::Namespace][..],
            &[Tag::Function, Tag::Namespace],
            &[Tag::Enum, Tag::Namespace],
        ];
        if let Some(kinds) =
            merging.into_iter().find(|kinds| self.ignore_declaration_merge && bindings.len() > 1 && are_all(kinds))
        {
            bindings.retain(|binding| binding.parent().is(kinds[0]));
        }
        bindings
    }
}
