use crate::exported::{lacks, lacks_by_syntax, readable, report_missing, specifiers};
use crate::references::ModuleRef;
use crate::surface::{Export, Lookup, lists, look_up, surface_of};
use jslint_lint::modules::FileId;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
A member of an `import * as` that the module does not export, or that is assigned to.

Under `useTypes`, the exports are those that the compiler sees, in CommonJS too.

## Example

Reported:

```js sizes.js
export const small = 1;
```

```js
import * as sizes from "./sizes.js";
console.log(sizes.smal);
```

Accepted:

```js
import * as sizes from "./sizes.js";
console.log(sizes.small);
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Namespace {
    /// Accept `module[name]`, which cannot be checked.
    allow_computed: bool,
}

/// A module that a value stands for.
#[derive(Clone, Copy)]
struct Module<'p> {
    file: FileId,
    /// Its import, unless it is reached through another module.
    import: Option<ModuleRef<'p>>,
}

impl Rule for Namespace {
    const META: Meta = Meta::untyped("import/namespace", Peer::Plugin, DOCS)
        .needs(Needs::MODULES.union(Needs::SCOPES))
        .may_use_types();
    const NODES: &[Tag] = &[Tag::Import, Tag::Export];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((import, file)) = ModuleRef::of(node).and_then(|import| Some((import, readable(import, cx)?))) else {
            return;
        };
        let whole = Module { file, import: Some(import) };
        for (specifier, name) in specifiers(node) {
            if name == known::STAR && surface_of(file, cx.modules()).is_some_and(|surface| surface.is_empty()) {
                cx.report(specifier, format!("`{}` exports nothing.", import.text()));
            }
            let Some(module) = (if name == known::STAR { Some(whole) } else { whole.member(name, cx) }) else {
                continue;
            };
            let uses = specifier.name_node().and_then(Node::variable).into_iter().flat_map(Variable::references);
            for used in uses.map(Reference::node).filter(|used| !used.is_in_type() && !used.has(Flags::FROM_DOC)) {
                self.check_use(used, module, cx);
            }
        }
    }
}

impl<'p> Module<'p> {
    fn member(self, name: Name, cx: &Context) -> Option<Module<'p>> {
        let Lookup::Found(Export::Module(file)) = look_up(self.file, name, cx.modules()) else { return None };
        Some(Module { file, import: None })
    }

    /// Reports a name that it lacks, and gives the module that the name stands for, if it does.
    fn read(self, name: Name, place: Span, shown: &str, cx: &Context<'p>) -> Option<Module<'p>> {
        let is_missing =
            self.import.map_or_else(|| lacks_by_syntax(self.file, name, cx), |import| lacks(import, name, cx));
        if is_missing && !lists(self.file, name, cx.modules()) {
            report_missing(place, shown, Some(self.file), name, cx);
        }
        self.member(name, cx)
    }
}

impl Namespace {
    fn check_use<'p>(&self, used: Node<'p>, module: Module<'p>, cx: &Context<'p>) {
        let (user, is_known) = (used.holder(), surface_of(module.file, cx.modules()).is_some());
        if is_known
            && used.is(Tag::Ident)
            && user.is_access()
            && matches!(user.holder().plain(), View::Assign { target, .. } if target == user)
        {
            cx.report(user.holder(), format!("The members of `{}` cannot be assigned to.", used.text()));
        }
        match user.plain() {
            View::Member { name, .. } => {
                if let Some(inner) = module.read(name, jslint_lint::syntax::name_span(user), used.text(), cx) {
                    self.check_use(user, inner, cx);
                }
            }
            View::Index { object, index } if object == used && is_known && !self.allow_computed => {
                cx.report(index, format!("A computed member of `{}` cannot be checked.", used.text()));
            }
            View::Variable { target, init, .. } if init == Some(used) && is_known => {
                check_pattern(target, module, used.text(), cx)
            }
            _ => {}
        }
    }
}

fn check_pattern<'p>(pattern: Node<'p>, module: Module<'p>, shown: &str, cx: &Context<'p>) {
    for element in pattern.items().iter().filter(|element| pattern.is(Tag::ObjectPattern) && !element.has(Flags::REST))
    {
        let View::Element { key, target, .. } = element.view() else { continue };
        match key.unwrap_or(target).name() {
            Some(name) => module
                .read(name, element.span(), shown, cx)
                .into_iter()
                .for_each(|inner| check_pattern(target, inner, name.as_str(), cx)),
            None => drop(cx.report(element, format!("A computed member of `{shown}` cannot be checked."))),
        }
    }
}
