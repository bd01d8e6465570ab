use jslint_lint::calls::method_call;
use jslint_lint::constants::member_name;
use jslint_lint::kinds::is_built_in;
use jslint_lint::prelude::*;

const DOCS: &str = r#"
Running a string as code, through a timer or `Function`.

## Example

Reported:

```ts
export const formulaOf = (cell: string) => new Function('row', `return row.${cell}`);
```

Accepted:

```ts
export const formulaOf = (cell: string) => (row: Record<string, number>) => row[cell];
```
"#;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NoImpliedEval {}

impl Rule for NoImpliedEval {
    const META: Meta = Meta::typed("no-implied-eval", DOCS).counterparts(&["@typescript-eslint/no-implied-eval"]);
    const NODES: &[Tag] = &[Tag::Call, Tag::New];
    const NAMES: &[&str] = &["Function", "setTimeout", "setInterval", "setImmediate", "execScript"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((callee, args)) = node.invocation() else { return };
        let callee = callee.skip_parens();
        let name = match callee.object() {
            Some(owner) => member_name(callee).filter(|_| {
                ["window", "global", "globalThis"]
                    .iter()
                    .any(|name| jslint_lint::constants::is_global_path(owner, name))
            }),
            None => callee.name().filter(|&name| callee.is_global(name)).map(Name::as_str),
        };
        match (name, args.get(0)) {
            (Some("Function"), _) => drop(cx.report(node, "`Function` runs a string as code.")),
            (Some(name @ ("setTimeout" | "setInterval" | "setImmediate" | "execScript")), Some(task))
                if !may_be_function(task, cx) =>
            {
                cx.report(task, format!("`{name}` runs what is not a function as code."));
            }
            _ => {}
        }
    }
}

fn may_be_function<'p>(task: Node<'p>, cx: &Context<'p>) -> bool {
    let ty = cx.type_of(task).constrained();
    !ty.is_known()
        || ty.call_signatures().len() > 0
        || is_built_in(ty, "Function")
        || method_call(task.skip_parens(), cx).is_some_and(|(_, name)| name == "bind")
}
