use crate::lines::Shuffle;
use crate::references::{ModuleRef, is_import};
use jslint_lint::prelude::*;

const DOCS: &str = r#"
An import that stands after other code.

In an ES module, imports run first wherever they stand. Compiled to CommonJS they do not, so the fix is safe only where
the order makes no difference there either.

## Example

Reported:

```js
const separator = "/";
import path from "node:path";
```

Accepted:

```js
import path from "node:path";
const separator = "/";
```
"#;

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Order {
    #[default]
    DisableAbsoluteFirst,
    AbsoluteFirst,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct First {
    /// With `absolute-first`, packages also stand before relative paths.
    order: Order,
}

impl Rule for First {
    const META: Meta = Meta::untyped("import/first", Peer::Plugin, DOCS).needs(Needs::MODULES).fix(Safety::Safe);
    const NODES: &[Tag] = &[Tag::File];

    fn read(array: OptionArray) -> OptionArray {
        array.value("order")
    }

    fn check<'p>(&self, file: Node<'p>, cx: &Context<'p>) {
        let statements: Vec<_> = file.statements().skip_while(|statement| statement.is(Tag::Directive)).collect();
        let code = &statements[statements.iter().take_while(|&&statement| is_import(statement)).count()..];
        for (position, &import) in code.iter().filter(|&&statement| is_import(statement)).enumerate() {
            let report = cx.report(import, "This import is to stand before the other code.");
            if position == 0 {
                report.fix("Move the imports up", || move_up(code, cx));
            }
        }
        if self.order == Order::AbsoluteFirst {
            let imports = statements
                .iter()
                .filter(|&&statement| is_import(statement))
                .filter_map(|&import| ModuleRef::of(import));
            for import in imports.skip_while(|it| !it.text().starts_with('.')).filter(|it| !it.text().starts_with('.'))
            {
                cx.report(import.span(), "This is to stand before the relative imports.");
            }
        }
    }
}

fn move_up<'p>(code: &[Node<'p>], cx: &Context<'p>) -> (Safety, Option<Rewrite>) {
    let run = &code[..code.iter().rposition(|&statement| is_import(statement)).map_or(0, |last| last + 1)];
    let Some(mut shuffle) = Shuffle::of(run) else { return (Safety::Suggestion, None) };
    run.iter().filter(|&&statement| is_import(statement)).for_each(|&import| _ = shuffle.place(import, run[0], false));
    (shuffle.grade(cx), shuffle.rewrite())
}
