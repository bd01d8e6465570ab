use jslint_lint::prelude::*;

const DOCS: &str = r#"
An assignment to a parameter.

## Example

Reported:

```js
export function clamp(depth) { depth = Math.max(depth, 0); return depth; }
```

Accepted:

```js
export function clamp(depth) { return Math.max(depth, 0); }
```
"#;

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct NoParamReassign {
    /// Also report a change to a property of one.
    props: bool,
    /// The parameters whose properties may change.
    ignore_property_modifications_for: Vec<String>,
    /// Patterns for such parameters.
    ignore_property_modifications_for_regex: Vec<Pattern>,
}

impl Rule for NoParamReassign {
    const META: Meta = Meta::untyped("no-param-reassign", Peer::Eslint, DOCS).needs(Needs::SCOPES);
    const NODES: &[Tag] = &[Tag::Param];

    fn check<'p>(&self, node: Node<'p>, cx: &Context<'p>) {
        for variable in node.bindings().into_iter().filter_map(InScope::variable) {
            let name = variable.name().as_str();
            let checks_properties = self.props
                && !self.ignore_property_modifications_for.iter().any(|it| it == name)
                && !self.ignore_property_modifications_for_regex.iter().any(|it| it.is_match(name));
            for used in variable.references().filter(|used| !used.is_initial()) {
                if used.is_write() {
                    cx.report(used.node(), format!("The parameter `{name}` is assigned to."));
                } else if checks_properties && has_changed_property(used.node()) {
                    cx.report(used.node(), format!("A property of the parameter `{name}` is changed."));
                }
            }
        }
    }
}

fn has_changed_property(value: Node) -> bool {
    let holder = value.holder();
    let leads_on = match holder.plain() {
        View::Member { object, .. } | View::Index { object, .. } | View::Call { callee: object, .. } => object == value,
        View::Conditional { test, .. } => test != value,
        View::Binary { .. }
        | View::Cast { .. }
        | View::Satisfies { .. }
        | View::NonNull { .. }
        | View::Await { .. } => true,
        _ => false,
    };
    leads_on && (crate::writes::is_changed(holder) || has_changed_property(holder))
}
