use jslint_lint::prelude::*;

const DOCS: &str = r#"
A `"use strict"` that is missing or not needed.

## Example

Reported:

```cjs
function moor() {} moor();
```

Accepted:

```cjs
"use strict"; function moor() {} moor();
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Strict {
    /// `global` asks for one in the file, `function` for one in each outer function, and `never` for none. `safe` is `global` in CommonJS, and else `function`.
    mode: Mode,
}

impl Rule for Strict {
    const META: Meta = Meta::untyped("strict", Peer::Eslint, DOCS).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File, Tag::Function];

    fn read(array: OptionArray) -> OptionArray {
        array.value("mode")
    }

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        if node.is(Tag::Function) && !node.is_function() {
            return;
        }
        let mode = match (self.mode, cx.source_type()) {
            (_, SourceType::Module) => Mode::Never,
            (Mode::Safe, SourceType::CommonJs) => Mode::Global,
            (Mode::Safe, _) => Mode::Function,
            (mode, _) => mode,
        };
        let directives = directives_of(node);
        let is_wanted_here = match mode {
            Mode::Global => node.is(Tag::File) && node.statements().next().is_some(),
            Mode::Function => {
                node.is(Tag::Function)
                    && !node.ancestors().any(|outer| {
                        outer.is(Tag::Class) || !directives_of(outer).is_empty() && outer.is(Tag::Function)
                    })
            }
            _ => false,
        };
        if is_wanted_here && directives.is_empty() && (node.is(Tag::File) || node.enclosing_function().is_none()) {
            let code = node
                .statements()
                .next()
                .zip(node.statements().next_back())
                .map(|(first, last)| first.span().through(last));
            cx.report(code.unwrap_or(node.function_span()), "This needs `\"use strict\"`.");
        }
        for (position, &directive) in directives.iter().enumerate().skip(usize::from(is_wanted_here)) {
            let changes_nothing = position > 0 && is_wanted_here
                || cx.source_type() == SourceType::Module
                || (mode == Mode::Function && node.is(Tag::Function));
            cx.report(
                directive,
                if changes_nothing {
                    "This code is strict without this."
                } else {
                    "The config wants no `\"use strict\"` here."
                },
            )
            .fix("Remove it", || {
                (Safety::Safe, changes_nothing.then(|| Rewrite::remove(directive, [Edit::delete(directive.span())])))
            });
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Mode {
    #[default]
    Safe,
    Global,
    Function,
    Never,
}

fn directives_of(owner: Node<'_>) -> Vec<Node<'_>> {
    let prologue = owner.body().unwrap_or(owner).statements().take_while(|it| it.is(Tag::Directive));
    prologue.filter(|it| matches!(it.view(), View::Directive { value } if value.as_str() == "use strict")).collect()
}
