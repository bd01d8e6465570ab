use jslint_lint::prelude::*;
use jslint_lint::regex::Term;

const DOCS: &str = r#"
A call of `RegExp` whose pattern or flags make it throw.

## Example

Reported:

```js
export const pattern = new RegExp("[");
```

Accepted:

```js
export const pattern = new RegExp("\\[");
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoInvalidRegexp {
    /// More flags to accept.
    allow_constructor_flags: Vec<String>,
}

impl Rule for NoInvalidRegexp {
    const META: Meta = Meta::untyped("no-invalid-regexp", Peer::Eslint, DOCS);
    const NODES: &[Tag] = &[Tag::Call, Tag::New];
    const NAMES: &[&str] = &["RegExp"];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        let Some((_, args)) = node.call_parts().filter(|&(callee, _)| cx.is_global_name(callee, "RegExp")) else {
            return;
        };
        let [pattern, written_flags] =
            [0, 1].map(|position| args.get(position).filter(|it| it.is_quoted()).and_then(Expressions::text_value));
        let flags = written_flags.or((args.len() < 2).then_some(""));
        let fault_under = |flags| Term::parse(pattern?, flags).err();
        let fault = match flags {
            Some(flags) if !self.are_valid(flags) => Some(format!("`{flags}` are no valid flags")),
            Some(flags) => fault_under(["u", "v"].into_iter().find(|flag| flags.contains(flag)).unwrap_or("")),
            None => fault_under("u").and(fault_under("v")).and(fault_under("")),
        };
        if let Some(fault) = fault {
            cx.report(node, format!("This throws: {}.", fault.trim_end_matches('.')));
        }
    }
}

impl NoInvalidRegexp {
    fn are_valid(&self, flags: &str) -> bool {
        let is_known = |flag: char| {
            "dgimsuvy".contains(flag) || self.allow_constructor_flags.iter().any(|more| more.contains(flag))
        };
        flags.chars().all(|flag| is_known(flag) && flags.matches(flag).count() == 1)
            && !(flags.contains('u') && flags.contains('v'))
    }
}
